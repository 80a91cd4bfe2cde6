import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import { workspaceConfig } from '../index.js';

/** Lints a workspace in which a imports b, b imports c, and c has `closing`. Gives the rules that object. */
async function brokenRules(folder, closing) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'pso-lint-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    'a.ts': "import type { B } from './b.js';\nexport type A = B[];",
    'b.ts': "import type { C } from './c.js';\nexport type B = C[];",
    'c.ts': `${closing}\nexport type C = number;`,
  };
  const source = join(root, folder, 'src');
  mkdirSync(source, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(source, name), text);
  const overrideConfig = [...workspaceConfig(root), typescript.configs.disableTypeChecked];
  const results = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles('.');
  return results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
}

test.each([
  ['packages/one', "import type { A } from './a.js';"],
  ['apps/one', "import { type A } from './a.js';"],
  ['packages/one', "export type { A } from './a.js';"],
  ['packages/one', "export * from './a.js';"],
  ['packages/one', "import './a.js';"],
  ['packages/one', "export const load = () => import('./a.js');"],
])('in %s, the linter refuses a cycle that is closed by %s', async (folder, closing) => {
  expect(await brokenRules(folder, closing)).toContain('import-x/no-cycle');
});

test('a type may not be imported inline, where it would hide a cycle', async () => {
  expect(await brokenRules('packages/one', "export type D = import('./a.js').A;")).toEqual(['no-restricted-syntax']);
});

test('the same files pass without the cycle', async () => {
  expect(await brokenRules('packages/one', '')).toEqual([]);
});
