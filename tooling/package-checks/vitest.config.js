import { defineConfig } from 'vitest/config';

const patience = 15 * 60_000;

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: ['packages', 'docs', 'promises'].map((name) => ({
      root: import.meta.dirname,
      test: { name, include: [`${name}/*.check.js`], testTimeout: patience, hookTimeout: patience },
    })),
  },
});
