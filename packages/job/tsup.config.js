import { copyFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { library } from '@pso/tsup-config';

const yaml = dirname(createRequire(import.meta.url).resolve('yaml/package.json'));

const shared = {
  entry: { index: 'src/index.ts', settings: 'src/settings.ts' },
  platform: 'node',
  // Node takes longer to load yaml's 70 files than to make a small run, so its ES build is bundled.
  noExternal: ['yaml'],
  esbuildOptions(options) {
    options.alias = { yaml: join(yaml, 'browser/index.js') };
  },
};

export default [
  library({ ...shared, format: ['cjs'], shims: true }),
  // A study's threads load study-parts.js, which must stay beside index.js.
  library({
    ...shared,
    entry: { ...shared.entry, 'study-parts': 'src/study/parts.ts' },
    format: ['esm'],
    clean: ['!*.cjs'],
    onSuccess: () => copyFile(join(yaml, 'LICENSE'), 'dist/yaml.LICENSE'),
  }),
];
