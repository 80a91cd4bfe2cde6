import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkReadable, complain, messageOf } from '@pso/table/text';
import { originOf } from '../errors.js';

export type Exports = Record<string, unknown>;

function adviceOn(error: unknown, path: string): string {
  const { code } = Object(error) as { code?: string };
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') {
    return /\.[cm]?ts$/i.test(path)
      ? ' Compile it to JavaScript first.'
      : ' A module ends in .mjs, .js or .cjs. Run any other program after --.';
  }
  if (!(error instanceof SyntaxError) || originOf(error)) return '';
  // Node does not say where an ES module's syntax error is, except when it checks the file.
  return `\n  It must be JavaScript, saved as UTF-8. "node --check ${path}" shows the line.`;
}

/** Imports a user's ES or CommonJS module, and returns its exports alike. Messages call it `name`. */
export async function importFile(path: string, label: string, name = basename(path)): Promise<Exports> {
  checkReadable(path, label);
  let namespace: Exports;
  try {
    namespace = (await import(/* @vite-ignore */ pathToFileURL(path).href)) as Exports;
  } catch (error) {
    complain({ label }, `cannot load ${name}: ${messageOf(error)}${adviceOn(error, path)}${originOf(error)}`);
  }
  // What a CommonJS module exports may show only under `default`, and a compiled one has its default there too.
  const inner = Object(namespace.default) as Exports;
  const exports = { ...inner, ...namespace, ...(inner.default !== undefined && { default: inner.default }) };
  return Object.assign(Object.create(null) as Exports, exports);
}
