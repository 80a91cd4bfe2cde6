export { Cholesky, triangleIndex } from './cholesky.js';
export { dominates, weaklyDominates } from './dominance.js';
export { LinearModel, type TrustRegionStep } from './linear-model.js';
export { logExpectedImprovement, logNormalCdf } from './normal.js';
export { power } from './power.js';
export { reviseError, type PrecisionContext } from './precision.js';
export { Region, type RegionBox, type VariableValues } from './region.js';
export { mean, quantileOfSorted, ranks, sum } from './statistics.js';
export { addScaled, clamp, distance, dot, maxNorm, norm, scale, type MutableVector, type Vector } from './vectors.js';
