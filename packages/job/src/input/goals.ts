// The objectives of a run that has several: how many there are, their directions and their names.
import type { Goal, Goals } from '@pso/core';
import { complain, parseNumber, quote, squash } from '@pso/table/text';
import { itemsOf, refuse, textEntry, type Entry } from './entry.js';
import { readCount, splitCommas } from './values.js';

/** The limit of `@pso/pareto`. It is checked here too, before a test problem is built to a size. */
const MAX_OBJECTIVES = 10;
const FORMS = 'min or max for each objective, as in min,max or cost=min,strength=max';
const DIRECTION = /^(min|max)(?:imi[sz]e|imum)?$/;

/** One item of a list. It has a name if it was given as `name=item`, or under a key. */
export type Item = [name: string | undefined, entry: Entry];

function itemOfText(text: string, place: Entry): Item {
  const [, name, rest] = /^(.*?)\s*=\s*(.*)$/s.exec(text) ?? [];
  return [name, textEntry(rest ?? text, place)];
}

/** The items of a mapping, of a list, or of a text such as `1,2` or `a=1,b=2`. Either all have names, or none. */
export function listedItems(entry: Entry): Item[] {
  const items = itemsOf(entry).flatMap((part): Item[] => {
    if (part.fields) return [...part.fields];
    const { text } = part.scalar ?? refuse(part, 'a single value');
    // In a file's list, a comma is no separator.
    const isWhole = entry.items && part.scalar!.value !== undefined;
    return (isWhole ? [text] : splitCommas(text)).map((piece) => itemOfText(piece, part));
  });
  const names = items.flatMap(([name]) => name ?? []);
  if (names.length > 0 && names.length < items.length) complain(entry, 'give every objective its name, or none.');
  checkNames(names, entry);
  return items;
}

export function checkNames(names: readonly string[], place: { label: string }): void {
  for (const [i, name] of names.entries()) {
    // A record would put such a key first, whatever its place.
    if (!/\D/.test(name)) complain(place, `${quote(name)} will not do as an objective's name. Begin it with a letter.`);
    if (names.indexOf(name) < i) complain(place, `${quote(name)} is given twice.`);
  }
}

export function checkObjectiveCount(count: number, place: { label: string }): void {
  if (count > MAX_OBJECTIVES)
    complain(place, `a run has at most ${MAX_OBJECTIVES} objectives, but there are ${count}.`);
}

function readGoal(entry: Entry): Goal {
  const [, start] = DIRECTION.exec(squash(entry.scalar?.text ?? '')) ?? refuse(entry, FORMS);
  return start === 'min' ? 'minimize' : 'maximize';
}

export const allMinimized = (count: number) => Array.from({ length: count }, (): Goal => 'minimize');

export function namedGoals(names: readonly string[], directions: readonly Goal[]): Goals {
  return Object.fromEntries(names.map((name, k) => [name, directions[k]]));
}

/** Directions, with or without names, or the number of objectives to minimize. */
export function readGoals(entry: Entry): Goals {
  const items = listedItems(entry);
  checkObjectiveCount(items.length, entry);
  const [name, first] = items[0] ?? refuse(entry, FORMS);
  const isCount = items.length === 1 && !name && !Number.isNaN(parseNumber(first.scalar!.text));
  const directions = isCount ? allMinimized(readCount(MAX_OBJECTIVES)(first)) : items.map(([, item]) => readGoal(item));
  if (directions.length < 2)
    complain(entry, 'it is for two or more objectives. One is minimized, unless you add --maximize.');
  return name
    ? namedGoals(
        items.map(([each]) => each!),
        directions,
      )
    : directions;
}

/** Whether a module's export is the library's `goals` option. */
export function areGoals(value: unknown): value is Goals {
  const list: unknown[] = value instanceof Object ? Object.values(value) : [];
  return list.length > 1 && list.every((goal) => goal === 'minimize' || goal === 'maximize');
}
