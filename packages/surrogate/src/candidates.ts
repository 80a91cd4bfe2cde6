import type { Random } from '@pso/core';
import { power } from '@pso/numerics';
import type { Cube, UnitPoint } from './cube.js';

const GLOBAL_CANDIDATES = 60;
const LOCAL_CANDIDATES = 120;
const CLIMBING_STEPS = 150;
/** A repair onto `subjectTo` takes longer than a rating, so only one candidate in this many gets one. */
const CANDIDATES_PER_REPAIR = 5;
/** A step's size is drawn evenly in the logarithm between these fractions of the model's lengths. */
const SHORTEST_STEP = 0.003;
const LONGEST_STEP = 0.5;

/** A point near `origin`, which differs from it in a random share of the variables. */
function perturb(origin: UnitPoint, cube: Cube, lengths: Float64Array, random: Random): UnitPoint {
  const size = SHORTEST_STEP * power(LONGEST_STEP / SHORTEST_STEP, random.next());
  const share = random.next();
  const certain = random.integer(cube.dimension);
  return origin.map((u, j) => {
    if (j !== certain && random.next() > share) return u;
    const count = cube.levels[j];
    // Most changes of a discrete variable are large, so few of them change at once.
    if (count < Infinity && j !== certain && random.next() > share) return u;
    if (cube.isChoice[j]) return cube.snap(j, random.next());
    return cube.snap(j, u + Math.max(size * lengths[j], 1 / count) * random.normal());
  });
}

/** Looks for the point that `rate` puts highest, across the cube and near the origins. One rated −∞ is never returned. */
export function maximize(
  rate: (point: UnitPoint, toBeat: number) => number,
  cube: Cube,
  origin: () => UnitPoint,
  logLengths: Float64Array,
  random: Random,
): UnitPoint | undefined {
  const lengths = logLengths.map((logLength) => Math.min(1, Math.exp(logLength)));
  let winner: UnitPoint | undefined;
  let highest = -Infinity;
  let count = 0;
  function consider(candidate: UnitPoint): void {
    const point = cube.admit(candidate, count++ % CANDIDATES_PER_REPAIR === 0);
    if (!point) return;
    const rating = rate(point, highest);
    if (!(rating > highest)) return;
    winner = point;
    highest = rating;
  }

  for (let i = 0; i < GLOBAL_CANDIDATES; i++) consider(cube.anywhere(random));
  for (let i = 0; i < LOCAL_CANDIDATES; i++) consider(perturb(origin(), cube, lengths, random));
  for (let i = 0; winner && i < CLIMBING_STEPS; i++) consider(perturb(winner, cube, lengths, random));
  return winner;
}
