// thread.js and study-parts.js are loaded by worker threads, and must stay beside pso.js.
export default {
  entry: { pso: 'src/pso.ts', thread: 'src/run/thread.ts', 'study-parts': 'src/study/parts.ts' },
  format: ['esm'],
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  clean: true,
};
