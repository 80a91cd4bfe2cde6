import { PsoError, refuseExtraArguments } from '@pso/core';
import type { StudyResults } from './results.js';

const FORMAT = 'pso-study-results';
const VERSION = 1;

const isInfinite = (value: unknown) => value === Infinity || value === -Infinity;

/** JSON has no infinity, which an unbounded objective can win with. */
export const encode = (data: object) =>
  JSON.stringify(data, function (this: object, key, value: unknown) {
    return key === 'value' && isInfinite(value) && 'curve' in this ? String(value) : value;
  });

export function reviveValue<T extends { value: unknown }>(run: T): T {
  return typeof run.value === 'string' ? { ...run, value: Number(run.value) } : run;
}

/** Refuses stored data of another kind, or of a later release. */
export function checkHeader(header: unknown, format: string, version: number, label: string): void {
  const stored = Object(header) as { format?: unknown; version?: unknown };
  if (stored.format !== format || !Number.isInteger(stored.version)) {
    throw new PsoError(`${label} is not in the format "${format}".`);
  }
  if ((stored.version as number) > version) {
    throw new PsoError(`${label} has version ${stored.version as number}, and needs a later release of @pso/study.`);
  }
}

/** The results as versioned JSON, which {@link parseResults} opens in this and every later release. */
export function stringifyResults(results: StudyResults): string {
  refuseExtraArguments('stringifyResults', arguments, 1);
  return `${encode({ format: FORMAT, version: VERSION, ...results })}\n`;
}

/** Opens what {@link stringifyResults} wrote. Throws a `PsoError` for anything else. */
export function parseResults(text: string): StudyResults {
  refuseExtraArguments('parseResults', arguments, 1);
  let stored: StudyResults;
  try {
    stored = JSON.parse(text.replace(/^\uFEFF/, '')) as StudyResults;
  } catch (cause) {
    throw new PsoError(`The results are not valid JSON: ${(cause as Error).message}`, { cause });
  }
  checkHeader(stored, FORMAT, VERSION, 'The text');
  const { name, settings, problems, methods, baseline, seeds, runs, complete } = stored;
  if (![problems, methods, seeds, runs].every(Array.isArray) || !runs.every((run) => Array.isArray(run?.curve))) {
    throw new PsoError('The results are damaged: they need lists of problems, methods, seeds and runs with curves.');
  }
  return { name, settings, problems, methods, baseline, seeds, runs: runs.map(reviveValue), complete };
}
