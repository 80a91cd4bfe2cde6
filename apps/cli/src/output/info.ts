import type { JsonValue } from '@pso/core';

const MAX_TEXT_LENGTH = 200;

/** As JSON, so that a text keeps to its line and cannot pass for a number or for another row. */
function shown(data: JsonValue): string {
  const text = JSON.stringify(data);
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}… (--json gives all)` : text;
}

/** A line for each key of an evaluation's `info`, or one line if it has no keys. */
export function infoLines(info: JsonValue | undefined): string[] {
  if (info === undefined) return [];
  if (typeof info !== 'object' || info === null || Array.isArray(info)) return [shown(info)];
  const nameOf = (key: string) => (/^[\p{L}\d_.-]{1,40}$/u.test(key) ? key : shown(key));
  return Object.entries(info).map(([key, field]) => `${nameOf(key)} = ${shown(field)}`);
}
