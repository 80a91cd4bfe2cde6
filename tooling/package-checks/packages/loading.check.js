import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/workspace.js';
import { writeApps } from '../lib/consumer.js';
import { linkPackages } from '../lib/linked-project.js';
import { run, temporaryFolder } from '../lib/run.js';

const project = linkPackages(writeApps(temporaryFolder()));

test.each(entryPoints())('loading $specifier does nothing, and both builds export the same', async ({ specifier }) => {
  const load = (how) => run(['node', 'quiet-import.mjs', how, specifier], project, { timeout: 60_000 });
  const imported = await load('import');
  expect(imported).toEqual({ stdout: expect.stringMatching(/^\["[^\n]+"\]\n$/), stderr: '' });
  expect(await load('require')).toEqual(imported);
});

test('the ESM and CommonJS builds work together', () => run(['node', 'mixed-builds.mjs'], project));
