export { earlyStopping } from './early-stopping.js';
