// Which variables of a space exist at a point.
import { suggest } from '../check.js';
import { show } from '../describe.js';
import { OptionError } from '../errors.js';
import type { Axis } from './axis.js';
import type { ChoiceValue, Condition, Variable } from './types.js';

/** What one variable asks of another, its parent. */
interface Requirement {
  readonly parent: number;
  /** Takes the parent's number, which is NaN if the parent does not exist itself. */
  readonly allows: (number: number) => boolean;
}

type Complain = (problem: string) => never;

function testOf(allowed: Condition[string], parent: Variable, axis: Axis, complain: Complain): Requirement['allows'] {
  if (axis.kind === 'real') complain('which is a real variable. It must be a choice or an integer.');
  const valueOf = (number: number) => (parent.type === 'choice' ? parent.values[number] : number);
  if (!Array.isArray(allowed)) {
    const { min = -Infinity, max = Infinity } = allowed as { min?: number; max?: number };
    const isWithin = (value: unknown) => typeof value === 'number' && value >= min && value <= max;
    const nearest = (number: number) => axis.numberAt(axis.coordinateOf(number, false));
    const likeliest = parent.type === 'choice' ? parent.values : [min, max, min / 2 + max / 2].map(nearest);
    if (!likeliest.some(isWithin)) complain(`which has no value in ${show(allowed)}.`);
    return (number) => isWithin(valueOf(number));
  }
  const numbers = allowed.map((value: ChoiceValue) => {
    const number = parent.type === 'choice' ? parent.values.indexOf(value) : value;
    const own = typeof number === 'number' ? axis.match(number) : undefined;
    return own ?? complain(`which never has the value ${show(value)}.`);
  });
  return (number) => numbers.includes(number);
}

/** The conditional variables, each after its parents. */
function parentsFirst(requirements: ReadonlyMap<number, Requirement[]>, names: readonly string[]): number[] {
  const sorted = new Set<number>();
  for (const start of requirements.keys()) {
    const path = [start];
    while (path.length > 0) {
      const child = path.at(-1)!;
      const waiting = requirements.get(child)!.find(({ parent }) => requirements.has(parent) && !sorted.has(parent));
      if (!waiting) sorted.add(path.pop()!);
      else if (!path.includes(waiting.parent)) path.push(waiting.parent);
      else {
        const circle = [...path.slice(path.indexOf(waiting.parent)), waiting.parent].map((i) => names[i]);
        throw new OptionError(`space.${circle[0]} has a circle of conditions: ${circle.join(' needs ')}.`);
      }
    }
  }
  return [...sorted];
}

/** The conditions of a space, checked against each other. */
export class Conditions {
  private readonly requirements = new Map<number, Requirement[]>();
  private readonly order: number[];

  constructor(names: readonly string[], variables: readonly Variable[], axes: readonly Axis[]) {
    const places = new Map(names.map((name, i) => [name, i]));
    variables.forEach(({ when }, child) => {
      if (!when) return;
      const requirements = Object.entries(when).map(([name, allowed]) => {
        const complain: Complain = (problem) => {
          throw new OptionError(`space.${names[child]} has a condition on ${show(name)}, ${problem}`);
        };
        const parent = places.get(name);
        if (parent !== undefined) return { parent, allows: testOf(allowed, variables[parent], axes[parent], complain) };
        const nearest = suggest(name, names);
        return complain(`which is no variable of the space.${nearest ? ` Did you mean "${nearest}"?` : ''}`);
      });
      this.requirements.set(child, requirements);
    });
    this.order = parentsFirst(this.requirements, names);
  }

  /** Sets the number of each variable that does not exist at this point to NaN. */
  blankInactive(numbers: number[]): void {
    for (const child of this.order) {
      const isActive = this.requirements.get(child)!.every(({ parent, allows }) => allows(numbers[parent]));
      if (!isActive) numbers[child] = NaN;
    }
  }
}
