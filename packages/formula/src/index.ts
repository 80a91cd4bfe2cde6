export { compileConstraint, compileFormula, namesInFormula, type Constraint, type Formula } from './compile.js';
export { FormulaError } from './error.js';

/** @internal */
export { operationsOf } from './compile.js';
/** @internal */
export type { Operation } from './operations.js';
