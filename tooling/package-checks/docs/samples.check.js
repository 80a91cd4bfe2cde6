import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gather } from '../../scripts/facade.js';
import { readManifest, root } from '../../scripts/workspace.js';
import { linkPackages } from '../lib/linked-project.js';
import { manualPages } from '../lib/pages.js';
import { temporaryFolder, writeFiles } from '../lib/run.js';
import { runSample, typeErrors, writeSamples } from '../lib/samples.js';

const project = linkPackages(temporaryFolder());
// Samples may import `pso/core` as well as `@pso/core`.
gather(writeFiles(join(project, 'node_modules/pso'), { 'package.json': readManifest(root) }));

const samples = manualPages().flatMap((page) => writeSamples(project, page));
const inLanguage = (wanted) => samples.filter(({ language }) => language === wanted);

test('the TypeScript samples compile strictly', async () => {
  expect(await typeErrors(project, inLanguage('ts'))).toBe('');
});

for (const sample of inLanguage('js')) {
  test(`${sample.place} ${sample.fileName ? 'is a sound module' : 'runs'}`, () => runSample(sample));
}
