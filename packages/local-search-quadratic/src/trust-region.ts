import { clamp } from '@pso/numerics';

// A step is judged by the ratio of its gain to the predicted one.
const GOOD_RATIO = 0.7;
const FAIR_RATIO = 0.1;
/** After a good step, the radius is this many times the step's length. After a poor one, it is at most that. */
const GROWTH = 2;
/** What is left of the radius at least, after a step that gains. */
const SHRINK_AFTER_GAIN = 0.7;
/**
 * The same after a poor step. At first it shrinks slowly, since the model is more likely at fault than the radius. It
 * gets to the fastest rate after `PATIENCE` poor steps in a row for each variable.
 */
const SLOWEST_SHRINK = 0.85;
const FASTEST_SHRINK = 0.3;
const PATIENCE = 2;
/** The errors are noise if they have not halved while the radius shrank by this factor. */
const NOISE_SPAN = 30;
/** An error that has grown by this factor is not the same noise. */
const NOISE_SPREAD = 30;

/** The radius of the trust region, in the metric. */
export class TrustRegion {
  /** Whether the models' errors have stopped falling with the radius. */
  isInNoise = false;
  private poorSteps = 0;
  /** The last poor step whose error was clearly of another size. */
  private reference = { radius: 0, error: Infinity };

  constructor(
    public radius: number,
    private readonly size: number,
  ) {}

  /** Follows the outcome of a step, and returns whether that was poor. */
  update(length: number, gain: number, predicted: number): boolean {
    const { radius, size } = this;
    const ratio = predicted > 0 ? gain / predicted : Math.sign(gain);
    if (ratio > FAIR_RATIO) {
      const wanted = ratio > GOOD_RATIO ? GROWTH * length : length;
      this.radius = Math.min(Math.max(wanted, SHRINK_AFTER_GAIN * radius), Math.sqrt(size));
      this.poorSteps = 0;
      return false;
    }
    const haste = Math.min(this.poorSteps++ / (PATIENCE * size), 1);
    const factor = SLOWEST_SHRINK + haste * (FASTEST_SHRINK - SLOWEST_SHRINK);
    this.radius = clamp(GROWTH * length, FASTEST_SHRINK * radius, factor * radius);
    this.watchForNoise(Math.abs(gain - predicted));
    return true;
  }

  shrink(): void {
    this.radius *= FASTEST_SHRINK;
  }

  private watchForNoise(error: number): void {
    const { radius, reference } = this;
    if (!(error < Infinity)) return;
    const isAlike = error > reference.error / 2 && error < NOISE_SPREAD * reference.error;
    if (!isAlike || radius > reference.radius) this.reference = { radius, error };
    else this.isInNoise = NOISE_SPAN * radius < reference.radius;
  }
}
