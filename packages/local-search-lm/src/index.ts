export { levenbergMarquardt, type LevenbergMarquardtOptions } from './levenberg-marquardt.js';
