import { isBuiltin } from 'node:module';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { facadeFields } from '../../scripts/facade.js';
import { peerRangesOf } from '../../scripts/peers.js';
import { isOurs, publishedPackages, readManifest, root } from '../../scripts/workspace.js';

const packages = publishedPackages();
const WITHOUT_DEPENDENCIES = ['@pso/core', '@pso/numerics'];
const STANDALONE = /^@pso\/(inertia|topology|local-search-.*)$/;

async function importedPackages(folder) {
  const dist = join(folder, 'dist');
  const files = readdirSync(dist, { recursive: true }).filter((name) => /\.[cm]?js$/.test(name));
  const { metafile } = await build({
    entryPoints: files.map((name, index) => ({ in: join(dist, name), out: String(index) })),
    outdir: 'unused',
    write: false,
    bundle: true,
    external: ['*'],
    platform: 'node',
    format: 'esm',
    metafile: true,
    logLevel: 'silent',
  });
  const specifiers = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  const bare = specifiers.filter((path) => !path.startsWith('.') && !isBuiltin(path));
  return [...new Set(bare.map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]))];
}

describe.each(packages)('$name', ({ name, folder, manifest }) => {
  const needs = Object.keys({
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
    ...manifest.peerDependencies,
  });

  test('declares all that it imports, and needs no private package', async () => {
    expect([name, ...needs]).toEqual(expect.arrayContaining(await importedPackages(folder)));
    const ours = needs.filter(isOurs);
    expect(packages.map((other) => other.name)).toEqual(expect.arrayContaining(ours));
  });

  test('has the version of the facade, and asks for its peers from that version on', () => {
    expect(manifest.version).toBe(readManifest(root).version);
    expect(manifest.peerDependencies, 'Run `npm run manifests`').toEqual(peerRangesOf(manifest));
  });

  test('leaves the choice of a registry to whoever publishes it', () => expect(manifest.publishConfig).toBeUndefined());

  // A loop that several packages share meets several kinds of array, and then runs slower for all of them.
  test('builds in what it uses of @pso/numerics', () => expect(needs).not.toContain('@pso/numerics'));

  if (manifest.bin) return;

  test('has ESM and CommonJS builds, and no side effects', () => {
    expect(manifest.sideEffects).toBe(false);
    expect(Object.keys(manifest.exports['.'])).toEqual(expect.arrayContaining(['import', 'require']));
  });

  if (WITHOUT_DEPENDENCIES.includes(name)) test('has no dependencies', () => expect(needs).toEqual([]));
  else test('has core as a peer', () => expect(manifest.peerDependencies).toHaveProperty(['@pso/core']));
  if (STANDALONE.test(name)) test('needs nothing but core', () => expect(needs).toEqual(['@pso/core']));
});

test.each(Object.entries(facadeFields()))('the root package has the facade’s %s', (field, value) => {
  expect(readManifest(root)[field], 'Run `npm run manifests`').toEqual(value);
});
