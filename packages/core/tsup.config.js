import { library } from '@pso/tsup-config';
import { shortNames } from './scripts/internal-names.js';

const names = shortNames(import.meta.dirname);

export default library({
  sourcemap: true,
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${Object.keys(names).join('|')})$`);
    options.mangleCache = names;
  },
});
