import { createSpace, type JournalHeader, type SpaceDescription } from '@pso/core';
import { version as release } from '../../package.json';
import { attempt, isObject, parseJson, quote } from '../support.js';
import { refusal } from './errors.js';
import type { RuleNames } from './rule-names.js';

export const FORMAT = 'pso-journal';
/** Version 2 added kinds of variables and several objectives, and version 3 notes and `limits`. */
const VERSION = 3;
const FIRST_WITH_LIMITS = 3;
/**
 * This release and engine, as a new journal's header names them.
 * @internal
 */
export const JOURNAL_WRITER = `pso ${release} on Node ${parseInt(process.versions.node)}`;
/** The most that a run accepts as an option, which a header must not get round. */
const MAX_BATCH_SIZE = 1e5;

/** JSON has no infinities, so an infinite bound is a text. */
const writeBound = (_: string, value: unknown) => (value === Infinity || value === -Infinity ? String(value) : value);

function readBounds(variable: Record<string, unknown>): void {
  if (variable.lower === '-Infinity') variable.lower = -Infinity;
  if (variable.upper === 'Infinity') variable.upper = Infinity;
}

export function formatHeader(given: JournalHeader, rules: RuleNames | undefined): string {
  const { goal, goals, seed, batchSize, schedule, equalityTolerance, space } = given;
  const settings = { seed, batchSize, schedule, equalityTolerance };
  const header = { format: FORMAT, version: VERSION, writer: JOURNAL_WRITER, goal, goals, ...settings, space, rules };
  return `${JSON.stringify(header, writeBound)}\n`;
}

/** Whether a file's whole text is what a process leaves that dies while it writes the header. */
export function isTornHeader(text: string): boolean {
  const opening = `{"format":"${FORMAT}","version":`;
  return opening.startsWith(text.slice(0, opening.length)) && !/[\r\n]/.test(text) && parseJson(text) === undefined;
}

function isSpace(space: unknown): space is SpaceDescription {
  if (!isObject(space)) return false;
  const { names, variables } = space;
  if (!Array.isArray(variables) || !variables.every(isObject)) return false;
  const areNames =
    Array.isArray(names) && names.length === variables.length && names.every((name) => typeof name === 'string');
  return (names === undefined || areNames) && !!attempt(() => createSpace(space as unknown as SpaceDescription));
}

const isGoal = (goal: unknown) => goal === 'minimize' || goal === 'maximize';

export function areGoals(goals: unknown): boolean {
  const list = Object.values(typeof goals === 'object' ? { ...goals } : {});
  return list.length > 1 && list.every(isGoal);
}

export function areSettings({ seed, batchSize, schedule, equalityTolerance }: Record<string, unknown>): boolean {
  const checks = [
    Number.isSafeInteger(seed),
    Number.isSafeInteger(batchSize) && Number(batchSize) > 0 && Number(batchSize) <= MAX_BATCH_SIZE,
    schedule === undefined || schedule === 'batches' || schedule === 'steady',
    typeof equalityTolerance === 'number' && equalityTolerance >= 0,
  ];
  return !checks.includes(false);
}

/** Whether a whole header is of a version whose records have their limits among the objective's constraints. */
export const mixesLimits = (text: string) => (parseJson(text) as { version: number }).version < FIRST_WITH_LIMITS;

export function parseHeader(path: string, text: string): JournalHeader {
  const parsed = parseJson(text);
  const { format, version, ...header } = isObject(parsed) ? parsed : ({} as Record<string, unknown>);
  if (format === FORMAT && typeof version === 'number' && version > VERSION) {
    throw refusal(path, `has format version ${version}, and this release reads up to ${VERSION}. Use a later release.`);
  }
  const { goal, goals, space } = header;
  if (isObject(space) && Array.isArray(space.variables)) space.variables.filter(isObject).forEach(readBounds);
  const checks = [
    format === FORMAT && Number.isInteger(version) && Number(version) >= 1,
    header.writer === undefined || typeof header.writer === 'string',
    isGoal(goal),
    goals === undefined || areGoals(goals),
    areSettings(header),
    isSpace(space),
  ];
  if (checks.includes(false)) {
    throw refusal(path, 'is damaged: its first line is not a whole header. The file was not changed.');
  }
  return header as unknown as JournalHeader;
}

function nameDifference(stored: string[], given: string[]): string | undefined {
  const [storedSet, givenSet] = [new Set(stored), new Set(given)];
  const lost = stored.find((name) => !givenSet.has(name));
  const added = given.find((name) => !storedSet.has(name));
  if (lost !== undefined) return `it has a variable ${quote(lost)}, and this run has none of that name`;
  if (added !== undefined) return `this run has a variable ${quote(added)}, and it has none of that name`;
  const moved = stored.findIndex((name, i) => name !== given[i]);
  if (moved < 0) return undefined;
  return `its variables are in another order, with ${quote(stored[moved])} where this run has ${quote(given[moved])}`;
}

function spaceDifference(stored: SpaceDescription, given: SpaceDescription): string | undefined {
  const shape = ({ names }: SpaceDescription) => (names ? 'named variables' : 'a list of bounds');
  if (!stored.names !== !given.names) return `it has ${shape(stored)}, and this run has ${shape(given)}`;
  const inNames = stored.names && nameDifference(stored.names, given.names!);
  if (inNames) return inNames;
  const [before, now] = [stored, given].map((space) => createSpace(space).domains.map(String));
  if (before.length !== now.length) return `it has ${before.length} variables, and this run has ${now.length}`;
  const i = before.findIndex((text, j) => text !== now[j]);
  if (i < 0) return undefined;
  return `${stored.names ? quote(stored.names[i]) : `x[${i}]`} is ${before[i]} there, and ${now[i]} in this run`;
}

/** Refuses a journal whose records would mean something else in the given run. */
export function checkSameProblem(path: string, stored: JournalHeader, given: JournalHeader): void {
  const advice = 'Restore that, or use another file.';
  const difference = spaceDifference(stored.space, given.space);
  if (difference)
    throw refusal(
      path,
      `is for another space: ${difference}. ${advice} A new run can reuse this one's evaluations as known ones (--known).`,
    );
  const [before, now] = [stored, given].map(({ goal, goals }) => (goals ? JSON.stringify(goals) : goal));
  if (before !== now) throw refusal(path, `is for another goal: ${before}, and this run's is ${now}. ${advice}`);
}
