import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { run, tool, writeFiles } from './run.js';

/** It only ends a sample that hangs. The longest takes up to a minute, and shares the cores with others. */
const TIMEOUT_MS = 5 * 60_000;

/** Gives each JavaScript and TypeScript block of `page` a folder of its own in `project`, with the page's named files. */
export function writeSamples(project, page) {
  const blocks = page.blocks.filter(({ language }) => language);
  const named = blocks.filter(({ fileName }) => fileName);
  return blocks.map((block) => {
    const { line, language, code, fileName } = block;
    // Of several files with one name, the nearest above the block wins, or else the nearest below.
    const below = named.filter((other) => other.line > line).reverse();
    const above = named.filter((other) => other.line <= line);
    const file = fileName ?? `sample.m${language}`;
    const files = Object.fromEntries([...below, ...above].map((other) => [other.fileName, other.code]));
    const folder = writeFiles(join(project, 'samples', page.path, String(line)), { ...files, [file]: code });
    return { ...block, place: `${page.path}:${line}`, folder, file };
  });
}

/** Runs a JavaScript sample. One that only names a file for other blocks must parse, and import what exists. */
export async function runSample({ folder, file, fileName }) {
  if (!fileName) return run(['node', file], folder, { timeout: TIMEOUT_MS });
  return build({
    entryPoints: [join(folder, file)],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'esm',
    logLevel: 'silent',
  });
}

/** Compiles TypeScript samples strictly, in one go, and gives the errors with their places in the pages. */
export async function typeErrors(project, samples) {
  const files = samples.map(({ folder, file }) => relative(project, join(folder, file)));
  if (files.length === 0) return '';
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2023',
    module: 'nodenext',
    moduleDetection: 'force',
    allowJs: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    types: ['node'],
  };
  writeFiles(project, { 'tsconfig.json': { compilerOptions, files } });
  try {
    await run([tool('tsc'), '--pretty', 'false'], project);
    return '';
  } catch (error) {
    const place = /^samples\/(.+?\.md)\/(\d+)\/[^(]+\((\d+),\d+\)/gm;
    return error.message.replace(place, (_, page, fence, line) => `${page}:${Number(fence) + Number(line)}`);
  }
}
