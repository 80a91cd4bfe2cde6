import { option, OptionError, type Goals, type Values } from '@pso/core';
import { hypervolume } from '@pso/pareto';
import type { ProblemSettings } from '../description.js';
import type { ObjectivesInfo } from '../results.js';

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

/** They only check the shape. Whether the three fit each other is checked once a problem's own are known too. */
export const frontRules = {
  goals: option.custom<Goals, undefined>(undefined, 'a list or a record of "minimize" and "maximize"', isObject),
  ideal: option.custom<Values, undefined>(undefined, 'a list or a record of numbers', isObject),
  nadir: option.custom<Values, undefined>(undefined, 'a list or a record of numbers', isObject),
};

/** A definition may carry keys of its own, such as numeric `goals` that its objective aims at. */
const areDirections = (goals: unknown) =>
  isObject(goals) && Object.values(goals).some((goal) => typeof goal === 'string' && /^m(in|ax)/i.test(goal));

/** A number for each objective, in the order of the goals. */
export function listOf(values: Values, goals: Goals): number[] {
  const byName = values as Record<string, number>;
  return Array.isArray(values) ? Object.values(byName) : Object.keys(goals).map((name) => byName[name]);
}

export const signsOf = (goals: Goals) => Object.values(goals).map((goal) => (goal === 'maximize' ? -1 : 1));

function readCorner(values: Values | undefined, goals: Goals, label: string): number[] | undefined {
  const names = Object.keys(goals);
  const fits = () =>
    isObject(values) && Object.keys(values).length === names.length && listOf(values, goals).every(Number.isFinite);
  const allowed = Array.isArray(goals)
    ? `a list of ${names.length} finite numbers`
    : `a finite number for each of ${names.join(', ')}`;
  option.custom(undefined, allowed, fits)(values, label);
  return values && listOf(values, goals);
}

function checkGoals(goals: Goals): void {
  try {
    hypervolume([], { goals, reference: Object.values(goals).map(() => 0) });
  } catch (cause) {
    const { message, label = '', code } = cause as OptionError;
    throw new OptionError(`goals${message.slice(label.length)}`, { code, cause });
  }
}

/** The objectives of a problem that has several. `given` is the study's entry for it, which overrules its `own`. */
export function objectivesOf(own: ProblemSettings, given: ProblemSettings): ObjectivesInfo | undefined {
  const ownGoals = areDirections(own.goals) ? own.goals : undefined;
  const goals = given.goals ?? ownGoals;
  if (!goals) {
    if (!(given.ideal ?? given.nadir)) return undefined;
    throw new OptionError('ideal and nadir are only for a problem with several objectives, which has goals.');
  }
  checkGoals(goals);
  const signs = signsOf(goals);
  if (ownGoals && signsOf(ownGoals).length !== signs.length) {
    throw new OptionError(
      `there are ${signs.length} goals, but the problem has ${signsOf(ownGoals).length} objectives.`,
    );
  }
  // A problem's own corners mean nothing in other directions.
  const inherited = ownGoals && signsOf(ownGoals).join() !== signs.join() ? {} : own;
  const [ideal, nadir] = (['ideal', 'nadir'] as const).map((key) =>
    given[key] ? readCorner(given[key], goals, key) : readCorner(inherited[key] ?? undefined, ownGoals ?? goals, key),
  );
  const k = signs.findIndex((sign, k) => ideal && nadir && sign * ideal[k] >= sign * nadir[k]);
  if (k >= 0) {
    const name = Array.isArray(goals) ? `objective ${k + 1}` : Object.keys(goals)[k];
    throw new OptionError(`ideal must be better than nadir, but for ${name} they are ${ideal![k]} and ${nadir![k]}.`);
  }
  return {
    goals: structuredClone(goals),
    ...(ideal && { ideal }),
    ...(nadir && { nadir }),
    scaledByRuns: !ideal || !nadir,
  };
}
