import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, posix } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';
import { entryPoints, root } from './tooling/scripts/workspace.js';

const ALL = ['{packages,apps,tooling}/*/test/**/*.test.ts', 'examples/test/**/*.test.ts'];

/** `npm run test:system`. */
const SYSTEM = [
  // They need Chromium, Firefox, Redis, Python or ngspice.
  'apps/playground/test/{firefox,page}.test.ts',
  'packages/report/test/{browser,firefox}.test.ts',
  'packages/bullmq/test/{interruptions,queue,recovery,redis-faults}.test.ts',
  'apps/cli/test/{residuals,worker}.test.ts',
  'examples/test/{ask-tell,evidence,programs,tune-python}.test.ts',
  // They start, signal and kill real processes and threads, or fill their memory.
  'apps/cli/test/{many-callers,mishaps,process,programs,steps}.test.ts',
  'packages/node/test/{persistent-program,program-files,worker-threads}.test.ts',
  'packages/node/test/{external-program,interruptions,journal-durability,journal-takeover,pauses}.test.ts',
  'packages/node/test/other-users.test.ts',
  'packages/node/test/{program-stdio,several-objectives,steady-and-info,steps}.test.ts',
  'packages/study/test/node.test.ts',
  'packages/core/test/memory.test.ts',
  'apps/paper/test/app.test.ts',
  'tooling/scripts/test/lock.test.ts',
];

/** `npm run check:contracts`: the contract suite on the methods that fit a Gaussian process, which is slow. */
const CONTRACTS = ['packages/{auto,pareto,surrogate}/test/contract.test.ts'];

/** `npm run check:quality`. */
const THRESHOLDS = ['tooling/bench/thresholds/*.test.ts'];

const pathsIn = (folder) =>
  existsSync(join(root, folder)) ? readdirSync(join(root, folder)).map((name) => posix.join(folder, name)) : [];

/** The tests that replace modules. Each needs a process of its own, or the next file would get the replacements. */
const MOCKING = ['packages', 'apps', 'tooling']
  .flatMap(pathsIn)
  .flatMap((folder) => pathsIn(`${folder}/test`))
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(join(root, file), 'utf8')));

function project(name, include, { except = [], ...settings } = {}) {
  return { extends: true, test: { name, include, exclude: [...configDefaults.exclude, ...except], ...settings } };
}

/** The source of an entry point's build. */
const sourceOf = (file) => file.replace(/([\\/])dist([\\/].*)\.js$/, '$1src$2.ts');

// In the mode `built`, a test gets `@pso/…` as users do. That runs faster, since vitest need not transform it.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: entryPoints().map(({ specifier, file }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: mode === 'built' ? file : sourceOf(file),
    })),
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: availableParallelism(),
    // Files share a process, so that the packages are loaded and compiled once for each core.
    isolate: false,
    restoreMocks: true,
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      project('main', ALL, { except: [...MOCKING, ...SYSTEM, ...CONTRACTS] }),
      project('mocking', MOCKING, { except: SYSTEM, isolate: true }),
      project('contracts', CONTRACTS),
      project('quality', THRESHOLDS),
      // These spend much of their time waiting for a program. Another number of workers needs a group of its own.
      project('system', SYSTEM, { isolate: true, maxWorkers: availableParallelism() + 1, sequence: { groupOrder: 1 } }),
    ],
  },
}));
