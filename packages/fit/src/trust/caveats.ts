import jStat from 'jstat';
import type { Caveat } from '../result.js';
import { Linearization } from '../search/linearization.js';
import { LEAST_AGREEMENT } from '../search/multistart.js';
import type { Solved } from '../search/robust.js';
import type { Estimate } from '../statistics/estimate.js';
import { multiplyBy } from '../vectors.js';
import { patternIn } from './pattern.js';
import { valueBeyondInterval } from './profile.js';
import type { Rival } from './rivals.js';

/** A parameter is at a bound if moving it there changes the curve by less than this share of the scatter. */
const AT_BOUND = 1e-3;
/** A χ² is too large if chance gives one as large less often than this. */
const IMPROBABLE = 1e-3;

/** A caveat, with what it takes from its parameters. */
export interface Finding extends Caveat {
  withholds?: { reason: string; keepsError?: boolean };
}

const listOf = (names: string[]) => new Intl.ListFormat('en-GB').format(names);
const brief = (number: number) => String(Number(number.toPrecision(6)));
const namesWhere = ({ problem }: Estimate, accepts: (j: number) => boolean) =>
  problem.free.filter((_, j) => accepts(j)).map(({ name }) => name);

function atBounds({ problem, best, matrix }: Estimate): Finding[] {
  const scatter = problem.robust?.scatter ?? Math.sqrt(best.value / problem.rows.length);
  return problem.free.flatMap(({ name, lower, upper }, j): Finding[] => {
    const value = best.point[j];
    const [side, bound] = value - lower < upper - value ? (['lower', lower] as const) : (['upper', upper] as const);
    if (!Number.isFinite(bound)) return [];
    const gap = Math.abs(value - bound);
    // A parameter with hardly any effect is that near to all of its range.
    const isNear = gap <= AT_BOUND * Math.min(upper - lower, Math.abs(bound) || 1);
    if (!isNear || gap * matrix.lengths[j] > AT_BOUND * scatter + problem.rounding) return [];
    const message =
      `${name} is at its ${side} bound, ${bound}, so the bound sets it and not the data. The other parameters may ` +
      'have shifted to make up for that. Widen its range, or fix it there if the bound is a real limit.';
    return [{ kind: 'atBound', parameters: [name], message, withholds: { reason: `at its ${side} bound` } }];
  });
}

function undetermined(estimate: Estimate): Finding[] {
  const { isUndetermined, lengths } = estimate.matrix;
  const idle = namesWhere(estimate, (j) => lengths[j] === 0);
  const tied = namesWhere(estimate, (j) => lengths[j] > 0 && isUndetermined[j]);
  const findings: Finding[] = [
    {
      kind: 'notIdentifiable',
      parameters: idle,
      message: `Near this fit, the curve does not change with ${listOf(idle)}, so the data do not tell the value.`,
      withholds: { reason: 'has no effect here' },
    },
    {
      kind: 'notIdentifiable',
      parameters: tied,
      message:
        `The data cannot tell ${listOf(tied)} apart: a change in one is undone by the rest, so the values shown are ` +
        'one choice of many. Fix one of them, or simplify the model.',
      withholds: { reason: 'not determined by the data' },
    },
  ];
  return findings.filter(({ parameters }) => parameters.length > 0);
}

function noDegreesOfFreedom({ hasScatter, problem }: Estimate): Finding[] {
  if (hasScatter) return [];
  const message =
    'There are only as many rows as parameters, so nothing is left to estimate the errors from. Add rows, or fix a parameter.';
  const parameters = problem.free.map(({ name }) => name);
  return [{ kind: 'noDegreesOfFreedom', parameters, message, withholds: { reason: 'no degrees of freedom' } }];
}

function otherFits(estimate: Estimate, rivals: Rival[], isTwin: boolean): Finding[] {
  const ofKind = rivals.filter((rival) => rival.isTwin === isTwin);
  if (ofKind.length === 0) return [];
  const parameters = namesWhere(estimate, (j) => ofKind.some(({ differing }) => differing.includes(j)));
  const [{ point, differing }] = ofKind;
  const values = differing.map((j) => `${estimate.problem.free[j].name} = ${brief(point[j])}`);
  const opening = `Another fit is as good${ofKind.length > 1 ? ', among others' : ''}: ${values.join(', ')}.`;
  if (isTwin) {
    const message =
      `${opening} It gives the same value in every row, so the data cannot choose. The errors hold only once you ` +
      'have chosen: narrow the ranges to leave one.';
    return [{ kind: 'twin', parameters, message }];
  }
  const message = `${opening} Its curve differs, but by less than the data can tell. Simplify the model, narrow the ranges, or measure where the curves part.`;
  return [{ kind: 'otherFit', parameters, message, withholds: { reason: 'another fit is as good' } }];
}

