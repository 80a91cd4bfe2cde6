import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { publishedPackages, readManifest, root } from '../../scripts/workspace.js';
import { snapshot } from '../lib/checkout.js';
import { run, temporaryFolder, tool, writeFiles } from '../lib/run.js';

const copy = temporaryFolder();

test('changesets can version a release, and a minor change to core is not a major one for its plugins', async () => {
  await snapshot(copy);
  writeFiles(copy, { '.changeset/trial.md': "---\n'@pso/core': minor\n---\n\nA trial.\n" });
  await run([tool('changeset'), 'version'], copy);
  for (const { name, folder, manifest } of publishedPackages()) {
    const { version } = readManifest(join(copy, relative(root, folder)));
    if (name === '@pso/core') expect(version).not.toBe(manifest.version);
    expect(parseInt(version), name).toBe(parseInt(manifest.version));
  }
});
