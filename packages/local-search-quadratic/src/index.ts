export { quadratic, type QuadraticOptions } from './quadratic.js';
