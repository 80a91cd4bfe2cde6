import { power } from '@pso/numerics';
import type { Relation } from './parse.js';

/** A compiled formula. `values` are the variables' values, in the order of their names. */
export type Formula = (values: readonly number[]) => number;

export const ARITHMETIC: Record<string, (a: Formula, b: Formula) => Formula> = {
  add: (a, b) => (values) => a(values) + b(values),
  subtract: (a, b) => (values) => a(values) - b(values),
  multiply: (a, b) => (values) => a(values) * b(values),
  divide: (a, b) => (values) => a(values) / b(values),
  pow: (a, b) => (values) => power(a(values), b(values)),
};

/** Far quicker than `**` with an exponent that is only known at run time. */
export const square =
  (base: Formula): Formula =>
  (values) => {
    const value = base(values);
    return value * value;
  };

export interface Step {
  join: (a: Formula, b: Formula) => Formula;
  operand: Formula;
}

const STEPS_PER_STAGE = 16;

/** `first`, joined to each operand from the left. A long run goes in stages, so that its length takes no stack. */
export function chain(first: Formula, steps: readonly Step[]): Formula {
  const nest = (start: Formula, some: readonly Step[]) =>
    some.reduce((a, { join, operand }) => join(a, operand), start);
  if (steps.length <= STEPS_PER_STAGE) return nest(first, steps);
  let carried = 0;
  const stages = [first];
  for (let from = 0; from < steps.length; from += STEPS_PER_STAGE) {
    stages.push(nest(() => carried, steps.slice(from, from + STEPS_PER_STAGE)));
  }
  return (values) => {
    for (const stage of stages) carried = stage(values);
    return carried;
  };
}

/** How far `a relation b` is from holding: at most 0 when an inequality holds, and 0 when an equality does. */
export function excess(relation: Relation, a: Formula, b: Formula): Formula {
  const difference = relation.startsWith('larger') ? ARITHMETIC.subtract(b, a) : ARITHMETIC.subtract(a, b);
  if (relation !== 'smaller' && relation !== 'larger') return difference;
  // n < 5 must not let the integer 5 through.
  return (values) => {
    const value = difference(values);
    return value === 0 ? Number.MIN_VALUE : value;
  };
}

/** What a constraint asks for, in the form that an objective returns it. */
export interface Constraint {
  /** One formula for each `<=`, `>=`, `<` and `>`. Each is met when it is at most 0. */
  constraints: Formula[];
  /** One formula for each `=` and `==`: its left side less its right side. */
  equalities: Formula[];
}

/** `condition ? then : otherwise`. A condition that is NaN makes it NaN, so that a failure is not hidden. */
export function choose({ constraints, equalities }: Constraint, then: Formula, otherwise: Formula): Formula {
  return (values) => {
    let worst = 0;
    for (const constraint of constraints) worst = Math.max(worst, constraint(values));
    for (const equality of equalities) worst = Math.max(worst, Math.abs(equality(values)));
    return worst === 0 ? then(values) : worst > 0 ? otherwise(values) : NaN;
  };
}
