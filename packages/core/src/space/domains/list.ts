import { show } from '../../describe.js';
import { OptionError } from '../../errors.js';
import { WholeAxis, type Axis } from '../axis.js';
import { printValue, readPlainNumber, withCondition, type VariableDomain } from '../domain.js';
import type { ChoiceValue, ChoiceVariable } from '../types.js';

const folded = (text: string) => text.normalize().toLowerCase();

/** A choice, or an ordered series. */
export class ListDomain implements VariableDomain {
  readonly values: readonly ChoiceValue[];
  readonly lower = 0;
  readonly upper: number;
  readonly step = 1;
  readonly isLog = false;
  readonly isOrdered: boolean;
  readonly print = printValue;
  private readonly indices: Map<unknown, number>;

  constructor(
    readonly name: string,
    readonly variable: ChoiceVariable,
  ) {
    this.values = variable.values;
    this.upper = this.values.length - 1;
    this.isOrdered = !!variable.ordered;
    this.indices = new Map(this.values.map((value, index) => [value, index]));
  }

  get allowed(): string {
    return `one of ${show(this.values)}`;
  }

  numberOf(value: unknown): number {
    return this.indices.get(value) ?? NaN;
  }

  valueAt(number: number): ChoiceValue {
    return this.values[number];
  }

  read(text: string, readNumber = readPlainNumber): ChoiceValue | undefined {
    const spellings: ((value: ChoiceValue) => boolean)[] = [
      (value) => String(value) === text,
      (value) => folded(String(value)) === folded(text.trim()),
      (value) => value === readNumber(text.trim()),
    ];
    for (const spells of spellings) {
      const matches = this.values.filter(spells);
      if (matches.length === 1) return matches[0];
      if (matches.length > 1) {
        throw new OptionError(`${show(text)} could be any of ${show(matches)}.`, { code: 'ambiguous-value' });
      }
    }
    return undefined;
  }

  neighbours(value: ChoiceValue): ChoiceValue[] {
    const own = this.numberOf(value);
    return this.values.filter((_, index) => (this.isOrdered ? Math.abs(index - own) === 1 : index !== own));
  }

  anyNumberOf(value: unknown): number {
    return this.numberOf(value);
  }

  valuesNear(): readonly ChoiceValue[] {
    return this.values;
  }

  axis(): Axis {
    return new WholeAxis(this.isOrdered ? 'integer' : 'choice', 0, this.upper);
  }

  toString(): string {
    return withCondition(this.variable, `${this.isOrdered ? 'ordered' : 'choice'}(${JSON.stringify(this.values)})`);
  }
}
