import { isBetter, type PluginContext, type Score, type ScoredPoint, type Search } from '@pso/core';
import { addScaled, clamp, distance, dot, measure, measureCount, norm, Penalty, scale, zeros, type Condition } from '@pso/numerics';
import { separatingPlane } from './failures.js';
import { Interpolation } from './interpolation.js';
import { addMatrix, addOuterProducts, identity, times, transposeTimes } from './matrix.js';
import type { Memory } from './memory.js';
import { Metric } from './metric.js';
import { Model } from './model.js';
import { outlierThreshold } from './outliers.js';
import { Subproblem, type Constraint } from './subproblem.js';
import { isSamePoint, type Subspace } from './subspace.js';
import { T } from './tune.js';

interface Sample { scored: ScoredPoint; step: number[]; length: number }
interface Trial { point: number[]; step: number[]; deviation: number; rises: number[]; radius: number }

export class Descent {
  best: ScoredPoint;
  private centre: ScoredPoint;
  private radius = 0;
  private pool: ScoredPoint[];
  private samples: Sample[] = [];
  private read = 0;
  private readonly metric: Metric;
  private readonly models: Model[];
  private readonly units: number[];
  private readonly penalty: Penalty;
  private multipliers: number[];
  private interpolation!: Interpolation;
  private fence: Condition[] = [];
  private readonly capacity: number;
  private suspects = 0;
  private isFlat = false;
  private G?: number[][];
  private stretch = 1;

  constructor(
    start: ScoredPoint,
    private readonly subspace: Subspace,
    private readonly memory: Memory,
    private readonly context: PluginContext,
  ) {
    const { size } = subspace;
    this.best = this.centre = start;
    this.pool = [start];
    this.metric = new Metric(size);
    this.units = zeros(measureCount(start)).map((_, k) => Math.abs(measure(start, k)) || 1);
    this.models = this.units.map(() => new Model(size));
    this.penalty = new Penalty(this.units.length);
    this.multipliers = zeros(this.units.length - 1);
    this.capacity = Math.round(Math.min((T.cap ?? 4) * size + (T.cap0 ?? 10), 2 * size + (T.cap1 ?? 100)));
  }

