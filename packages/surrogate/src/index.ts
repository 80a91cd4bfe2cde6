export { surrogate, type SurrogateOptions } from './surrogate.js';
