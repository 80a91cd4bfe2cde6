import { checkAt, isRecord, refuse, refuseExtraArguments } from '../check.js';
import { show } from '../describe.js';
import { OptionError } from '../errors.js';
import { MAX_DIMENSION } from '../limits.js';
import type { Random } from '../random.js';
import { clamp, type Axis } from './axis.js';
import { Conditions } from './conditions.js';
import type { Domain, VariableDomain } from './domain.js';
import { domainOf, readVariable } from './read-variable.js';
import type { ChoiceValue, PointOf, Space, SpaceDescription } from './types.js';

/** A checked space, made by {@link createSpace}. It answers for its points, whatever kinds of variable it has. */
export interface SearchSpace<X = number[] | Record<string, ChoiceValue>> {
  /** The variables' names, in order. It is `undefined` if points are arrays. */
  readonly names: readonly string[] | undefined;
  /** The variables, in order. Each reads and prints its own values. */
  readonly domains: readonly Domain[];
  /** The variable of this name, or of this index as text. */
  domain(name: string): Domain | undefined;
  /** Why `x` is no point of the space, such as "ribs must be an integer from 1 to 8, but is 9". Otherwise `undefined`. */
  check(x: unknown): string | undefined;
  /** Each variable's number at a point: NaN if the point lacks it, or has a value that the variable does not. */
  toNumbers(x: X): number[];
  /** The point that has these numbers. It lacks the variables whose number is NaN. */
  fromNumbers(numbers: readonly number[]): X;
  /** A random point, spread as a search's first points are. An unbounded variable takes its scale from `near`. */
  sample(random: Random, near?: X): X;
  /** The points that differ in one variable, by one step or one choice. A variable that this brings in is at its middle. */
  neighbours(x: X): X[];
  /** The same space, but a number between two steps counts as a value. A result that was told may lie there. */
  betweenSteps(): SearchSpace<X>;
  /** The space as plain data. */
  describe(): SpaceDescription;
}

type Point = Record<string, unknown>;

/** What keeps something from being a point: its shape, or else the variable at `index`. */
interface Misfit {
  readonly problem: string;
  readonly index?: number;
}

/** A space may have a variable that is called `variables`, whose pair holds numbers. */
const isDescription = (space: unknown): space is SpaceDescription =>
  isRecord(space) && Array.isArray(space.variables) && typeof space.variables[0] === 'object';

function listVariables(space: unknown): { names?: string[]; variables: unknown[] } {
  const variables: unknown[] = Array.isArray(space) ? space : isRecord(space) ? Object.values(space) : [];
  return { variables, names: Array.isArray(space) ? undefined : Object.keys(space ?? {}) };
}

/** The one place that knows which points a space has. */
export class Variables<X> implements SearchSpace<X> {
  readonly names: string[] | undefined;
  readonly domains: VariableDomain[];
  private readonly conditions: Conditions | undefined;
  private byName: Map<string, Domain> | undefined;

  constructor(
    space: unknown,
    private readonly keepsToSteps = true,
  ) {
    const { names, variables } = isDescription(space) ? space : listVariables(space);
    const refuseSpace = (label: string, value: unknown, allowed: string) =>
      checkAt(['space'], 'space', () => refuse(label, value, allowed));
    const { length } = variables;
    if (!length) refuseSpace('space', space, 'an array of [lower, upper] pairs or a record of variables');
    if (length > MAX_DIMENSION) refuseSpace('space: the number of variables', length, `at most ${MAX_DIMENSION}`);
    this.names = names;
    this.domains = Array.from(variables, (variable, i) =>
      this.checkVariable(i, (label) => domainOf(names?.[i] ?? String(i), readVariable(variable, label))),
    );
    if (!names && this.domains.some(({ values, variable }) => values ?? variable.when)) {
      refuseSpace('space', space, 'a record of named variables to hold a choice or a condition');
    }
    const isConditional = this.domains.some(({ variable }) => variable.when);
    this.conditions = isConditional ? new Conditions(names!, this.domains) : undefined;
  }

  get isConditional(): boolean {
    return this.conditions !== undefined;
  }

  domain(name: string): Domain | undefined {
    this.byName ??= new Map(this.domains.map((domain) => [domain.name, domain]));
    return this.byName.get(name);
  }

  check(x: unknown): string | undefined {
    const found = this.match(x);
    if (Array.isArray(found)) return undefined;
    const { index, problem } = found;
    return `${index === undefined ? 'the point' : (this.names?.[index] ?? `x[${index}]`)} ${problem}`;
  }

  /** The numbers of `x`. It throws an `OptionError` if that is no point of the space. */
  demand(x: unknown, label: string): number[] {
    const found = this.match(x);
    if (Array.isArray(found)) return found;
    const subject = found.index === undefined ? label : this.label(label, found.index);
    throw new OptionError(`${subject} ${found.problem}.`, { code: 'invalid-value' });
  }

  /** The numbers of a point of the space, with NaN for each inactive variable. Anything else has none. */
  find(x: unknown): number[] | undefined {
    const found = this.match(x);
    return Array.isArray(found) ? found : undefined;
  }