function nonlinear(estimate: Estimate, settled: Finding[]): Finding[] {
  const allowed = estimate.problem.free.flatMap(({ name }, j) => {
    if (settled.some(({ withholds, parameters }) => withholds && parameters.includes(name))) return [];
    const value = valueBeyondInterval(estimate, j);
    return value === undefined ? [] : [{ name, value }];
  });
  if (allowed.length === 0) return [];
  const parameters = allowed.map(({ name }) => name);
  const message =
    `The standard error understates how far ${listOf(parameters)} may be off, because the model is far from linear there. ` +
    `The data also allow ${allowed.map(({ name, value }) => `${name} = ${brief(value)}`).join(', or ')}, and perhaps more.`;
  return [
    {
      kind: 'nonlinear',
      parameters,
      message,
      withholds: { reason: 'wider than its error suggests', keepsError: true },
    },
  ];
}

function outliers({ problem }: Estimate, { length }: number[]): Finding[] {
  if (problem.robust || length === 0) return [];
  const message =
    `${length === 1 ? 'One row lies' : `${length} rows lie`} much further from the curve than the others, and may have ` +
    'pulled it off. Look for a mistake there, or fit again with the loss "cauchy", which discounts such rows.';
  return [{ kind: 'outliers', parameters: [], message }];
}

function allFixed({ problem }: Estimate): Finding[] {
  if (problem.free.length > 0) return [];
  const message = 'Every parameter is fixed, so nothing was fitted. A plain number fixes a parameter, and is no guess.';
  return [{ kind: 'allFixed', parameters: [], message }];
}

function misfit({ isScatterKnown, best, degreesOfFreedom }: Estimate): Finding[] {
  if (!isScatterKnown || degreesOfFreedom === 0) return [];
  if (best.value <= jStat.chisquare.inv(1 - IMPROBABLE, degreesOfFreedom)) return [];
  const factor = Number(Math.sqrt(best.value / degreesOfFreedom).toPrecision(3));
  const message =
    `The rows scatter ${factor} times as much as their uncertainties say. Either the model or some rows are wrong, or ` +
    'the uncertainties are too small, and then the standard errors are too small by that factor.';
  return [{ kind: 'misfit', parameters: [], message }];
}

function pattern(estimate: Estimate): Finding[] {
  const axis = patternIn(estimate);
  if (axis === undefined) return [];
  const message =
    `The residuals follow a pattern along ${axis}. Either the curve misses something in the data, or the errors of ` +
    'neighbouring rows are not independent. The standard errors allow for neither. Look at the residuals, and revise the model.';
  return [{ kind: 'misfit', parameters: [], message }];
}

/** Whether the slopes still promise a gain that matters, as they do where the model overflows or fails just beyond. */
function isStalled({ problem, squares, best, slopes, matrix, allowedRise }: Estimate): boolean {
  if (matrix.isUndetermined.includes(true)) return false;
  const shares = new Float64Array(squares.rows.factors).map((factor, i) => factor / problem.rows.factors[i]);
  const columns = slopes.map(({ column }, index) => ({ index, slopes: multiplyBy(column.slice(), shares) }));
  const { gain } = new Linearization(problem.free, best.point, columns, squares.residualsAt(best.point)).move();
  return gain > allowedRise;
}

function unconfirmed(estimate: Estimate, { starts, agreeing }: Solved): Finding[] {
  if (starts === 0) return [];
  const doubt = isStalled(estimate)
    ? 'The search ended short of an optimum, where the model fails or jumps'
    : agreeing < LEAST_AGREEMENT && `No second independent start reached this fit, of ${starts} in all`;
  if (!doubt) return [];
  const message = `${doubt}, so a better one may exist. Narrow the ranges, give a guess, or try another seed.`;
  return [{ kind: 'unconfirmed', parameters: [], message }];
}

/** All that speaks against taking a fit's numbers as they stand, with the gravest first. */
export function findingsOn(estimate: Estimate, rivals: Rival[], solved: Solved): Finding[] {
  const [fixed, bounded] = [allFixed(estimate), atBounds(estimate)];
  const [stray, tooLarge] = [outliers(estimate, solved.outlying), misfit(estimate)];
  const grave = [
    ...noDegreesOfFreedom(estimate),
    ...bounded,
    ...undetermined(estimate),
    ...otherFits(estimate, rivals, false),
  ];
  // Each of these leaves a pattern too, and has been named as its cause.
  const causes = [...fixed, ...bounded, ...stray, ...tooLarge];
  return [
    ...fixed,
    ...grave,
    ...stray,
    ...nonlinear(estimate, grave),
    ...otherFits(estimate, rivals, true),
    ...tooLarge,
    ...(causes.length > 0 ? [] : pattern(estimate)),
    ...unconfirmed(estimate, solved),
  ];
}
