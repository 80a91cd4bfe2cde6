import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from './lock.js';
import { pnpm, run } from './programs.js';
import { entryPoints, publishedPackages, root } from './workspace.js';

const modules = join(root, 'node_modules');
const stampFile = join(modules, '.pso-build.json');
const notAnInput = /^(node_modules|test|thresholds|\..*|.*\.md|.*\.generated\.ts)$/;
const EVERYTHING = '*';
/** The target that is all the published packages, with their types. */
export const PUBLISHED = 'the published packages';
const DECLARATIONS = '@pso/declarations';

/** @param {string} folder @param {import('node:crypto').Hash} hash @param {string[]} outputs */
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
  /** @type {string[]} */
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

/** The targets that have been built from the present source. @returns {string[]} */
function currentTargets() {
  try {
    const { inputs, outputs, targets } = JSON.parse(readFileSync(stampFile, 'utf8'));
    return inputs === survey().inputs && outputs.every(existsSync) && !wasInstalledByNpm() ? targets : [];
  } catch {
    return [];
  }
}

/** @param {string[]} targets @param {string} target */
function covers(targets, target) {
  return targets.includes(target) || targets.includes(EVERYTHING);
}

/** The names of the packages that a target needs, besides what they depend on. @param {string} target */
function packagesOf(target) {
  if (target === EVERYTHING) return [];
  return target === PUBLISHED ? [...publishedPackages().map(({ name }) => name), DECLARATIONS] : [target];
}

function writeDeclarations() {
  const program = join(root, 'tooling/declarations/dist/main.js');
  run(['node', program, ...entryPoints().map(({ file }) => file)]);
}

/**
 * Installs and builds with nothing but Node and npm, and does nothing when the build is current. `target` is the
 * workspace, `PUBLISHED`, or an app's name, which builds just what running that app needs, without type declarations.
 * With `fresh`, trusts no earlier output.
 */
export async function build({ target = EVERYTHING, fresh = false } = {}) {
  if (!fresh && covers(currentTargets(), target)) return;
  await lock(root);
  const current = currentTargets();
  if (!fresh && covers(current, target)) return;

  const title = target === EVERYTHING ? 'the workspace' : target;
  console.error(`Building ${title}. This happens once, and again when the source changes.`);
  const { inputs } = survey();
  rmSync(wasInstalledByNpm() ? modules : stampFile, { recursive: true, force: true });
  if (current.length === 0) install();

  const turbo = ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', '--concurrency=100%'];
  turbo.push(...packagesOf(target).map((name) => `--filter=${name}...`));
  if (fresh) {
    for (const { folder } of publishedPackages()) rmSync(join(folder, 'dist'), { recursive: true, force: true });
    turbo.push('--force');
  }
  pnpm(turbo);
  if (target === EVERYTHING || target === PUBLISHED) writeDeclarations();
  const targets = fresh ? [target] : [...current, target];
  writeFileSync(stampFile, JSON.stringify({ inputs, outputs: survey().outputs, targets }));
}
