import { compareScores, type PluginContext, type Rank } from '@pso/core';
import { maxTermCount } from './quadratic-model.js';
import { RankingModel } from './ranking-model.js';
import { Watch } from './stopping.js';
import type { Sample, Strategy } from './strategy.js';

/** A fit's cost grows with the square of the coefficients, so a large model is fitted less often. */
const COEFFICIENTS_PER_WAIT = 30;
/** With more generations than this for `batchSize` points, the strategy outruns the scores that the model needs. */
const GENERATIONS_PER_BATCH = { batches: 4, steady: 8 };
/** A model that has just failed is next tried when the generation's scores have grown by this share. */
const GROWTH_BETWEEN_FITS = 1 / 3;

/**
 * CMA-ES that takes its points one at a time, in any order. While a quadratic model ranks the latest points well, a
 * generation is ranked by the model and costs about one evaluation (Hansen's lq-CMA-ES). Otherwise it costs λ.
 */
export class AssistedStrategy {
  isSpent = false;
  private readonly model: RankingModel;
  private readonly watch: Watch;
  /** The samples of the present generation that have not been handed out, the most promising last. */
  private untried: Sample[] = [];
  /** What has been scored since the last generation ended. */
  private scored: { sample: Sample; score: Rank }[] = [];
  /** The latest scores, for the stopping rules, which see them λ at a time. */
  private unwatched: Rank[] = [];
  private newSinceFit = 0;
  /** How much of a generation the points that were handed out have paid for. */
  private credit = 0;
  private readonly fitInterval: number;
  private readonly pointsPerGeneration: number;

  constructor(
    private readonly strategy: Strategy,
    private readonly context: PluginContext,
  ) {
    const { dimension } = context.box;
    this.model = new RankingModel(dimension);
    this.watch = new Watch(dimension, strategy.lambda);
    this.fitInterval = Math.ceil(maxTermCount(dimension) / COEFFICIENTS_PER_WAIT);
    this.pointsPerGeneration = Math.max(1, context.batchSize / GENERATIONS_PER_BATCH[context.schedule]);
    this.beginGeneration();
  }

  /** The next point, or `undefined` once the run is spent. */
  ask(): Sample | undefined {
    if (this.isSpent) return undefined;
    const { strategy, model } = this;
    const isFull = this.scored.length >= strategy.lambda;
    if (this.newSinceFit >= Math.max(this.fitInterval, GROWTH_BETWEEN_FITS * this.scored.length) || isFull) {
      model.refit(strategy);
      this.newSinceFit = 0;
    }
    if (isFull) this.rankByScores();
    else if (model.isTrusted) this.spendCredit();
    if (this.isSpent) return undefined;
    return this.untried.pop() ?? strategy.drawExtra(this.context.random);
  }

  tell(sample: Sample, score: Rank): void {
    this.model.add(sample.point, score);
    this.newSinceFit++;
    this.scored.push({ sample, score });
    this.unwatched.push(score);
    if (this.unwatched.length < this.strategy.lambda) return;
    const scores = this.unwatched.sort(compareScores);
    this.unwatched = [];
    this.isSpent ||= this.watch.isSpent(scores[0], scores[scores.length >> 1], this.context.best);
  }

  private rankByScores(): void {
    const best = this.scored.sort((a, b) => compareScores(a.score, b.score)).slice(0, this.strategy.lambda);
    best.forEach(({ sample }, slot) => this.strategy.adopt(slot, sample.free));
    this.endGeneration([...best.keys()]);
  }

  private spendCredit(): void {
    this.credit += 1 / this.pointsPerGeneration;
    if (this.credit < 1) return;
    this.credit--;
    this.endGeneration(this.rankByModel());
  }

  private endGeneration(ranking: number[]): void {
    this.scored = [];
    if (this.strategy.update(ranking)) this.beginGeneration();
    else this.isSpent = true;
  }

  private beginGeneration(): void {
    const { strategy } = this;
    strategy.sample(this.context.random);
    const minimum = this.model.minimum();
    if (minimum?.every(Number.isFinite)) strategy.inject(0, minimum);
    this.untried = this.rankByModel()
      .reverse()
      .map((slot) => strategy.sampleAt(slot));
  }

  private rankByModel(): number[] {
    const predictions = this.strategy.points.map((point) => this.model.predict(point));
    return [...predictions.keys()].sort((a, b) => predictions[a] - predictions[b]);
  }
}
