import { isBetter, type PluginContext, type ScoredPoint } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import { coordinateSearch } from '@pso/local-search-interp';
import { Leg, winnerOf, type Episode, type Plan } from './episode.js';
import { latticeDescent } from './lattice.js';
import type { Mix } from './mix.js';

/** As a fraction of each range. */
const NEARBY = 0.003;
const MAX_ROUNDS = 10;

/** The tactics that go downhill from a point: for objectives that are smooth, at least in each basin. */
export class Descents {
  /** The evaluations that a descent gets at a time. */
  readonly stretch: number;
  /** The evaluations of one BFGS iteration, roughly. */
  private readonly iteration: number;
  private readonly context: PluginContext;
  /** The last descent that led the run, which may have more to give. */
  private leading: Leg | undefined;

  constructor(private readonly mix: Mix) {
    const { dimension } = (this.context = mix.context).box;
    this.iteration = mix.inBatches(dimension) + mix.inBatches(4);
    this.stretch = this.iteration * (15 + 6 * Math.min(dimension, 100));
  }

  /** BFGS along the real variables and steps along the others, in turn, while both pay. */
  *descend(start: ScoredPoint, firstStep: number): Plan<ScoredPoint> {
    for (let here = start, round = 1; ; round++) {
      const leg = yield* this.slide(here, firstStep);
      here = leg.isDone ? yield* this.step(leg.best) : leg.best;
      if (here === leg.best || round === MAX_ROUNDS) return here;
    }
  }

  step(start: ScoredPoint): Plan<ScoredPoint> {
    return new Leg(latticeDescent(start, this.context), start, this.context.box).play(this.stretch);
  }

  /** A descent from the best of one batch of points. */
  *from(draw: () => number[], firstStep: number): Episode {
    const batch = Array.from({ length: this.context.batchSize }, draw);
    return yield* this.descend(winnerOf(batch, yield batch, this.context.box), firstStep);
  }

  *resume(): Episode {
    return this.isUnderWay() ? yield* this.leading!.play(this.stretch) : undefined;
  }

  /** A global search along each axis from the best point, and a descent if that leads elsewhere. */
  *searchAxes(whenCoupled: 'sweep' | 'return'): Plan {
    const { mix } = this;
    const { best } = this.context;
    const limit = whenCoupled === 'sweep' ? 0.05 * mix.remaining() : Infinity;
    const found = yield* mix.begin(coordinateSearch({ whenCoupled }), best).play(limit);
    if (mix.distance(found, best) > NEARBY) yield* this.descend(found, 0.01);
  }

  /** Gives a new best point a descent and a look along the axes, unless a descent is still at work on it. */
  *polish(): Plan {
    const { best } = this.context;
    if (!this.leading || isBetter(best, this.leading.best)) yield* this.descend(best, 1e-3);
    if (!this.isUnderWay()) yield* this.searchAxes('sweep');
  }

  private *slide(start: ScoredPoint, firstStep: number): Plan<Leg> {
    const { mix } = this;
    const record = this.context.best;
    const leg = mix.begin(bfgs({ firstStep }), start);
    // A gradient is of no use without the evaluations to follow it.
    if (mix.remaining() <= 2 * this.context.box.dimension) return leg;
    if (isBetter(record, start)) {
      const basin = 0.03 * mix.distance(start, record);
      yield* leg.play(4 * this.stretch, (best) => !isBetter(record, best) || mix.distance(best, record) >= basin);
    } else yield* this.untilItCrawls(leg);
    if (isBetter(leg.best, record)) this.leading = leg;
    return leg;
  }

  /** A descent that converges gains less and less, and one that follows a valley moves. One that does neither waits. */
  private *untilItCrawls(leg: Leg): Plan {
    const window = 6 * this.iteration;
    for (let spent = 0, lastGain = Infinity; !leg.isDone && spent < 3 * this.stretch; spent += window) {
      const before = leg.best;
      const gain = Math.abs(before.value - (yield* leg.play(window)).value);
      if (gain >= 0.3 * lastGain && this.mix.distance(leg.best, before) < NEARBY) return;
      lastGain = gain;
    }
  }

  private isUnderWay(): boolean {
    const { leading } = this;
    return !!leading && !leading.isDone && this.mix.distance(leading.best, this.context.best) < NEARBY;
  }
}
