// Compiled strictly as an ES module and as CommonJS, and then run.
import { choice, integer, minimize, minimizeAsync, real } from '@pso/core';
import type { Objective, Plugin, Residuals, Result } from '@pso/core';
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

const pair = [
  [-1, 1],
  [-1, 1],
] as const;

export const withInfo = minimize(([x, y]) => (x > 0.5 ? NaN : { value: x * y, info: { mass: x + 2 } }), {
  space: pair,
  maxEvaluations: 100,
  seed: 1,
});
export const mass: number | undefined = withInfo.info?.mass;
export const plainResult: Result = withInfo;

export async function withOptionalSignal(signal?: AbortSignal, maxTimeMs?: number): Promise<string | undefined> {
  const objective = (x: number[]) => Promise.resolve({ value: x.length, info: { name: 'a' } });
  await minimizeAsync(([x, y]) => Promise.resolve(x + y), { space: pair, plugins: [clus({ maxT: maxTimeMs })] });
  return (await minimizeAsync(objective, { space: pair, signal, maxTimeMs })).info?.name;
}

const fit: Objective<number[], Residuals> = (x) => ({ residuals: x });
minimize(result.feasible ? fit : () => 1, { space: pair, maxEvaluations: 100 });

export function mistakes(): void {
  // @ts-expect-error: the space has no such variable
  minimize(({ depth }) => depth, { space });
  // @ts-expect-error: CLUS has no such donor
  clus({ donor: 'nearest' });
}
