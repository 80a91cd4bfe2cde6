import { quantileOfSorted } from '@pso/numerics';

/** Nothing is stopped until this many trials have run to their end. */
const MIN_FINISHED = 3;
/** A trial is worth finishing if it may end among this share of the best. A search learns most from those. */
const WANTED_SHARE = 0.25;
/** It may yet gain this many times the most that any has. Above 1, a slow starter can finish, and widen that bound. */
const OPTIMISM = 2;
/** Nothing is stopped in this first share of its steps, which tell more of how it began than of how it will end. */
const GRACE_SHARE = 0.2;
/** A stopped trial is expected to gain what the middle one of this many gained, which were level with it. */
const NEIGHBOURS = 3;
/** Beyond this many, the worst are forgotten. */
const MAX_FINISHED = 200;

interface Finished {
  readonly curve: readonly number[];
  readonly final: number;
}

/** What a trial still gained after a step. It is NaN if it had no value there. */
const gainAfter = ({ curve, final }: Finished, step: number) => curve[step] - final;

/** The trials that ran to their end, and what they tell of one that is under way. */
export class Curves {
  /** The best first. */
  private readonly finished: Finished[] = [];

  add(curve: readonly number[], final: number): void {
    const { finished } = this;
    finished.push({ curve, final });
    finished.sort((a, b) => a.final - b.final).splice(MAX_FINISHED);
  }

  /** Where a step says little about the last, trials have gained much after it, and so its cutoff is far off. */
  cutoffs(): number[] {
    const { finished } = this;
    if (finished.length < MIN_FINISHED) return [];
    const wanted = finished[Math.floor(WANTED_SHARE * finished.length)].final;
    // A trial that has taken its last step has nothing left to save.
    const shortest = Math.min(...finished.map(({ curve }) => curve.length));
    return Array.from({ length: shortest - 1 }, (_, step) => {
      if (step < GRACE_SHARE * shortest) return Infinity;
      const mostGained = Math.max(0, ...finished.map((trial) => gainAfter(trial, step)));
      const cutoff = wanted + OPTIMISM * mostGained;
      return Number.isNaN(cutoff) ? Infinity : cutoff;
    });
  }

  extrapolate(curve: readonly number[]): number {
    const step = curve.length - 1;
    const distanceOf = (trial: Finished) => Math.abs(trial.curve[step] - curve[step]);
    const nearest = this.finished.filter((trial) => distanceOf(trial) < Infinity);
    nearest.sort((a, b) => distanceOf(a) - distanceOf(b));
    const gains = Float64Array.from(nearest.slice(0, NEIGHBOURS), (trial) => gainAfter(trial, step));
    return curve[step] - (gains.length > 0 ? quantileOfSorted(gains.sort(), 0.5) : 0);
  }
}
