import { quantileOfSorted } from '@pso/numerics';

const MIN_CURVES = 3;
const LEADERS = 3;
const MARGIN = 0.5;
const NEIGHBOURS = 3;
const MAX_CURVES = 200;

interface Finished {
  readonly curve: readonly number[];
  readonly final: number;
}

/** The trials that ran to their end. */
export class Curves {
  /** The best first. */
  private readonly finished: Finished[] = [];

  add(curve: readonly number[], final: number): void {
    const { finished } = this;
    finished.push({ curve, final });
    finished.sort((a, b) => a.final - b.final).splice(MAX_CURVES);
  }

  cutoffs(): number[] {
    const { finished } = this;
    if (finished.length < MIN_CURVES) return [];
    const leaders = finished.slice(0, LEADERS);
    const length = Math.min(...leaders.map(({ curve }) => curve.length));
    return Array.from({ length: length - 1 }, (_, step) => {
      const values = leaders.map(({ curve }) => curve[step]);
      const worst = Math.max(...values);
      return worst + MARGIN * (worst - Math.min(...values)) || Infinity;
    });
  }

  extrapolate(curve: readonly number[]): number {
    const step = curve.length - 1;
    const value = curve[step];
    const gapOf = (other: Finished) => Math.abs(other.curve[step] - value);
    const nearest = this.finished.filter((other) => gapOf(other) < Infinity).sort((a, b) => gapOf(a) - gapOf(b));
    const gains = Float64Array.from(nearest.slice(0, NEIGHBOURS), (other) => other.curve[step] - other.final);
    return gains.length > 0 ? value - quantileOfSorted(gains.sort(), 0.5) : value;
  }
}
