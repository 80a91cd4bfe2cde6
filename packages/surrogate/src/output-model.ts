import { clamp } from '@pso/numerics';
import { pointsOf, type Observation } from './archive.js';
import type { Cube } from './cube.js';
import { KernelFit } from './kernel-fit.js';
import { Outliers } from './outliers.js';
import { GaussianProcess, type Kernel } from './process.js';
import { likeliestWarp, Warp } from './warp.js';

/** How many steps the kernel's fit takes at first, and at most for later points. */
const FIRST_STEPS = 15;
const MAX_STEPS = 4;
const STEPS_PER_WARP = 4;
/** What a pair of points costs in a step besides its coordinates, in multiplications. */
const COST_OF_CORRELATION = 20;
/**
 * The points are mostly good ones, so their mean flatters the rest of the box. Far from them, an objective is expected
 * to lie this share of the way from that mean to the worst value.
 */
const PESSIMISM = 0.5;

/** An objective, a constraint or an equality, or whether an evaluation fails (1) or not (−1). */
export type OutputKind = 'objective' | 'constraint' | 'failure';

/** A model of one output, as of the latest evaluation. Its process is of the warped values. */
export interface Fitted {
  readonly process: GaussianProcess;
  readonly warp: Warp;
  /** The process's mean at each observation. */
  readonly means: Float64Array;
}

/** Learns one output's kernel, warp and wild values, a little further with each evaluation. */
export class OutputModel {
  private readonly kernelFit: KernelFit;
  private readonly outliers = new Outliers();
  /** The multiplications that it may still spend on steps, or `Infinity` before the first fit. */
  private credit = Infinity;

  constructor(
    private readonly cube: Cube,
    private readonly kind: OutputKind,
    start?: Kernel,
  ) {
    this.kernelFit = new KernelFit(cube.dimension, start);
    if (start) this.credit = 0;
  }

  get kernel(): Kernel {
    return this.kernelFit.kernel;
  }

  /** Learns with about `work` multiplications. The process has room for `spare` more points. */
  fit(observations: readonly Observation[], values: Float64Array, work: number, spare: number): Fitted {
    const { cube, kind, kernelFit, outliers } = this;
    const points = pointsOf(observations);
    const stepCount = this.affordSteps(points.length, work);
    let warp = new Warp(-1, 1);
    for (let step = 0; ; step++) {
      const noises = observations.map((observation) => outliers.noiseOf(observation));
      const process = new GaussianProcess(cube, kernelFit.kernel, points, noises, spare);
      if (kind !== 'failure' && step % STEPS_PER_WARP === 0) {
        warp = likeliestWarp(values, kind === 'constraint', (warped) => process.logLikelihood(warped));
      }
      const warped = values.map((value) => warp.apply(value));
      if (step < stepCount) {
        process.condition(warped);
        const diagnosis = process.diagnose();
        kernelFit.climb(diagnosis.gradient);
        if (kind === 'objective') outliers.review(observations, diagnosis, process.variance);
      }
      // The last step only serves the next fit, which saves a factorization.
      if (step + 1 < stepCount) continue;
      process.condition(warped, kind === 'objective' ? PESSIMISM : 0);
      return { process, warp, means: warped.map((value, i) => value - process.noiseAt(i)) };
    }
  }

  private affordSteps(pointCount: number, work: number): number {
    const costOfStep = pointCount ** 2 * (pointCount / 2 + this.cube.dimension + COST_OF_CORRELATION);
    const isFirst = this.credit === Infinity;
    const count = isFirst ? FIRST_STEPS : Math.min(Math.floor((this.credit + work) / costOfStep), MAX_STEPS);
    this.credit = isFirst ? 0 : clamp(this.credit + work - count * costOfStep, 0, costOfStep);
    return count;
  }
}
