import { library } from '@pso/tsup-config';

export default library();
