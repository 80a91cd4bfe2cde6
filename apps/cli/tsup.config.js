import { copyFile } from 'node:fs/promises';

// thread.js is loaded by a worker thread, and must stay beside pso.js.
export default {
  entry: { pso: 'src/pso.ts', thread: 'src/run/thread.ts' },
  format: ['esm'],
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  clean: true,
  // Every command line needs these two, and finding their files takes Node longer than reading their code.
  noExternal: ['@pso/job/settings', '@pso/table/text'],
  // The first holds a copy of yaml.
  onSuccess: () => copyFile('node_modules/@pso/job/dist/yaml.LICENSE', 'dist/yaml.LICENSE'),
};
