import type { Random } from '@pso/core';
import type { Problem, Solution } from '../problem.js';
import { indicesWhere, isNear, ROUGHLY_SAME, type Vector } from '../vectors.js';
import { descend, refine } from './descent.js';
import { multistart, type Findings } from './multistart.js';
import { Starts } from './starts.js';

/** Starts are tried on a sample of this many rows, once the data have several times as many. */
const SAMPLE_ROWS = 500;
const MIN_ROWS_TO_SAMPLE = 4 * SAMPLE_ROWS;
/** The second sample also has this many rows that the first fit missed by most. */
const WORST_ROWS = 100;
/** This many different fits of the samples are refined on all rows, … */
const CARRIED = 5;
/** … unless they begin at this many times the best value there. */
const FAR_BEHIND = 1.2;
/** From a sample's optimum, a few steps reach that of all rows. */
const CARRYING_STEPS = 8;

export interface SearchOutcome extends Findings {
  /** How many rows the starts were tried on. The values of `ends` are those on all rows. */
  rows: number;
}

/** The rows in `certain`, and one at random from each stretch of the others, which stands for its stretch. */
function sampleOf(problem: Problem, certain: Vector, random: Random): Problem {
  const taken = new Set(certain);
  const others = [...problem.rows.indices.keys()].filter((row) => !taken.has(row));
  const stretch = others.length / SAMPLE_ROWS;
  const drawn = Array.from({ length: SAMPLE_ROWS }, (_, i) => others[Math.floor((i + random.next()) * stretch)]);
  return problem.onRows([...certain, ...drawn], [...certain.map(() => 1), ...drawn.map(() => stretch)]);
}

function worstRows(problem: Problem, point: Vector): number[] {
  const curve = problem.predict(point);
  const signed = problem.missesOf(curve, problem.weightsAt(curve));
  const misses = signed.map((miss) => (Number.isNaN(miss) ? Infinity : Math.abs(miss)));
  const threshold = misses.slice().sort()[misses.length - WORST_ROWS];
  const rows = indicesWhere(misses, (miss) => miss >= threshold);
  return rows.sort((a, b) => misses[b] - misses[a] || 0).slice(0, WORST_ROWS);
}

/** Refines on all rows the best few fits that a sample gave. */
function carryOver(problem: Problem, points: readonly Vector[]): Solution[] {
  const distinct: Vector[] = [];
  for (const point of points) {
    const isKnown = distinct.some((other) => other.every((value, j) => isNear(value, point[j], ROUGHLY_SAME)));
    if (!isKnown && distinct.length < CARRIED) distinct.push(point);
  }
  const candidates = distinct.map((point) => problem.solutionAt(point)).filter(({ value }) => value < Infinity);
  if (candidates.length === 0) return [];
  const [leader, ...others] = candidates.sort((a, b) => a.value - b.value);
  const close = others.filter(({ value }) => value <= FAR_BEHIND * leader.value + problem.valueRounding);
  const ends: Solution[] = [refine(problem, leader.point)];
  for (const { point } of close) {
    const end = descend(problem, point, { rival: ends[0], maxSteps: CARRYING_STEPS });
    if (problem.isClearlyBetter(end, ends[0])) ends.unshift(refine(problem, end.point));
    else ends.push(end);
  }
  return ends;
}

/**
 * Searches for the best fit. Many rows are sampled for the starts. A sample can miss a feature of a few rows, such as
 * a narrow peak, so a second search also gets the rows that the first one's fit describes worst.
 */
export function search(problem: Problem, given: Vector[], random: Random, maxStarts: number): SearchOutcome {
  const { length } = problem.rows;
  if (problem.free.length === 0) return { ends: [problem.solutionAt([])], starts: 0, agreeing: 0, rows: length };
  if (problem.structure && !problem.robust && problem.linear.length === problem.free.length) {
    // Linear least squares has one optimum, and needs no search.
    return { ends: [descend(problem, new Starts(problem, random).first())], starts: 0, agreeing: 0, rows: length };
  }
  if (!problem.isRowWise || length < MIN_ROWS_TO_SAMPLE) {
    return { ...multistart(problem, given, random, maxStarts), rows: length };
  }
  const first = multistart(sampleOf(problem, [], random), given, random, maxStarts);
  if (first.ends.length === 0) return { ...first, rows: SAMPLE_ROWS };
  const { point } = first.ends[0];
  const second = multistart(sampleOf(problem, worstRows(problem, point), random), [point], random, maxStarts);
  const points = [...second.ends.slice(0, 1), first.ends[0], ...second.ends].map((end) => end.point);
  return {
    ends: carryOver(problem, points),
    starts: first.starts + second.starts,
    agreeing: second.agreeing,
    rows: SAMPLE_ROWS + WORST_ROWS,
  };
}
