// What a study file needs for problems with several objectives.
import type { Goals } from '@pso/core';
import type { BuiltInProblem } from '@pso/study';
import { complain, squash } from '@pso/table/text';
import { referenceOf } from '../run/preference.js';
import type { ProblemSettings } from './read.js';

const CORNERS = ['ideal', 'nadir'] as const;

/** Whether the problem is two BBOB functions, as in `bbob-f1-f8`. */
export const isBbobPair = ({ problem = '' }: ProblemSettings) => /^bbobf\d+f\d+$/.test(squash(problem));

/** A test problem that is left as it is, as `@pso/study` names it. That way it brings its own ideal and nadir. */
export function asBuiltIn(settings: ProblemSettings, goals: Goals): BuiltInProblem | undefined {
  const { problem, dim, instance, shifted, rotated, bounds, subjectTo, initial } = settings;
  const isChanged = bounds || subjectTo?.length || initial;
  if (isChanged && isBbobPair(settings)) complain(settings, 'a BBOB pair takes no bounds, subjectTo or initial.');
  if (!problem || isChanged) return undefined;
  const objectives = Object.keys(goals).length;
  return { builtIn: problem, dimension: dim, objectives, instance, shift: shifted, rotate: rotated, goals };
}

/** The `ideal` and `nadir` that the file gives, in the order of the goals. */
export function cornersOf(
  settings: ProblemSettings,
  goals: Goals | undefined,
): Pick<BuiltInProblem, 'ideal' | 'nadir'> {
  const [ideal, nadir] = CORNERS.map((key) => {
    if (!settings[key]) return undefined;
    const label = settings.labels[key]!;
    if (!goals) complain({ label }, 'it is only for a problem with several objectives. Give those with "goals".');
    return referenceOf({ reference: settings[key], labels: { reference: label } }, goals);
  });
  return { ideal, nadir };
}
