export { runStudy, type NodeRunOptions } from './threaded.js';
