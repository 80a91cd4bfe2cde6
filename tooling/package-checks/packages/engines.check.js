import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { subset } from 'semver';
import { describe, expect, test } from 'vitest';
import { entryPoints, publishedPackages, readManifest, root } from '../../scripts/workspace.js';
import { run } from '../lib/run.js';

/** The releases of Node in which `require` loads an ES module. */
const REQUIRES_ESM = '^20.19.0 || >=22.12.0';

const enginesOf = (folder) => readManifest(folder).engines?.node ?? '*';

/** The folders of all that a package needs at run time, directly or not. */
function dependenciesOf(start) {
  const folders = new Set([start]);
  for (const folder of folders) {
    const { dependencies, peerDependencies } = readManifest(folder);
    const { resolve } = createRequire(join(folder, 'package.json'));
    for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
      const found = resolve
        .paths(name)
        ?.map((modules) => join(modules, name))
        .find(existsSync);
      if (found) folders.add(realpathSync(found));
    }
  }
  return [...folders].slice(1);
}

const packages = publishedPackages();

describe.each([...packages, { name: 'the root', folder: root }])('$name', ({ folder }) => {
  test('promises no release of Node that something it needs does not', () => {
    expect(enginesOf(folder)).not.toBe('*');
    const needs = folder === root ? packages.map((held) => held.folder) : dependenciesOf(folder);
    expect(needs.filter((need) => !subset(enginesOf(folder), enginesOf(need)))).toEqual([]);
  });
});

const olderEntries = entryPoints().filter(({ folder }) => !subset(enginesOf(folder), REQUIRES_ESM));

test.each(olderEntries)('$specifier loads where require takes no ES module', ({ specifier, folder }) =>
  run(['node', '--no-experimental-require-module', '--eval', `require('${specifier}')`], folder),
);
