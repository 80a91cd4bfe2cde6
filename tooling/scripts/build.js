import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from './lock.js';
import { pnpm } from './pnpm.js';
import { publishedPackages, root } from './workspace.js';

const modules = join(root, 'node_modules');
const stampFile = join(modules, '.pso-build.json');
const notAnInput = /^(node_modules|test|\..*|.*\.md|.*\.generated\.ts)$/;
const EVERYTHING = '*';
const BENCH = '@pso/bench';
const ALL_BUT_BENCH = `!${BENCH}`;

function digest(folder, hash, outputs) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.name === 'dist') outputs.push(path);
    else if (!notAnInput.test(entry.name)) {
      hash.update(path);
      if (entry.isFile()) hash.update(readFileSync(path));
      else if (entry.isDirectory()) digest(path, hash, outputs);
    }
  }
}

function survey() {
  const hash = createHash('sha256');
  const outputs = [];
  for (const folder of ['packages', 'apps', 'tooling']) digest(join(root, folder), hash, outputs);
  for (const file of ['pnpm-lock.yaml', 'tsconfig.base.json']) hash.update(readFileSync(join(root, file)));
  return { inputs: hash.digest('hex'), outputs };
}

/** npm leaves this file, and pnpm does not. */
function wasInstalledByNpm() {
  return existsSync(join(modules, '.package-lock.json'));
}

function install() {
  // Without a lockfile of its own, a later `npm install` would start from pnpm's node_modules, and crash on it.
  writeFileSync(join(root, 'package-lock.json'), '{ "lockfileVersion": 3, "packages": { "": {} } }\n');
  pnpm(['install', '--frozen-lockfile'], { env: { PSO_INSTALLING: '1' } });
}

/** The targets that have been built from the present source. */
function currentTargets() {
  try {
    const { inputs, outputs, targets } = JSON.parse(readFileSync(stampFile, 'utf8'));
    return inputs === survey().inputs && outputs.every(existsSync) && !wasInstalledByNpm() ? targets : [];
  } catch {
    return [];
  }
}

function covers(targets, target) {
  if (targets.includes(target) || targets.includes(EVERYTHING)) return true;
  return targets.includes(ALL_BUT_BENCH) && target !== EVERYTHING && target !== BENCH;
}

/**
 * Installs and builds with nothing but Node and npm, and does nothing when the build is current. With `app`, builds
 * just what running that app needs, without type declarations. With `fresh`, trusts no earlier output. With
 * `skipBench`, builds everything but the benchmarks.
 */
export async function build({ app, fresh = false, skipBench = false } = {}) {
  const target = app ?? (skipBench ? ALL_BUT_BENCH : EVERYTHING);
  if (!fresh && covers(currentTargets(), target)) return;
  await lock(root);
  const targets = fresh ? [] : currentTargets();
  if (covers(targets, target)) return;

  console.error(`Building ${app ?? 'the workspace'}. This happens once, and again when the source changes.`);
  const { inputs } = survey();
  rmSync(wasInstalledByNpm() ? modules : stampFile, { recursive: true, force: true });
  if (targets.length === 0) install();

  const turbo = ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', '--concurrency=100%'];
  if (app) turbo.push(`--filter=${app}...`);
  else if (skipBench) turbo.push(`--filter=${ALL_BUT_BENCH}`);
  if (fresh) {
    for (const { folder } of publishedPackages()) rmSync(join(folder, 'dist'), { recursive: true, force: true });
    turbo.push('--force');
  }
  pnpm(turbo, { env: { PSO_SKIP_TYPES: app ? '1' : '' } });
  writeFileSync(stampFile, JSON.stringify({ inputs, outputs: survey().outputs, targets: [...targets, target] }));
}
