export { coordinateSearch, type CoordinateSearchOptions } from './coordinate-search.js';
export { quadraticInterpolation, type QuadraticInterpolationOptions } from './quadratic-interpolation.js';
