export { bfgs, type BfgsOptions } from './bfgs.js';
