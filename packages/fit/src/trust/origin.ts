// Some fits in years or Unix seconds cannot be written in doubles: the a of a · exp(b · t) may be 1e-100000, and the
// terms of a cubic cancel in all their digits. Counting from a nearer origin mends that, but changes what the parameters
// mean. So it is only advised, and only after it has been tried.
import { power } from '@pso/numerics';
import type { Rows } from '../input/rows.js';
import type { Settings } from '../options.js';
import type { Problem } from '../problem.js';
import type { Vector } from '../vectors.js';
import { fitAndAssess, type Assessment } from './assessment.js';
import type { Finding } from './caveats.js';

/** A predictor is far from 0 if that lies this many times its range away. */
const FAR = 5;
/** Two fits are as good if their values differ by less than this share of what the confidence level allows. */
const AS_GOOD = 0.1;

/** A round number just below the values, if they are far from 0. */
function originOf(values: Vector): number | undefined {
  const least = values.reduce((a, b) => Math.min(a, b));
  const range = values.reduce((a, b) => Math.max(a, b)) - least;
  if (!(range > 0 && Math.abs(least) > FAR * range)) return undefined;
  const decade = Math.floor(Math.log10(range));
  return Number(`${Math.floor(least / power(10, decade))}e${decade}`);
}

/** A twin or an outlier is no matter of the origin. */
const troublesOf = (findings: Finding[]) => findings.filter(({ kind }) => kind !== 'twin' && kind !== 'outliers');

function countedFrom(origins: Map<string, number>, rows: Rows): Rows {
  const columns = Object.entries(rows.columns).map(
    ([name, values]) => [name, values.map((value) => value - (origins.get(name) ?? 0))] as const,
  );
  return { ...rows, columns: Object.fromEntries(columns) };
}

function fitFrom(origins: Map<string, number>, problem: Problem, settings: Settings): Assessment | undefined {
  const rows = countedFrom(origins, problem.rows);
  const free = problem.free.map((parameter) => ({ ...parameter, guess: undefined }));
  try {
    return fitAndAssess(problem.with({ rows, free }), settings);
  } catch {
    // The model was not written for these values, as with 1 / t. Then there is no advice, and the fit itself stands.
    return undefined;
  }
}

function adviceFor(origins: Map<string, number>): string {
  const names = [...origins.keys()].join(' and ');
  const terms = [...origins].map(([name, origin]) => `(${name} ${origin < 0 ? '+' : '-'} ${Math.abs(origin)})`);
  return `The values of ${names} are far from 0 for their range. Write ${terms.join(' and ')} in place of ${names}`;
}

/** The findings, with the advice to count the predictors from a nearer origin if that gives a better or a sounder fit. */
export function withAdviceOnOrigin(
  problem: Problem,
  { estimate, findings }: Assessment,
  settings: Settings,
): Finding[] {
  const troubles = troublesOf(findings);
  const origins = new Map<string, number>();
  for (const [name, values] of Object.entries(problem.rows.columns)) {
    const origin = originOf(values);
    if (origin !== undefined) origins.set(name, origin);
  }
  const shifted = troubles.length > 0 && origins.size > 0 ? fitFrom(origins, problem, settings) : undefined;
  if (!shifted) return findings;

  const curve = problem.predict(shifted.estimate.best.point, countedFrom(origins, problem.rows));
  const fitted = new Set(estimate.problem.rows.indices);
  const inFittedRows = curve.filter((_, i) => fitted.has(problem.rows.indices[i]));
  const gain = estimate.best.value - estimate.problem.valueOf(inFittedRows);
  if (gain > estimate.allowedRise) {
    const message = `This is not the best fit. ${adviceFor(origins)}: the model then fits clearly better.`;
    const parameters = problem.free.map(({ name }) => name);
    return [{ kind: 'misfit', parameters, message, withholds: { reason: 'not the best fit' } }];
  }
  const remaining = troublesOf(shifted.findings).map(({ kind }) => kind);
  const mended = troubles.find(({ kind }) => !remaining.includes(kind));
  if (!mended || gain < -AS_GOOD * estimate.allowedRise) return findings;
  const message = `${mended.message} ${adviceFor(origins)}: the model then fits as well, without this trouble.`;
  return findings.map((finding) => (finding === mended ? { ...finding, message } : finding));
}
