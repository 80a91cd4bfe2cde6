export { getProblem, listProblems } from './catalogue.js';
export { bbob } from './bbob/suite.js';
export * from './named.js';
export { rotated, shifted, type RotationOptions, type ShiftOptions } from './transforms.js';
export type { DesignName } from './designs/suite.js';
export type { PaperProblemName } from './paper/table.js';
export type { DesignOutcome, Problem, ProblemFactory, ProblemInfo, ProblemOptions } from './problem.js';
