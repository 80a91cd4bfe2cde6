import { library } from '@pso/tsup-config';

const { dts } = library();
const entry = { index: 'src/index.ts', 'node/index': 'src/node/index.ts' };

// Without shared chunks, the main entry stays free of Node's modules and of the shim for import.meta.url.
export default [
  library({ dts: { ...dts, entry } }),
  library({ entry: { 'node/index': entry['node/index'] }, platform: 'node', shims: true, dts: false }),
  library({
    entry: { 'node/host': 'src/node/host.ts', 'node/worker': 'src/node/worker.ts' },
    platform: 'node',
    format: ['esm'],
    dts: false,
  }),
];
