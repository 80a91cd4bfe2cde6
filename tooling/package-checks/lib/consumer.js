import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, tool, writeFiles } from './run.js';

const apps = join(import.meta.dirname, '../apps');

/** Makes `folder` a user's project with the apps in it, whose imports of our packages start with `scope`. */
export function writeApps(folder, scope = '@pso/') {
  const names = readdirSync(apps, { recursive: true }).filter((name) => name.includes('.'));
  const files = names.map((name) => [name, readFileSync(join(apps, name), 'utf8').replaceAll("'@pso/", `'${scope}`)]);
  return writeFiles(folder, { ...Object.fromEntries(files), 'package.json': { private: true } });
}

/** Installs `packages` and the third party's plugin, as copies rather than links. */
export function install(project, packages) {
  const flags = ['--install-links', '--no-audit', '--no-fund'];
  return run(['npm', 'install', ...flags, ...packages, './third-party-plugin'], project);
}

/** The tests for a project that has at least core, inertia, CLUS, the problems and the testkit. */
export function testLibrary(project) {
  test('runs an ESM app', () => run(['node', 'esm-app.mjs'], project));
  test('runs a CommonJS app', () => run(['node', 'cjs-app.cjs'], project));
  test('takes a third party’s plugin through the testkit', () => run(['node', 'plugin-test.mjs'], project));

  test('compiles and runs a strict TypeScript app', async () => {
    const source = readFileSync(join(project, 'typed-app.ts'), 'utf8');
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      skipLibCheck: false,
      declaration: true,
      module: 'node16',
      target: 'es2022',
      types: [],
      outDir: 'out',
    };
    const files = { 'typed.mts': source, 'typed.cts': source };
    writeFiles(project, { ...files, 'tsconfig.json': { compilerOptions, files: Object.keys(files) } });
    await run([tool('tsc')], project);
    for (const file of ['out/typed.mjs', 'out/typed.cjs']) await run(['node', file], project);
  });
}

/** The tests for a project that has every package, with the `pso` command. */
export function testEverything(project) {
  const pso = (...args) => run([join(project, 'node_modules/.bin/pso'), ...args], project);
  const solve = async (...args) => JSON.parse((await pso('run', ...args, '--seed', '1', '--json')).stdout);

  test('evaluates in worker threads and in a program', () => run(['node', 'node-app.mjs'], project));
  test('mixes the ESM and CommonJS builds', () => run(['node', 'mixed-builds.mjs'], project));

  test('pso solves a formula', async () => {
    const { x } = await solve('--expr', '(x-1)^2 + y^2', '--var', 'x=-5:5', '--var', 'y=-5:5');
    expect(x).toEqual({ x: expect.closeTo(1, 3), y: expect.closeTo(0, 3) });
  });

  test('pso runs a module in workers, with a third party’s plugin', async () => {
    const job = ['--module', './objective.mjs', '--var', 'x=-5:5', '--max-evaluations', '400'];
    const result = await solve(...job, '--workers', '2', '--plugin', 'third-party-plugin');
    expect(result.value).toBeLessThan(0.01);
    expect(JSON.stringify(result.parts)).toContain('jitter');
  });

  test('pso runs a study in workers, and writes its report', async () => {
    const methods = [
      { name: 'Plain', plugins: 'none' },
      { name: 'Mine', plugins: ['clus', 'third-party-plugin'] },
    ];
    writeFiles(project, { 'study.json': { problems: ['booth'], methods, seeds: 3, maxEvaluations: 200 } });
    await pso('study', 'study.json', '--out', 'study', '--workers', '2');
    expect(readFileSync(join(project, 'study/report.html'), 'utf8')).toContain('Mine');
  });
}