  *run(firstStep: number): Search {
    const { batchSize } = this.context;
    const { size } = this.subspace;
    this.radius = firstStep;
    this.takeUp();
    this.locate();
    const enough = this.samples[2 * size];
    if (enough) this.radius = clamp(enough.length, firstStep / 100, firstStep);
    let isSpanned = false;
    let owed = 0;
    let level = { radius: this.radius, error: Infinity };
    let ties = 0;
    for (let idle = 0; idle < 30 + 4 * size; idle++) {
      if (!(this.radius > Math.max(1e-13, 4 * this.subspace.resolution(this.centre.point)))) return;
      if (this.best.value === -Infinity) return;
      this.takeUp();
      for (let c = 0; c < (T.reps ?? 1); c++) { if (this.G) { this.stretch = clamp(this.stretch * this.metric.climb(this.G, this.interpolation.steps.length, T.hess ? this.models.reduce((t, m, k) => addMatrix(t, k ? this.multipliers[k - 1] : 1, m.hessian), identity(size, 0)) : []), T.minS ?? 0.2, T.maxS ?? 20); this.G = undefined; }
      this.fit();
      if (T.ml && isSpanned && this.interpolation.steps.length > size + 1) { const ip = this.interpolation; const key = T.res ? 'residuals' : 'rises'; const y = this.models.reduce((t, m, k) => addScaled(t, k ? this.multipliers[k - 1] : 1, m[key]), zeros(ip.steps.length)); this.G = ip.likelihoodGradient([ip.normalisedWeights(y)], [1]); } }
      if (!isSpanned || owed > 0) {
        const limit = isSpanned ? (T.poise ?? 0.3) * (this.radius / this.interpolation.lengthScale) ** 4 : (T.span ?? 0.1) * this.interpolation.priorVariance([this.radius]);
        const points = this.geometry(batchSize, limit, zeros(size), !isSpanned);
        owed--;
        if (points.length > 0) {
          if (T.log) console.log('geo');
          for (const scored of yield* this.evaluate(points)) if (this.prefers(scored)) { this.centre = scored; }
          continue;
        }
        if (isSpanned) { this.radius *= T.shrink2 ?? 0.7; owed = 0; }
        else if (this.suspects && this.interpolation.steps.length < size) this.fit(true);
        if (!isSpanned && T.diag) { this.metric.begin(this.models[0].gradientAt(zeros(size)).map((g, i) => this.models.reduce((t, m) => { const v = m.gradientAt(zeros(size)); return t + Math.abs(v[i]) / (norm(v) || 1); }, 0))); this.fit(); }
        isSpanned = true;
      }
      if (this.isFlat) return;
      const trials = this.plan();
      const { centre } = this;
      if (this.merit(this.best) < this.merit(centre)) { this.centre = this.best; this.radius *= 0.5; continue; }
      if (trials.length === 0) {
        this.radius *= 0.25;
        owed = 1;
        if (++ties > 4) return;
        continue;
      }
      const points = trials.map(({ point }) => point);
      if (points.length < batchSize) {
        for (const { step } of trials) this.interpolation.add(step);
        points.push(...this.geometry(batchSize - points.length, 0, scale(trials[0].step.slice(), T.ahead ?? 1), false));
      }
      const predicted = trials.map(({ rises }) => this.merit(centre) - this.merit(this.predicted(rises)));
      const results = yield* this.evaluate(points);
      let chosen = 0;
      trials.forEach((_, i) => { if (this.isValued(results[i]) && (!this.isValued(results[chosen]) || this.merit(results[i]) < this.merit(results[chosen]))) chosen = i; });
      const trial = trials[chosen];
      const result = results[chosen];
      const length = norm(trial.step);
      const gain = this.isValued(result) ? this.merit(centre) - this.merit(result) : -Infinity;
      const ratio = gain / predicted[chosen];
      if (T.log) console.log(this.context.evaluations, result.value.toPrecision(4), result.violation, 'radius', this.radius.toPrecision(2), 'len', length.toPrecision(2), 'ratio', ratio.toPrecision(2), 'S', this.stretch.toPrecision(2), 'ell', this.interpolation.lengthScale.toPrecision(2), 'axes', Math.min(...this.metric.axes.map(norm)).toPrecision(2), Math.max(...this.metric.axes.map(norm)).toPrecision(2));
      if (this.isValued(result)) {
        this.models.forEach((model, k) => {
          const error = Math.abs(this.rise(result, k) - trial.rises[k]) / trial.deviation;
          if (error < Infinity) model.errorScale = model.errorScale ? Math.sqrt(model.errorScale) * Math.sqrt(Math.max(error, model.errorScale / 100)) : error;
        });
      }
      for (const scored of results) if (this.prefers(scored)) this.centre = scored;
      if (gain > 1e-14 * Math.abs(centre.value / this.units[0])) { idle = 0; ties = 0; }
      else if (gain === 0 && ++ties > 2) return;
      if (ratio > (T.good ?? 0.7)) this.radius = Math.min(Math.max((T.keepR ?? 0.7) * this.radius, (T.grow ?? 2) * length), Math.sqrt(size));
      else if (ratio > (T.fair ?? 0.1)) this.radius = Math.max((T.keepR2 ?? 0.7) * this.radius, length);
      else {
        this.radius = Math.max((T.least ?? 0.3) * this.radius, Math.min((T.shrink ?? 0.7) * this.radius, (T.ofLen ?? 2) * length));
        owed = batchSize > 1 ? 0 : (T.owed ?? 1);
        // In noise, the errors do not shrink with the steps.
        const error = Math.abs(gain - predicted[chosen]);
        if (error < level.error / 2 || this.radius > level.radius) level = { radius: this.radius, error };
        else if (this.radius < level.radius / (T.noise ?? 30)) return;
      }
      const hessian = identity(size, 0);
      this.models.forEach((model, k) => addMatrix(hessian, k ? this.multipliers[k - 1] : 1, model.curvature));
      if (T.ml) continue;
      if (T.egop) {
        const gs = this.interpolation.steps.slice(0, Math.ceil(T.egop * size)).map((s) => transposeTimes(this.metric.roots, this.models.reduce((g, m, k) => addScaled(g, k ? this.multipliers[k - 1] : 1, m.gradientAt(s)), zeros(size))));
        this.metric.follow(addOuterProducts(identity(size, 0), gs.map(() => 1), gs), true);
      } else this.metric.follow(hessian);
    }
  }

