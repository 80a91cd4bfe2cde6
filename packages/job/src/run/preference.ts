// Puts the settings that name objectives into the library's terms.
import { OptionError, type Goals } from '@pso/core';
import { objectiveNames } from '@pso/node';
import type { Preference } from '@pso/pareto';
import { COMMA_ADVICE, complain, quote, squash } from '@pso/table/text';
import { advise } from '../input/entry.js';
import type { Limit, NumberFor } from '../input/front-settings.js';
import type { Job } from '../input/job-options.js';

/** `f1`, `f2` and so on also stand for objectives that have names. */
function placeOf(name: string, goals: Goals, label: string): number {
  const names = objectiveNames(goals);
  const spellings = [
    names.indexOf(name),
    names.map(squash).indexOf(squash(name)),
    objectiveNames(Object.values(goals)).indexOf(squash(name)),
  ];
  const place = spellings.find((index) => index >= 0);
  return place ?? complain({ label }, `no objective is called ${quote(name)}. ${advise(name, names, 'They are')}`);
}

/** A number for each objective, in the order of the goals. */
function listFor(goals: Goals, numbers: readonly NumberFor[], label: string): number[] {
  const names = objectiveNames(goals);
  const list: number[] = [];
  numbers.forEach((number, k) => (list[number.name ? placeOf(number.name, goals, number.label) : k] = number.value));
  if (numbers.length === names.length && names.every((_, k) => k in list)) return list;
  const advice = numbers.length > names.length ? ` ${COMMA_ADVICE}` : '';
  complain({ label }, `it needs one number for each of ${names.join(', ')}.${advice}`);
}

export function referenceOf({ reference, labels }: Job, goals: Goals): number[] | undefined {
  return reference && listFor(goals, reference, labels.reference!);
}

function weightsOf({ weights, labels }: Job, goals: Goals): number[] | undefined {
  const list = weights && listFor(goals, weights, labels.weights!);
  if (!list || (Math.min(...list) >= 0 && Math.max(...list) > 0)) return list;
  complain({ label: labels.weights! }, 'they must be at least 0, and not all 0. The goals give the directions.');
}

const relationAt = (goals: Goals, k: number) => (Object.values(goals)[k] === 'maximize' ? '>=' : '<=');

/** Of two limits on one objective, the later counts, so that a flag overrules a file. */
function limitsOf(limits: readonly Limit[], goals: Goals): (number | undefined)[] {
  const list = Object.keys(goals).map((): number | undefined => undefined);
  for (const { name, relation, value, label } of limits) {
    const k = placeOf(name, goals, label);
    const own = relationAt(goals, k);
    if (relation !== '=' && relation !== own) {
      complain(
        { label },
        `the goal is to ${Object.values(goals)[k]} ${name}, so its limit has the form ${name}${own}${value}.`,
      );
    }
    list[k] = value;
  }
  return list;
}

/** How a point of the front is picked. */
export interface PickRule {
  preference: Preference;
  /** Such as "the best in cost, with mass <= 3". */
  description: string;
}

export function pickRuleOf(settings: Job, goals: Goals): PickRule {
  const { labels } = settings;
  if (settings.weights && settings.best) {
    throw new OptionError(`${labels.best} cannot go with ${labels.weights}. Each is a way to pick a point.`);
  }
  const names = objectiveNames(goals);
  const weights = weightsOf(settings, goals);
  const best = settings.best === undefined ? undefined : placeOf(settings.best, goals, labels.best!);
  const limits = limitsOf(settings.limits ?? [], goals);
  const byWeights = weights && `by the weights ${weights.join(', ')}`;
  const rule = byWeights ?? (best === undefined ? 'the knee' : `the best in ${names[best]}`);
  const conditions = limits.flatMap((limit, k) =>
    limit === undefined ? [] : `${names[k]} ${relationAt(goals, k)} ${limit}`,
  );
  const description = conditions.length ? `${rule}, with ${conditions.join(' and ')}` : rule;
  return { preference: { weights, best, limits }, description };
}
