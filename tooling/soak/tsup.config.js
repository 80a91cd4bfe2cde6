// Each entry is loaded by a process or a thread of its own.
export default {
  entry: ['src/main.ts', 'src/run.ts', 'src/worker.ts', 'src/blocking-objective.ts'],
  format: ['esm'],
  target: 'node20',
  clean: true,
};