  private *evaluate(points: number[][]): Search<ScoredPoint[]> {
    const scores = yield points;
    const results = scores.map((score, i) => ({ ...score, point: points[i] }));
    for (const scored of results) this.admit(scored);
    return results;
  }

  private admit(scored: ScoredPoint): void {
    this.pool.push(scored);
    if (isBetter(scored, this.best)) this.best = scored;
  }

  private takeUp(): void {
    const known = this.pool.slice();
    const news = this.memory.since(this.read).filter(({ point }) => this.subspace.contains(point) && !known.some((other) => isSamePoint(other.point, point)));
    this.read = this.memory.count;
    const near = news.filter((scored) => isBetter(scored, this.best) && this.isValued(scored) && norm(this.stepTo(scored.point)) <= 2 * this.radius);
    this.pool.push(...news);
    for (const scored of near) if (isBetter(scored, this.best)) this.best = this.centre = scored;
  }

  private isValued(score: Score): boolean {
    return measureCount(score) === this.units.length && this.units.every((_, k) => Number.isFinite(measure(score, k)));
  }

  private rise(score: Score, k: number): number {
    return clamp(measure(score, k) / this.units[k] - measure(this.centre, k) / this.units[k], -1e100, 1e100);
  }

  private predicted(rises: number[]): Score {
    const [value, ...rest] = rises.map((rise, k) => measure(this.centre, k) + rise * this.units[k]);
    const count = this.centre.constraints.length;
    return { value, violation: 0, constraints: rest.slice(0, count), equalities: rest.slice(count) };
  }

  private merit(score: Score): number {
    return score.value / this.units[0] + this.penalty.of(score);
  }

  private hasPlanned = false;
  private prefers(scored: ScoredPoint): boolean {
    if (!this.isValued(scored)) return false;
    if (!this.hasPlanned) return isBetter(scored, this.centre);
    return this.merit(scored) < this.merit(this.centre);
  }

  private stepTo(point: readonly number[]): number[] {
    return this.metric.toStep(this.subspace.moveBetween(this.centre.point, point));
  }

  private locate(): void {
    const samples = this.pool.filter((scored) => scored !== this.centre).map((scored) => {
      const step = this.stepTo(scored.point);
      return { scored, step, length: norm(step) };
    });
    this.samples = samples.sort((a, b) => a.length - b.length).slice(0, this.capacity);
    this.pool = [this.centre, ...this.samples.map(({ scored }) => scored)];
  }

  private fit(trustsAll = false): void {
    this.locate();
    const { radius, samples } = this;
    const valued = samples.filter(({ scored, length }) => length > 0 && this.isValued(scored));
    const sizes = valued.map(({ scored, length }) => Math.abs(this.rise(scored, 0)) / (length * (length + radius)));
    const threshold = trustsAll ? Infinity : outlierThreshold(sizes);
    const trusted = valued.filter(({ scored }, i) => {
      if (sizes[i] < threshold) return true;
      const move = this.subspace.moveBetween(this.centre.point, scored.point);
      const rise = this.rise(scored, 0);
      return rise < Math.abs(this.centre.value / this.units[0]) || rise < 10 * dot(move, times(this.models[0].curvature, move));
    });
    this.suspects = valued.length - trusted.length;
    const spread = trusted.length ? trusted[Math.floor((T.q ?? 0.5) * (trusted.length - 1))].length : 0;
    this.interpolation = new Interpolation(this.subspace.size, this.stretch * Math.max((T.ellR ?? 5) * radius, (T.ell ?? 5) * spread));
    const used = trusted.filter(({ step }) => this.interpolation.add(step));
    this.isFlat = true;
    this.models.forEach((model, k) => {
      const rises = used.map(({ scored }) => this.rise(scored, k));
      if (rises.some(Boolean) && (k === 0 || this.centre.violation > 0)) this.isFlat = false;
      model.fit(this.interpolation, rises, this.metric);
    });
    const failed = samples.filter(({ scored }) => !this.isValued(scored));
    this.fence = T.nofence ? [] : separatingPlane(valued.map(({ step }) => step), failed.map(({ step }) => step), radius);
  }

