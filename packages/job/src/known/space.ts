import type { KnownEvaluation, Space, Variable } from '@pso/core';
import { counted } from '../output/text.js';

/** In steps. It lets 0.30000000000000004 pass for 0.3. */
const STEP_TOLERANCE = 1e-9;

export type Point = KnownEvaluation['x'];

/** A run's variables by name, or by index as text. Core must have accepted the space. */
export class Variables {
  readonly isList: boolean;
  readonly byName = new Map<string, Variable>();

  constructor(space: Space) {
    this.isList = Array.isArray(space);
    for (const [name, given] of Object.entries(space) as [string, Variable | [number, number]][]) {
      const variable = Array.isArray(given) ? { type: 'real', lower: given[0], upper: given[1], log: false } : given;
      this.byName.set(name, variable as Variable);
    }
  }

  /** Equal for equal points, in whatever order they name their variables. */
  keyOf(x: Point): string {
    const inOrder = Array.from(this.byName.keys(), (name) => (x as Record<string, unknown>)[name]);
    return JSON.stringify(inOrder);
  }

  /** Why a point lies outside the space, if it does. */
  misfit(x: Point): string | undefined {
    const given = new Map<string, unknown>(Object.entries(x));
    if (Array.isArray(x) !== this.isList) {
      return this.isList
        ? 'its variables have names, and this run has a list of bounds'
        : "its point is a list, and this run's variables have names";
    }
    if (this.isList && given.size !== this.byName.size) {
      return `it has ${counted(given.size, 'variable')}, and this run has ${this.byName.size}`;
    }
    for (const name of given.keys()) {
      if (!this.byName.has(name)) return `it has a variable "${name}", and this run has none of that name`;
    }
    for (const [name, variable] of this.byName) {
      // Whether a conditional variable is needed, and so whether its value counts, is left to core.
      if (variable.when) continue;
      if (!given.has(name)) return `it has no variable "${name}"`;
      const allowed = allowedInstead(variable, given.get(name));
      if (allowed)
        return `${this.isList ? `x[${name}]` : name} is ${JSON.stringify(given.get(name))}, but must be ${allowed}`;
    }
    return undefined;
  }
}

function allowedInstead(variable: Variable, value: unknown): string | undefined {
  if (variable.type === 'choice') {
    return variable.values.includes(value as string) ? undefined : `one of ${JSON.stringify(variable.values)}`;
  }
  const { type, lower, upper, step } = variable;
  const isWithin = typeof value === 'number' && value >= lower && value <= upper;
  const steps = step && isWithin ? (value - (Number.isFinite(lower) ? lower : 0)) / step : 0;
  const isOnGrid = Math.abs(steps - Math.round(steps)) <= STEP_TOLERANCE * Math.max(1, Math.abs(steps));
  if (isWithin && isOnGrid && (type === 'real' || Number.isInteger(value))) return undefined;
  return `${type === 'real' ? 'a number' : 'an integer'} from ${lower} to ${upper}${step ? ` in steps of ${step}` : ''}`;
}
