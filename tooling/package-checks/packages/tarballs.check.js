import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { packTarballs, tarballOf } from '../../scripts/tarballs.js';
import { publishedPackages } from '../../scripts/workspace.js';
import { install, testEverything, testLibrary, writeApps } from '../lib/consumer.js';
import { run, temporaryFolder } from '../lib/run.js';

const attw = join(import.meta.dirname, '../node_modules/.bin/attw');
const folder = temporaryFolder();
const packages = publishedPackages().map((found) => ({ ...found, tarball: tarballOf(found.manifest, folder) }));

beforeAll(() => void packTarballs(folder));

describe.each(packages)('the tarball of $name', ({ tarball, manifest }) => {
  test('has the licence and a README, and no source or tests', async () => {
    const files = (await run(['tar', '-tzf', tarball], folder)).stdout.split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md']));
    expect(files.filter((file) => /^package\/(src|test)\//.test(file))).toEqual([]);
  });

  test('passes publint', async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    const { messages } = await publint({ pack, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, manifest))).toEqual([]);
  });

  test('passes arethetypeswrong', async () => {
    const { stdout } = await run([attw, tarball, '--no-definitely-typed', '--format', 'ascii'], folder);
    // It also succeeds on a package with no types at all, which only the command may be.
    if (!manifest.bin) expect(stdout).toContain('No problems found');
  });
});

describe('a project with a few of the tarballs', () => {
  const wanted = ['core', 'inertia', 'local-search-clus', 'problems', 'testkit'];
  const project = writeApps(join(folder, 'few'));
  const tarballs = wanted.map((short) => packages.find(({ name }) => name === `@pso/${short}`).tarball);
  beforeAll(() => install(project, ['--offline', ...tarballs]));

  test('gets nothing else', () => {
    const listed = (path) => readdirSync(join(project, path)).filter((name) => !name.startsWith('.'));
    expect(listed('node_modules')).toEqual(['@pso', 'third-party-plugin']);
    expect(listed('node_modules/@pso')).toEqual(wanted);
  });
  testLibrary(project);
});

describe('a project with all the tarballs', () => {
  const project = writeApps(join(folder, 'all'));
  const tarballs = packages.map(({ tarball }) => tarball);
  beforeAll(() => install(project, tarballs));
  testEverything(project);
});
