export { clus, type ClusOptions } from './clus.js';
