export { runStudy, type NodeRunOptions } from './parallel.js';
export { findSources, type SourceFiles } from './references.js';
