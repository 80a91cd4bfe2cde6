import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder, writeFiles } from '../lib/run.js';
import { findApiLosses } from '../src/api/losses.js';

const released = `
export interface Options { size?: number; name: string; stall?: number | { iterations: number; tolerance?: number } }
export interface Context { readonly best: number; tell(trial: number | string): void }
export interface Result<X = number[]> { x: X; reason: Reason }
export type Reason = 'done' | 'stall';
export type Check = 'runs' | 'ends';
export function run(options: Options, seed?: number): Result;
export function cache(options?: { size?: number; age?: number }): Check[];
export const version: string;
`;

// Each row: the change, what it replaces and with what, and words of the loss, if it is one.
const changes = [
  ['a new option', 'size?: number;', 'size?: number; depth?: number;'],
  ['a new member of what only we make', 'readonly best', 'readonly worst: number; readonly best'],
  ['a new alternative of a growing union', `'ends'`, `'ends' | 'steady'`],
  [
    'a member moved to a base',
    'interface Options { size?: number;',
    'interface Base { size?: number }\nexport interface Options extends Base {',
  ],
  ['a lost export', 'export const version: string;', '', /version is gone/],
  ['a lost option', 'size?: number; name', 'name', /\.size is gone/],
  ['a lost nested option', '; tolerance?: number', '', /stall\.tolerance is gone/],
  ['a lost option of no named type', '; age?: number', '', /cache\(options\)\.age is gone/],
  ['a lost parameter', ', seed?: number', '', /run\(seed\) is gone/],
  ['an option that became required', 'size?: number; name', 'size: number; name', /Options_canStillBeMade/],
  ['a parameter that became required', 'seed?', 'seed', /run_canStillBeUsed/],
  ['a narrower parameter of a method', 'number | string', 'number', /Context_tell_canStillBeCalled/],
  ['a member that may now be missing', 'x: X', 'x?: X', /Result_canStillBeRead/],
  ['a new alternative of another union', `'stall';`, `'stall' | 'new';`, /Reason_canStillBeRead/],
  ['a lost alternative of a growing union', ` | 'ends'`, '', /Check_canStillBeMade/],
];

// One package for each change, so that the compiler starts only once.
const project = writeFiles(temporaryFolder(), { 'package.json': { type: 'module' } });
const specifierAt = (index) => `@pso/case${index}`;
changes.forEach(([, before, after], index) =>
  writeFiles(join(project, 'node_modules', specifierAt(index)), {
    'package.json': { type: 'module', exports: './index.js' },
    'index.d.ts': released.replace(before, after),
  }),
);
const report = `\`\`\`ts${released}\`\`\``;
const reports = new Map([...changes.map((_, index) => [specifierAt(index), report]), ['@pso/absent', report]]);
const losses = findApiLosses(project, reports, { madeOnlyByUs: ['Context'], growingUnions: ['Check'] });

test.each(changes.map((row, index) => [row[0], row[1], row[3], index]))('%s', (_, before, words, index) => {
  expect(released).toContain(before);
  const found = losses.filter((loss) => loss.startsWith(`${specifierAt(index)}:`));
  if (words) expect(found.join('\n')).toMatch(words);
  else expect(found).toEqual([]);
});

test('a lost package', () => expect(losses).toContain('@pso/absent: the module is gone'));
