export { compileConstraint, compileFormula, namesInFormula, type Constraint, type Formula } from './compile.js';
export { FormulaError } from './error.js';
