// thread.js is loaded by a worker thread, and must stay beside pso.js.
export default {
  entry: { pso: 'src/pso.ts', thread: 'src/run/thread.ts' },
  format: ['esm'],
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  clean: true,
  // Every command line needs these two, and finding a package takes Node longer than reading their code.
  noExternal: ['@pso/job/settings', '@pso/table/text'],
};
