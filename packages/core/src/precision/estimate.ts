import type { Imprecision, Measurement, Precision, PrecisionFinding } from './types.js';

/** Two measurements tell how the error grows with the value once their values are this many times apart. */
const MIN_RATIO_FOR_EXPONENT = 10;
/** A measurement holds for values within this fraction of its own, or within a few of its errors. */
const CURRENT_SHARE = 0.5;
const CURRENT_ERRORS = 2;

const ADVICE: Record<Imprecision, string> = {
  noisy: 'The best value is then partly luck. Set the noise option to get a mean with its standard error.',
  rounded: 'If its inputs or its result are cut to a few digits, pass more digits for a finer answer.',
  rough:
    "Smaller differences in value mean nothing. If it has a solver, tighten that solver's tolerance for a finer answer.",
};

/** A run's knowledge of its objective's error, as error = error₀ · |value / value₀| ^ exponent. */
export class PrecisionEstimate implements Precision {
  /** Whether a measurement is waiting for a second value of a point, to see if it differs. */
  isResampling = false;
  #last: Measurement | undefined;
  /** 1 for an error in proportion to the value, as most are, and 0 for a constant one. */
  #exponent = 1;

  get kind(): Precision['kind'] {
    return this.#last?.kind ?? 'unknown';
  }

  get isImprecise(): boolean {
    return this.kind !== 'exact' && this.kind !== 'unknown';
  }

  get shortestStep(): number {
    return this.#last?.shortestStep ?? 0;
  }

  errorAt(value: number): number {
    const last = this.#last;
    const rounding = Number.EPSILON * Math.abs(value);
    if (!last || last.kind === 'exact') return rounding;
    // A value within its own error of 0 says nothing of its size.
    const ratio = Math.abs(value) / Math.max(Math.abs(last.value), last.error);
    const growth = this.#exponent === 0 ? 1 : Math.exp(this.#exponent * Math.log(ratio));
    return Math.max(rounding, last.error * growth);
  }

  isCurrentAt(value: number): boolean {
    const last = this.#last;
    if (!last) return false;
    return Math.abs(value - last.value) <= Math.max(CURRENT_SHARE * Math.abs(last.value), CURRENT_ERRORS * last.error);
  }

  add(next: Measurement): void {
    const last = this.#last;
    this.#last = next;
    if (!last || last.kind === 'exact' || next.kind === 'exact') return;
    const sizeOf = ({ value, error }: Measurement) => Math.max(Math.abs(value), error);
    const logRatio = Math.log(sizeOf(next) / sizeOf(last));
    if (!(Math.abs(logRatio) >= Math.log(MIN_RATIO_FOR_EXPONENT))) return;
    this.#exponent = Math.min(1, Math.max(0, Math.log(next.error / last.error) / logRatio));
  }

  finding(): PrecisionFinding | undefined {
    if (!this.#last || this.#last.kind === 'exact') return undefined;
    const { kind, error, value } = this.#last;
    const roughly = (number: number) => number.toExponential(0).replace('e+', 'e');
    const share = Math.abs(value) > error ? `, or ${roughly(error / Math.abs(value))} of its value` : '';
    return { kind, error, message: `The objective is ${kind} at about ${roughly(error)}${share}. ${ADVICE[kind]}` };
  }
}
