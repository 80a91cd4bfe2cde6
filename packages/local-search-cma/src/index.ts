export { cma, type CmaOptions } from './cma.js';
