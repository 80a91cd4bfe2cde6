export { Cholesky, triangleIndex } from './cholesky.js';
export { dominates, weaklyDominates } from './dominance.js';
export { eigensystem, type Eigensystem } from './eigen.js';
export { LinearModel, type TrustRegionStep } from './linear-model.js';
export { measure, measureCount, type Measured } from './measures.js';
export { logExpectedImprovement, logNormalCdf, logNormalDensity } from './normal.js';
export { power } from './power.js';
export { Penalty } from './penalty.js';
export { reviseError, type PrecisionContext } from './precision.js';
export { nearestStep, type Condition, type NearestStep } from './quadratic-program.js';
export { Region, type RegionBox, type VariableValues } from './region.js';
export { mean, quantileOfSorted, ranks, sum } from './statistics.js';
export {
  addScaled,
  clamp,
  distance,
  dot,
  maxNorm,
  norm,
  scale,
  zeros,
  type MutableVector,
  type Vector,
} from './vectors.js';
