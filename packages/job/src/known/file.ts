import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { countsOf, type Goals, type SearchSpace } from '@pso/core';
import { hasMixedLimits, readJournal, type JournalEntry } from '@pso/node';
import { checkReadable, readAnyText, type TextKind } from '@pso/table/text';
import { earlierRules } from '../journal/earlier-rules.js';
import { isJson, readJson } from './json.js';
import type { Stored } from './limits.js';
import { forGoals, refuseSeveral } from './objectives.js';
import { checkCount } from './size.js';

/** A journal is streamed, and may be larger. */
const TABLE: TextKind = {
  name: 'known evaluations in CSV or JSON',
  formats: 'CSV or JSON',
  maxMebibytes: 64,
  takesLegacy: true,
};
const SNIFFED_BYTES = 256;

function isJournal(path: string): boolean {
  // Looking into a pipe would use up its start.
  if (!statSync(path).isFile()) return false;
  const head = Buffer.alloc(SNIFFED_BYTES);
  const file = openSync(path, 'r');
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  return /"format"\s*:\s*"pso-journal"/.test(head.toString('latin1').replaceAll('\0', ''));
}

const countLimits = ({ limits }: JournalEntry) => countsOf(limits);

function* readEntries(path: string, goals: Goals | undefined): Generator<Stored> {
  const { header, entries } = readJournal(path);
  const place = { label: basename(path) };
  if (header.goals && !goals) refuseSeveral(place);
  const rulesIn = hasMixedLimits(path) ? earlierRules(path) : countLimits;
  let index = 0;
  for (const entry of entries) {
    yield { ...forGoals(goals, entry, place), ruleCounts: entry.limits ? countLimits(entry) : rulesIn(entry, index) };
    index++;
  }
}

async function evaluationsIn(
  path: string,
  space: SearchSpace,
  goals: Goals | undefined,
  note: (message: string) => void,
  readings: readonly string[],
) {
  if (isJournal(path)) return readEntries(path, goals);
  const name = basename(path);
  const text = readAnyText(path, name, TABLE);
  if (!text.trim()) return [];
  if (isJson(text)) return readJson(text, name, space, goals);
  const { readCsv } = await import('./csv.js');
  return readCsv(text, name, space, goals, note, readings);
}

/** Reads files of evaluations. It tells a journal, JSON and CSV apart by what they hold. */
export class KnownFiles {
  private count = 0;

  constructor(
    private readonly label: string,
    private readonly space: SearchSpace,
    private readonly goals: Goals | undefined,
    private readonly note: (message: string) => void,
    /** The keys of `info` that have limits. */
    private readonly readings: readonly string[],
  ) {}

  async read(path: string): Promise<Stored[]> {
    checkReadable(path, this.label);
    const evaluations: Stored[] = [];
    for (const evaluation of await evaluationsIn(path, this.space, this.goals, this.note, this.readings)) {
      checkCount(++this.count, this.label);
      evaluations.push(evaluation);
    }
    return evaluations;
  }
}
