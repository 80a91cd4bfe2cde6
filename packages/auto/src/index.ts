export { auto, type AutoOptions } from './auto.js';
export { createOptimizer, maximize, maximizeAsync, minimize, minimizeAsync } from './run.js';
export { batched, choice, integer, memoryCache, real, reevaluate } from '@pso/core';
