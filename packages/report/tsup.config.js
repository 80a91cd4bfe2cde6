import { library } from '@pso/tsup-config';

export default library({
  entry: { index: 'src/index.ts', 'analysis/index': 'src/analysis/index.ts', 'fit/index': 'src/fit/index.ts' },
});
