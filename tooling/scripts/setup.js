// Installs and builds with nothing but Node and npm, and does nothing when the build is current.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './pnpm.js';

const stampFile = join(root, 'node_modules', '.pso-build');
const notAnInput = /^(node_modules|test|\..*|.*\.md|.*\.generated\.ts)$/;

function digest(folder, hash) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (notAnInput.test(entry.name)) continue;
    const path = join(folder, entry.name);
    hash.update(path);
    if (entry.isFile()) hash.update(readFileSync(path));
    else if (entry.isDirectory() && entry.name !== 'dist') digest(path, hash);
  }
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const folder of ['packages', 'apps', 'tooling']) digest(join(root, folder), hash);
  for (const file of ['pnpm-lock.yaml', 'tsconfig.base.json']) hash.update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== fingerprint()) {
  pnpm('install', '--frozen-lockfile');
  pnpm('exec', 'turbo', 'run', 'build', '--output-logs=errors-only', '--concurrency=100%');
  writeFileSync(stampFile, fingerprint());
}
