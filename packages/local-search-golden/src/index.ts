export { goldenRatio, type GoldenRatioOptions } from './golden-ratio.js';
export { goldenSection, type GoldenSectionOptions } from './golden-section.js';
