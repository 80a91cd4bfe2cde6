// Each program is one whole file, because a snapshot keeps a copy of it. It finds `@pso/…` wherever it is run.
export default {
  entry: ['src/take-snapshot.ts', 'src/programs/journals.ts', 'src/programs/paper-runs.ts'],
  external: [/^@pso\//, 'marked'],
  format: ['esm'],
  target: 'node20',
  splitting: false,
  clean: true,
};
