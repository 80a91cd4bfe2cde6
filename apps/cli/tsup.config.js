import { copyFile } from 'node:fs/promises';

const shared = {
  format: ['esm'],
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  // Every command line needs these two, and finding their files takes Node longer than reading their code.
  noExternal: ['@pso/job/settings', '@pso/table/text'],
};

export default [
  {
    ...shared,
    entry: { pso: 'src/pso.ts', host: 'src/run/host.ts' },
    clean: ['!thread*'],
    // @pso/job/settings holds a copy of yaml.
    onSuccess: () => copyFile('node_modules/@pso/job/dist/yaml.LICENSE', 'dist/yaml.LICENSE'),
  },
  // A run's thread loads thread.js, which must stay beside pso.js. Built apart, it holds only what it uses.
  {
    ...shared,
    entry: { thread: 'src/run/thread.ts' },
    esbuildOptions(options) {
      options.chunkNames = 'thread-[hash]';
    },
  },
];