  private geometry(count: number, limit: number, around: number[], isFirst: boolean): number[][] {
    const { interpolation, subspace, metric } = this;
    const radius = this.radius * (isFirst ? 1 : (T.geoR ?? 0.5));
    const candidates = around.flatMap((_, i) => [radius, -radius].flatMap((length) => {
      const wanted = around.slice();
      wanted[i] += length;
      const point = subspace.moved(this.centre.point, metric.toMove(wanted));
      if (!point) return [];
      const step = this.stepTo(point);
      if (this.samples.some((sample) => distance(sample.step, step) < radius / 10)) return [];
      return { point, step, variance: interpolation.variance(step), rise: this.models[0].riseAt(step), i };
    }));
    const points: number[][] = [];
    while (points.length < count && candidates.length > 0) {
      candidates.sort((a, b) => (Math.abs(a.variance - b.variance) < 1e-9 * a.variance ? 0 : b.variance - a.variance));
      let chosen = candidates[0];
      if (!(chosen.variance > (points.length ? 0 : limit * (isFirst ? 1 : (radius / this.radius) ** 4)))) break;
      if (T.down ?? 1) for (const c of candidates) if (c.i === chosen.i && c.rise < chosen.rise && c.variance > 0.3 * chosen.variance) chosen = c;
      candidates.splice(candidates.indexOf(chosen), 1);
      points.push(chosen.point);
      if (points.length === count) break;
      interpolation.add(chosen.step);
      for (const c of candidates) c.variance = interpolation.variance(c.step);
    }
    return points;
  }

  private plan(): Trial[] {
    const { centre, models, units, interpolation, subspace, metric, context } = this;
    const { size } = subspace;
    const hessian = identity(size, 0);
    models.forEach((model, k) => addMatrix(hessian, k ? this.multipliers[k - 1] : 1, model.hessian));
    const walls = zeros(size).flatMap((_, i) => [-1, 1].map((side) => ({ normal: metric.axes.map((axis) => side * axis[i]), value: -subspace.region.room(centre.point, i, side), isEquality: false })));
    let deviation = 0;
    const constraints = models.slice(1).map((model, k): Constraint => {
      const isEquality = k >= centre.constraints.length;
      const value = measure(centre, k + 1) / units[k + 1];
      const margin = () => isEquality ? 0 : Math.min((T.margin ?? 0.5) * model.errorScale * deviation, (T.maxMargin ?? 0.2) * reach * norm(model.gradientAt(zeros(size)))) + 1e-14;
      return { isEquality, valueAt: (step) => value + margin() + model.riseAt(step), gradientAt: (step) => model.gradientAt(step) };
    });
    let reach = 0;
    const objective = { valueAt: (step: number[]) => models[0].riseAt(step), gradientAt: (step: number[]) => models[0].gradientAt(step) };
    const subproblem = new Subproblem(objective, constraints, [...walls, ...this.fence], hessian);
    const trials: Trial[] = [];
    const factors = [1, 2.5, 0.4, 6].slice(0, Math.ceil(context.batchSize * (T.steps ?? 0.5)));
    for (const factor of factors) {
      const radius = factor * this.radius;
      deviation = 0;
      let solution = subproblem.solve(radius);
      if (constraints.length) {
        deviation = Math.sqrt(interpolation.variance(solution.step));
        reach = norm(solution.step);
        solution = subproblem.solve(radius);
      }
      const point = subspace.moved(centre.point, metric.toMove(solution.step));
      if (!point) continue;
      const step = this.stepTo(point);
      if (trials.some((other) => distance(other.step, step) < 0.1 * norm(step)) || this.pool.some((other) => isSamePoint(other.point, point))) continue;
      const rises = models.map((model) => model.riseAt(step));
      if (factor === 1 && solution.multipliers.every(Number.isFinite)) {
        this.multipliers = solution.multipliers;
        this.penalty.follow([1, ...solution.multipliers.map((m, k) => m / units[k + 1])]);
        this.hasPlanned = true;
      }
      const gain = this.merit(centre) - this.merit(this.predicted(rises));
      const floor = Math.max(context.precision.errorAt(centre.value), Number.EPSILON * Math.abs(centre.value)) / units[0];
      if (gain > floor || (centre.violation > 0 && gain > -Infinity)) trials.push({ point, step, rises, radius, deviation: Math.sqrt(interpolation.variance(step)) });
    }
    return trials;
  }
}
void addScaled;
