import { getProblem, rotated, shifted } from '@pso/problems';
import type { BuiltInProblem, ProblemDefinition } from '../description.js';

const seedOf = (setting: boolean | number | undefined) =>
  setting === true ? 1 : setting === false ? undefined : setting;

/** A fresh problem for one run. Its noise follows the run's seed; its shift and rotation are the same in every run. */
export function builtInProblem({ builtIn, dimension, shift, rotate }: BuiltInProblem, seed: number): ProblemDefinition {
  let problem = getProblem(builtIn, dimension, { seed });
  const label = [problem.name, `${problem.dimension}-D`];
  for (const [word, transform, setting] of [
    ['rotated', rotated, seedOf(rotate)],
    ['shifted', shifted, seedOf(shift)],
  ] as const) {
    if (setting === undefined) continue;
    problem = transform(problem, { seed: setting });
    label.push(setting === 1 ? word : `${word} (${setting})`);
  }
  return { ...problem, name: label.join(' ') };
}
