import type { Random } from '@pso/core';
import type { Problem, Solution } from '../problem.js';
import type { Vector } from '../vectors.js';
import { descend, refine, type End } from './descent.js';
import { Starts } from './starts.js';

/** A search ends after this many starts without a gain, by the number of nonlinear parameters, … */
const PATIENCE = { base: 12, perParameter: 8 };
/** … if this many independent starts have reached the best fit. With fewer, it waits longer in proportion. */
const FULL_AGREEMENT = 8;
/** It also waits this many times as long at a fit on a bound, where many descents get stuck. */
const DOUBT_ON_BOUND = 4;
/** A fit is confirmed once this many have. Until then, the search also goes on while it is cheap. */
export const LEAST_AGREEMENT = 2;
/** In predictions of one row: about a second's worth for a short formula. */
const CHEAP_WORK = 1e7;
/** An evaluation also costs about as much as this many rows, whatever their number. */
const ROWS_OF_OVERHEAD = 500;
/** A mutant's parent is one of this many best fits that differ. */
const PARENTS = 3;
/** While a fit is unconfirmed, this share of the independent starts are mutants of an earlier one. */
const OUTSIDER_SHARE = 0.5;

/** What a search found. */
export interface Findings {
  /** Where the descents ended, with the best first. */
  ends: Solution[];
  starts: number;
  /** The starts that reached the best fit, less those made from another fit, which often only return to it. */
  agreeing: number;
}

/** A wave of an absurd frequency is half rounding, which may fit the noise by chance. It must not win by that. */
const atItsWorst = ({ point, value, rounding }: End): Solution => ({
  point,
  value: (Math.sqrt(value) + rounding) ** 2,
});

/** Descends from `given`, which are earlier fits, and then from one start after another, until further starts keep finding the same fit. */
export function multistart(problem: Problem, given: readonly Vector[], random: Random, maxStarts: number): Findings {
  const { free } = problem;
  const starts = new Starts(problem, random);
  const patience = PATIENCE.base + PATIENCE.perParameter * (free.length - problem.linear.length);
  const evaluationsBefore = problem.evaluations;
  const ends: Solution[] = [];
  let count = 0;
  // Starts since the last gain, of which one that had more candidates counts for more
  let waited = 0;
  let agreeing = 0;
  // The best end of the independent starts since one last reached the best fit. It owes nothing to that fit.
  let outsider: Solution | undefined;

  function isDone(): boolean {
    const work = (problem.evaluations - evaluationsBefore) * (problem.rows.length + ROWS_OF_OVERHEAD);
    if (agreeing <= LEAST_AGREEMENT && work < CHEAP_WORK) return false;
    const isOnBound = ends[0]?.point.some((value, j) => [free[j].lower, free[j].upper].includes(value));
    const doubt = Math.max(1, FULL_AGREEMENT / (agreeing + 1), isOnBound ? DOUBT_ON_BOUND : 1);
    return waited >= doubt * patience;
  }

  function mutant(): Vector {
    const parents = ends.filter((end, i) => i === 0 || problem.isClearlyBetter(ends[i - 1], end)).slice(0, PARENTS);
    return starts.mutant(parents[random.integer(parents.length)].point);
  }

  /** A model of many terms is seldom reached in one descent, so while a fit is unconfirmed, the outsider is mutated too. */
  function independentStart(): Vector {
    const isWanting = agreeing <= LEAST_AGREEMENT && waited > patience / 2;
    return isWanting && outsider && random.next() < OUTSIDER_SHARE ? starts.mutant(outsider.point) : starts.fresh();
  }

  function descendFrom(start: Vector, isIndependent: boolean): void {
    const best = ends.at(0);
    let end = atItsWorst(descend(problem, start, { rival: best }));
    count++;
    waited += starts.effort;
    if (!(end.value < Infinity)) return;
    if (!best || problem.isClearlyBetter(end, best)) {
      end = atItsWorst(refine(problem, end.point));
      waited = 0;
      agreeing = 0;
      // It may be an ancestor of this fit.
      outsider = undefined;
    }
    const isBehind = best !== undefined && problem.isClearlyBetter(best, end);
    if (isIndependent && !isBehind) {
      agreeing++;
      outsider = undefined;
    } else if (isIndependent && !(outsider && outsider.value < end.value)) {
      outsider = end;
    }
    ends.push(end);
    ends.sort((a, b) => a.value - b.value);
  }

  for (const start of given) descendFrom(start, false);
  descendFrom(starts.first(), true);
  // Looking for twins may turn up a better fit, and then the search goes on.
  do {
    while (count < maxStarts && !isDone()) {
      if (ends.length > 0 && count % 2 === 0) descendFrom(mutant(), false);
      else descendFrom(independentStart(), true);
    }
    const twins = ends.length > 0 ? starts.relabellings(ends[0].point) : [];
    for (const start of twins) if (count < maxStarts) descendFrom(start, false);
  } while (count < maxStarts && !isDone());
  return { ends, starts: count, agreeing };
}
