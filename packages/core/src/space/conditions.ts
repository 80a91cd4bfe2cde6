// Which variables of a space exist at a point.
import { locate, suggest } from '../check.js';
import { show } from '../describe.js';
import { OptionError } from '../errors.js';
import type { VariableDomain } from './domain.js';
import type { ChoiceValue, Condition, ValueRange } from './types.js';

/** What one variable asks of another, its parent. */
interface Requirement {
  readonly parent: number;
  /** Takes the parent's number, which is NaN if the parent does not exist itself. */
  readonly allows: (number: number) => boolean;
}

type Complain = (problem: string) => never;

function testOf(allowed: Condition[string], parent: VariableDomain, complain: Complain): Requirement['allows'] {
  if (parent.step === 0) complain('which is a real variable. It must be a choice or an integer.');
  if (!Array.isArray(allowed)) {
    const { min = -Infinity, max = Infinity } = allowed as ValueRange;
    const isWithin = (value: unknown) => typeof value === 'number' && value >= min && value <= max;
    if (!parent.valuesNear([min, max, min / 2 + max / 2]).some(isWithin)) {
      complain(`which has no value in ${show(allowed)}.`);
    }
    return (number) => isWithin(parent.valueAt(number));
  }
  const numbers = allowed.map((value: ChoiceValue) => {
    const number = parent.numberOf(value);
    return Number.isNaN(number) ? complain(`which never has the value ${show(value)}.`) : number;
  });
  return (number) => numbers.includes(number);
}

function conditionError(name: string, problem: string): OptionError {
  const label = `space.${name}`;
  return locate(new OptionError(`${label} ${problem}`, { code: 'invalid-value' }), ['space', name], label);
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
        throw conditionError(circle[0], `has a circle of conditions: ${circle.join(' needs ')}.`);
      }
    }
  }
  return [...sorted];
}

/** The conditions of a space, checked against each other. */
export class Conditions {
  private readonly requirements = new Map<number, Requirement[]>();
  private readonly order: number[];

  constructor(names: readonly string[], domains: readonly VariableDomain[]) {
    const places = new Map(names.map((name, i) => [name, i]));
    domains.forEach(({ variable: { when } }, child) => {
      if (!when) return;
      const requirements = Object.entries(when).map(([name, allowed]) => {
        const complain: Complain = (problem) => {
          throw conditionError(names[child], `has a condition on ${show(name)}, ${problem}`);
        };
        const parent = places.get(name);
        if (parent !== undefined) return { parent, allows: testOf(allowed, domains[parent], complain) };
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
