import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { entryPoints } from '../../scripts/workspace.js';
import { snapshot } from '../lib/checkout.js';
import { install, testEverything, testLibrary, writeApps } from '../lib/consumer.js';
import { run, temporaryFolder } from '../lib/run.js';

const folder = temporaryFolder();
const project = writeApps(join(folder, 'project'), 'pso/');

beforeAll(async () => {
  const repository = await snapshot(join(folder, 'repository'));
  await install(project, [`git+${pathToFileURL(repository)}`]);
});

test.each(entryPoints())('pso/$short loads in both ways', async ({ short }) => {
  const load = (how) => run(['node', 'quiet-import.mjs', how, `pso/${short}`], project);
  expect(await load('require')).toEqual(await load('import'));
});

testLibrary(project);
testEverything(project);