  toNumbers(x: X): number[] {
    const read = this.keepsToSteps ? 'numberOf' : 'anyNumberOf';
    return this.domains.map((domain, i) => domain[read](this.valueIn(x, i)));
  }

  betweenSteps(): Variables<X> {
    return this.domains.some(({ step }) => step > 0) ? new Variables(this.describe(), false) : this;
  }

  fromNumbers(numbers: readonly number[]): X {
    if (!this.names) return [...numbers] as X;
    const entries: [string, ChoiceValue][] = [];
    this.domains.forEach((domain, i) => {
      if (!Number.isNaN(numbers[i])) entries.push([domain.name, domain.valueAt(numbers[i])]);
    });
    return Object.fromEntries(entries) as X;
  }

  sample(random: Random, near?: X): X {
    const axes = this.axes(near === undefined ? [] : [near]);
    return this.activePoint(axes.map((axis) => axis.numberAt(random.between(axis.lower, axis.upper))));
  }

  neighbours(x: X): X[] {
    const own = this.toNumbers(x);
    const filled = own.map((number, i) => (Number.isNaN(number) ? this.middleOf(i) : number));
    return this.domains.flatMap((domain, i) => {
      const values = Number.isNaN(own[i]) ? [] : domain.neighbours(domain.valueAt(own[i]));
      return values.map((value) => this.activePoint(filled.with(i, domain.numberOf(value))));
    });
  }

  describe(): SpaceDescription {
    const variables = this.domains.map(({ variable }) => variable);
    return structuredClone(this.names ? { names: this.names, variables } : { variables });
  }

  /** Sets the number of each variable that does not exist at this point to NaN. */
  blankInactive(numbers: number[]): void {
    this.conditions?.blankInactive(numbers);
  }

  /** The coordinate of each variable. What is wrong with the `initial` points is pointed out when they are encoded. */
  axes(initial: readonly unknown[]): Axis[] {
    return this.domains.map((domain, i) => {
      const isWithin = (value: unknown) =>
        Number.isFinite(value) && clamp(value as number, domain.lower, domain.upper) === value;
      const starts = initial.map((x) => this.valueIn(x, i)).filter(isWithin) as number[];
      return this.checkVariable(i, (label) => domain.axis(starts, label));
    });
  }

  private activePoint(numbers: number[]): X {
    this.blankInactive(numbers);
    return this.fromNumbers(numbers);
  }

  /** An unbounded variable has no middle, so its value nearest to 0 stands in. */
  private middleOf(index: number): number {
    const domain = this.domains[index];
    if (domain.upper - domain.lower === Infinity) return domain.numberOf(domain.valuesNear([0])[0]);
    const axis = domain.axis([], domain.name);
    return axis.numberAt(axis.lower / 2 + axis.upper / 2);
  }

  private match(x: unknown): number[] | Misfit {
    const { names, domains } = this;
    if (names ? !isRecord(x) : !Array.isArray(x) || x.length !== domains.length) {
      const shape = names ? `an object with the keys ${show(names)}` : `an array of ${domains.length} numbers`;
      return { problem: `must be ${shape}, but is ${show(x)}` };
    }
    const stranger = names && Object.keys(x as Point).find((name) => !this.domain(name));
    if (stranger !== undefined) return { problem: `has a variable ${show(stranger)}, which the space does not` };
    // A misfit is marked apart from an inactive variable, whose value does not matter.
    const numbers = this.toNumbers(x as X);
    for (let i = 0; i < numbers.length; i++) if (Number.isNaN(numbers[i])) numbers[i] = Infinity;
    this.blankInactive(numbers);
    const index = numbers.indexOf(Infinity);
    if (index < 0) return numbers;
    return { index, problem: `must be ${domains[index].allowed}, but is ${show(this.valueIn(x, index))}` };
  }

  private valueIn(x: unknown, index: number): unknown {
    if (!this.names) return (x as unknown[] | undefined)?.[index];
    const name = this.names[index];
    return Object.hasOwn(Object(x) as object, name) ? (x as Point)[name] : undefined;
  }

  private checkVariable<T>(index: number, check: (label: string) => T): T {
    const label = this.label('space', index);
    return checkAt(['space', this.names?.[index] ?? index], label, () => check(label));
  }

  private label(owner: string, index: number): string {
    return this.names ? `${owner}.${this.names[index]}` : `${owner}[${index}]`;
  }
}

/** Checks a space, or the description of one that a journal or an evaluator has. It throws an `OptionError`. */
export function createSpace(space: SpaceDescription): SearchSpace;
/** Checks a space, as a run would. It throws an `OptionError`. */
export function createSpace<const S extends Space>(space: S): SearchSpace<PointOf<S>>;
/** Checks a space or its description. It throws an `OptionError`. */
export function createSpace(space: Space | SpaceDescription): SearchSpace;
export function createSpace(space: unknown): SearchSpace<unknown> {
  refuseExtraArguments('createSpace', arguments, 1);
  return new Variables(space);
}
