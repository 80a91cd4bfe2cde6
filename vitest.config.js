import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { entryPoints } from './tooling/scripts/workspace.js';

const ALL = ['{packages,apps,tooling}/*/test/**/*.test.ts', 'examples/test/**/*.test.ts'];

/** `npm run test:system`. With these, `npm test` would take over five minutes. */
const SYSTEM = [
  // They need Chromium, Redis, Python or ngspice.
  'apps/playground/test/page.test.ts',
  'packages/report/test/browser.test.ts',
  'packages/bullmq/test/{interruptions,queue,recovery,redis-faults}.test.ts',
  'apps/cli/test/{residuals,worker}.test.ts',
  'examples/test/{programs,tune-python}.test.ts',
  // They start, signal and kill real processes and threads, or fill their memory.
  'apps/cli/test/{process,programs}.test.ts',
  'packages/node/test/{persistent-program,program-files,worker-threads}.test.ts',
  'packages/node/test/{external-program,interruptions,journal-durability,journal-takeover,pauses}.test.ts',
  'packages/study/test/node.test.ts',
];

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
    // Many tests spend their time waiting for a program.
    maxWorkers: availableParallelism() + 1,
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      { extends: true, test: { name: 'main', include: ALL, exclude: [...configDefaults.exclude, ...SYSTEM] } },
      { extends: true, test: { name: 'system', include: SYSTEM } },
      { extends: true, test: { name: 'quality', include: ['tooling/bench/thresholds/*.test.ts'] } },
    ],
  },
}));
