import type { ScoredPoint, Search } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import { levenbergMarquardt } from '@pso/local-search-lm';
import type { Parts } from './parts.js';
import { isConstrained } from './scores.js';

/** BFGS starts slowly, and finds more digits than quadratic models do once it has this many evaluations a variable. */
const BFGS_HORIZON = 60;
export const POINTS_PER_LINE_SEARCH = 4;
/** In this many of its usual iterations, BFGS surely takes a step. */
const STRETCH = 1.2;

/** One descent of the real variables, by the method that suits the problem and then by any that can go on from it. */
export function* descendAlongReals(start: ScoredPoint, firstStep: number, parts: Parts): Search {
  const { context, profile, quadratic } = parts;
  const byGradients = (from: ScoredPoint) =>
    profile.ruggedness.watch(
      parts.begin(bfgs({ firstStep }), from),
      STRETCH * (profile.dimension + POINTS_PER_LINE_SEARCH),
    );
  const byModels = (from: ScoredPoint) => parts.beginModel(quadratic, from).run(Infinity, () => quadratic.isAffordable);

  if (profile.isLeastSquares(start)) {
    const end = yield* parts.begin(levenbergMarquardt({ firstStep }), start).run();
    // Levenberg–Marquardt stops at a constraint, and BFGS can follow it.
    if (isConstrained(end)) yield* byGradients(end);
  } else if (profile.horizon > BFGS_HORIZON && parts.has('bfgs') && !(profile.isNoisy && quadratic.isAffordable)) {
    const end = yield* byGradients(start);
    // A model's longer steps get past small errors, and past a kink or a saddle on a constraint.
    if (context.precision.isImprecise || isConstrained(end)) yield* byModels(end);
  } else {
    const end = yield* byModels(start);
    if (context.precision.kind === 'unknown') yield* context.measurePrecision(end);
    // Finite differences get no further than a model on plateaus or in noise.
    if (context.precision.kind === 'exact' || !quadratic.isAffordable) yield* byGradients(end);
  }
}
