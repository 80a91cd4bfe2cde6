import { copyFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const yaml = dirname(createRequire(import.meta.url).resolve('yaml/package.json'));

// thread.js and study-parts.js are loaded by worker threads, and must stay beside pso.js.
export default {
  entry: { pso: 'src/pso.ts', thread: 'src/run/thread.ts', 'study-parts': 'src/study/parts.ts' },
  format: ['esm'],
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  clean: true,
  // Node takes longer to load yaml's 70 files than to make a small run, so its ES build is bundled.
  noExternal: ['yaml'],
  esbuildOptions(options) {
    options.alias = { yaml: join(yaml, 'browser/index.js') };
  },
  onSuccess: () => copyFile(join(yaml, 'LICENSE'), 'dist/yaml.LICENSE'),
};
