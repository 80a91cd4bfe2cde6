import { fit, type Parameter } from '@pso/fit';
import { targetOf, type Regression } from './nist.js';

export interface CertifiedRegression extends Regression {
  certified: number[];
  standardErrors: number[];
}

/** What a fit is told of each parameter. */
export const KNOWLEDGE = {
  bounds: (row, j) => row.bounds[j],
  'a guess': (row, j) => ({ guess: row.start[j] }),
  nothing: () => ({}),
} satisfies Record<string, (row: CertifiedRegression, j: number) => Parameter>;

export interface FitTask {
  row: CertifiedRegression;
  knowledge: keyof typeof KNOWLEDGE;
  seed: number;
}

/** One fit of a row of the NIST file. `digits` is the fewest to which a standard error matches NIST's. */
export function fitRegression({ row, knowledge, seed }: FitTask) {
  const parameters = Object.fromEntries(row.bounds.map((_, j) => [`b${j + 1}`, KNOWLEDGE[knowledge](row, j)]));
  const began = performance.now();
  const result = fit({ model: `y ~ ${row.model}`, data: { x: row.x, y: row.y }, parameters, seed });
  const seconds = (performance.now() - began) / 1000;
  // A twin has its terms in another order, so the errors are compared by their rank.
  const sorted = (errors: (number | null)[]) => errors.map((error) => error ?? Infinity).sort((a, b) => a - b);
  const certified = sorted(row.standardErrors);
  const misses = sorted(Object.values(result.standardErrors)).map((error, j) => Math.abs(error / certified[j] - 1));
  return {
    isSolved: result.value <= targetOf(row),
    digits: Math.max(0, -Math.log10(Math.max(...misses))),
    caveats: result.caveats.map(({ kind }) => kind),
    seconds,
  };
}
