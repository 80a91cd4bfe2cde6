import { cube } from '../shared/spaces.js';

export const SPACE = cube(10, -5.12, 5.12);

export const rastrigin = (x: number[]) =>
  x.reduce((sum, value) => sum + value ** 2 + 10 - 10 * Math.cos(2 * Math.PI * value), 0);

type Counted = { evaluations: number };

/** Wall-clock milliseconds for each evaluation of a whole run, its start and end included. */
export async function msPerEvaluation(run: () => Counted | Promise<Counted>): Promise<number> {
  const startedAt = performance.now();
  const { evaluations } = await run();
  return (performance.now() - startedAt) / evaluations;
}

/** One line of the report. With `goal`, a value below it is a miss. */
export const figure = (name: string, value: number, unit: string, goal?: number) => ({ name, value, unit, goal });

export type Figure = ReturnType<typeof figure>;
