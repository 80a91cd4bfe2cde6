import { library } from '@pso/tsup-config';

export default library({ entry: ['src/index.ts', 'src/text.ts'], platform: 'node', clean: true });
