import { power } from '@pso/numerics';

/** A compiled formula. `values` are the variables' values, in the order of their names. */
export type Formula = (values: readonly number[]) => number;

export type Apply = (a: number, b: number) => number;
type Join = (a: Formula, b: Formula) => Formula;

/** The parts that a formula is put together from. */
export interface Arithmetic {
  constant(value: number): Formula;
  variable(slot: number): Formula;
  unary(apply: Apply, operand: Formula): Formula;
  binary(apply: Apply): Join;
  /** Far quicker than `pow`, whose exponent is only known at run time. */
  square(base: Formula): Formula;
  operators: Record<string, Join>;
}

export const PLAIN: Arithmetic = {
  constant: (value) => () => value,
  variable: (slot) => (values) => values[slot],
  unary: (apply, operand) => (values) => apply(operand(values), 0),
  binary: (apply) => (a, b) => (values) => apply(a(values), b(values)),
  square: (base) => (values) => {
    const value = base(values);
    return value * value;
  },
  operators: {
    add: (a, b) => (values) => a(values) + b(values),
    subtract: (a, b) => (values) => a(values) - b(values),
    multiply: (a, b) => (values) => a(values) * b(values),
    divide: (a, b) => (values) => a(values) / b(values),
    pow: (a, b) => (values) => power(a(values), b(values)),
  },
};

export interface Step {
  join: Join;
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
