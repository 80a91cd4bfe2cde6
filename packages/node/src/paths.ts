import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { option } from '@pso/core';

export const isText = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0');

const pathRule = option.custom<string | URL>('', 'a path or a file: URL', (value) =>
  value instanceof URL ? value.protocol === 'file:' : isText(value) && value !== '',
);

/** Makes a path absolute at once, so that a later change of the working folder does not move it. */
export function readPath(given: unknown, label: string, from = ''): string {
  const path = pathRule(given ?? null, label);
  return path instanceof URL || path.startsWith('file://') ? fileURLToPath(path) : resolve(from, path);
}

/** The path of a script that is built beside the package's entry. Run from source, that is still in `dist`. */
export function scriptPath(name: 'thread' | 'watchdog'): string {
  const folder = import.meta.url.endsWith('.ts') ? '../dist' : '.';
  return fileURLToPath(new URL(`${folder}/${name}.js`, import.meta.url));
}
