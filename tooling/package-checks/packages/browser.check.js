import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/workspace.js';
import { linkPackages } from '../lib/linked-project.js';
import { temporaryFolder } from '../lib/run.js';

const MAX_GZIPPED_BYTES = 38_000;
const NODE_ONLY = /^(bullmq|job|table)(\/|$)|(^|\/)node(\/|$)/;
const project = linkPackages(temporaryFolder());

async function bundle(contents, format = 'esm') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    platform: 'browser',
    target: 'es2022',
    format,
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

const app = `
  import { minimize } from '@pso/core';
  import { randomInertia } from '@pso/inertia';
  import { clus } from '@pso/local-search-clus';
  const plugins = [randomInertia(), clus()];
  globalThis.result = minimize(([x]) => (x - 1) ** 2, { space: [[-5, 5]], plugins, maxIterations: 50, seed: 1 });`;
const everything = ['core', 'inertia', 'local-search-clus'].map((name) => `export * from '@pso/${name}';`).join('');

test(`an app that uses minimize, randomInertia and clus is at most ${MAX_GZIPPED_BYTES} bytes`, async () => {
  const size = async (source) => gzipSync(await bundle(source), { level: 9 }).length;
  const bytes = await size(app);
  console.log(`Minified and gzipped: the app ${bytes} bytes, all exports of its packages ${await size(everything)}.`);
  expect(bytes).toBeLessThanOrEqual(MAX_GZIPPED_BYTES);
});

test('the bundled app runs without Node’s globals', async () => {
  const page = { atob, crypto, performance, AbortController, AbortSignal };
  runInNewContext(await bundle(app, 'iife'), page);
  expect(page.result.x[0]).toBeCloseTo(1, 3);
});

test.each(entryPoints().filter(({ short }) => !NODE_ONLY.test(short)))('$specifier bundles', async ({ specifier }) => {
  expect(await bundle(`export * from '${specifier}';`)).toContain('export{');
});
