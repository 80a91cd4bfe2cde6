export const box = (dimension) => Array.from({ length: dimension }, () => [-5.12, 5.12]);

export const rastrigin = (x) => x.reduce((sum, value) => sum + value ** 2 + 10 - 10 * Math.cos(2 * Math.PI * value), 0);

/** Wall-clock milliseconds for each evaluation of a whole run, its start and end included. */
export async function msPerEvaluation(run) {
  const startedAt = performance.now();
  const { evaluations } = await run();
  return (performance.now() - startedAt) / evaluations;
}

/** One line of the report. With `goal`, a value below it is a miss. */
export const figure = (name, value, unit, goal) => ({ name, value, unit, goal });
