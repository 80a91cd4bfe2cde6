// Several formulas, or several labels of a program, are several objectives.
import { OptionError, type Goals } from '@pso/core';
import { complain, quote } from '@pso/table/text';
import { advise, type Entry } from './entry.js';
import { allMinimized, checkNames, checkObjectiveCount, namedGoals } from './goals.js';
import { readText } from './values.js';

/** A formula, with where it was given. */
export interface Source {
  text: string;
  label: string;
  /** The key that it has in a mapping of objectives. */
  name?: string;
}

export const readSource = (entry: Entry): Source => ({ text: readText(entry), label: entry.label });

/** One formula, or one for each objective: in a list, or under its name. */
export function readFormulas(entry: Entry): Source | Source[] {
  const named = entry.fields && Array.from(entry.fields, ([name, field]) => ({ ...readSource(field), name }));
  const sources = named ?? entry.items?.map(readSource) ?? [];
  return sources.length > 1 ? sources : (sources[0] ?? readSource(entry));
}

interface Objectives {
  goals?: Goals;
  expr?: Source | Source[];
  scoreLabel?: string | string[];
  labels: Partial<Record<string, string>>;
}

/** The goals for `count` formulas or labels. They take the `names` of those unless they have their own. */
function goalsFor({ goals, labels }: Objectives, key: string, count: number, names: string[] | undefined): Goals {
  const place = { label: labels[key]! };
  checkObjectiveCount(count, place);
  const directions = goals ? Object.values(goals) : allMinimized(count);
  if (directions.length !== count) {
    throw new OptionError(`${labels.goals} has ${directions.length} objectives, but ${place.label} gives ${count}.`);
  }
  if (goals && !Array.isArray(goals)) return goals;
  checkNames(names ?? [], place);
  return names ? namedGoals(names, directions) : directions;
}

function inOrderOf(goals: Goals, sources: Source[]): Source[] {
  const names = Object.keys(goals);
  const stray = sources.find(({ name }) => !names.includes(name!));
  if (stray) complain(stray, `no goal is called ${quote(stray.name!)}. ${advise(stray.name!, names, 'They are')}`);
  return names.map((name) => sources.find((source) => source.name === name)!);
}

/** The settings with the goals that their formulas or labels imply, and with the formulas in the goals' order. */
export function withImpliedGoals<T extends Objectives>(settings: T): T {
  const { expr, scoreLabel } = settings;
  if (Array.isArray(scoreLabel)) {
    const names = scoreLabel.map((label) => label.replace(/\s*[=:]$/, ''));
    return { ...settings, goals: goalsFor(settings, 'scoreLabel', names.length, names) };
  }
  if (!expr) return settings;
  const sources = [expr].flat();
  const isOne = sources.every(({ text, name }) => text === sources[0].text && name === sources[0].name);
  if (isOne && !settings.goals) return { ...settings, expr: sources[0] };
  const names = sources[0].name === undefined ? undefined : sources.map(({ name }) => name!);
  const goals = goalsFor(settings, 'expr', sources.length, names);
  return { ...settings, goals, expr: names ? inOrderOf(goals, sources) : sources };
}
