// Compiled strictly as an ES module and as CommonJS, and then run.
import { choice, integer, minimize, real, type Plugin } from '@pso/core';
import { clus } from '@pso/local-search-clus';
import { sphere } from '@pso/problems';

const plugins: Plugin[] = [clus({ donor: 'same-dimension' })];
const space = { rate: real(1e-5, 1, { log: true }), layers: integer(1, 8), kind: choice(['relu', 'tanh']) };

// These are exported with inferred types, which the compiler must be able to name in the app's declarations.
export const problem = sphere(2);
export const result = minimize(({ rate, layers, kind }) => rate + layers + (kind === 'tanh' ? 0 : 1), {
  space,
  plugins,
  maxEvaluations: 2000,
  seed: 1,
});

const kind: 'relu' | 'tanh' = result.x.kind;
if (kind !== 'tanh') throw new Error(`The run chose ${kind}.`);

export function mistakes(): void {
  // @ts-expect-error: the space has no such variable
  minimize(({ depth }) => depth, { space });
  // @ts-expect-error: CLUS has no such donor
  clus({ donor: 'nearest' });
}
