import { createSpace, EvaluatorError, OptionError, scoreOutcome } from '@pso/core';
import type { ChoiceValue, Domain, Limits, Space } from '@pso/core';
import { compileConstraint, compileFormula, FormulaError, type Constraint, type Formula } from '@pso/formula';
import { complain } from '@pso/table/text';
import { excerpt } from '../errors.js';
import { advise } from '../input/entry.js';
import type { Source } from '../input/objectives.js';

/** As in `kind == "relu"`. */
const TEXT_TEST = /(?<![\p{L}\p{M}\d_])([\p{L}_][\p{L}\p{M}\d_]*)\s*==?\s*(?:"([^"]*)"|'([^']*)')/gu;

/** The values of a choice that holds more than numbers and booleans. */
function textsOf({ values }: Domain): readonly ChoiceValue[] | undefined {
  return values?.some((value) => typeof value !== 'number' && typeof value !== 'boolean') ? values : undefined;
}

const OUTPUT_ADVICE = ' To limit a number that a program writes, use --score-limit.';

/** The constraints of `--subject-to`. */
export interface Constraints {
  limitsAt: (x: unknown) => Required<Limits>;
  /** The user's own text, for each of the numbers that `limitsAt` gives. */
  names: Record<keyof Limits, string[]>;
  /** The user's own text of those that a point misses. */
  missedAt: (x: unknown, equalityTolerance?: number) => string[];
}

/** Compiles formulas over the variables of a space. The coordinates of an array space are called x1, x2, …. */
export class Formulas {
  private readonly names: string[];
  /** For each choice of texts, its values. A formula sees the index of the one that is chosen. */
  private readonly texts: (readonly ChoiceValue[] | undefined)[];
  /** Reused, since a formula keeps nothing. */
  private readonly values: number[];
  /** What formulas read `values` through. It sets `absentName`, where variables can be absent. */
  private readonly view: number[];
  private absentName: string | undefined;

  constructor(space: Space) {
    // An array has only numbers, and may have a million.
    const domains = Array.isArray(space) ? [] : createSpace(space).domains;
    this.names = Array.isArray(space) ? space.map((_, i) => `x${i + 1}`) : Object.keys(space);
    this.texts = domains.map(textsOf);
    this.values = this.names.map(() => 0.5);
    const get = (values: number[], key: string) => {
      const value = values[Number(key)];
      if (Number.isNaN(value)) this.absentName ??= this.names[Number(key)];
      return value;
    };
    this.view = domains.some(({ variable }) => variable.when) ? new Proxy(this.values, { get }) : this.values;
  }

  /** It throws if it reads an absent variable, since any number in its place could give a wrong optimum. */
  objective(source: Source): (x: unknown) => number {
    const formula = this.compile(compileFormula, source);
    return (x) => {
      const value = this.valueIfPresent(formula, this.valuesAt(x));
      if (value !== undefined) return value;
      const name = this.absentName!;
      // This kind of error is never skipped, which would silently rule out a part of the space.
      throw new EvaluatorError(
        `${source.label}: ${name} does not exist at ${JSON.stringify(x)}. Read it only under its condition, as in kind == "a" ? ${name} : 0.`,
      );
    };
  }

  /** A constraint that reads an absent variable is met, with the value 0. */
  constraints(sources: readonly Source[]): Constraints {
    const compiled = sources.map((source) => ({
      text: source.text,
      ...this.compile(compileConstraint, source, OUTPUT_ADVICE),
    }));
    const constraints = compiled.flatMap((each) => each.constraints);
    const equalities = compiled.flatMap((each) => each.equalities);
    const evaluate = (formulas: Formula[], values: number[]) =>
      formulas.map((formula) => this.valueIfPresent(formula, values) ?? 0);
    // A chain such as 1 <= a <= 2 gives several.
    const namesIn = (list: keyof Limits) =>
      compiled.flatMap(({ text, [list]: parts }) =>
        parts.map((_, k) => (parts.length > 1 ? `${text} (${k + 1})` : text)),
      );
    return {
      names: { constraints: namesIn('constraints'), equalities: namesIn('equalities') },
      limitsAt: (x) => {
        const values = this.valuesAt(x);
        return { constraints: evaluate(constraints, values), equalities: evaluate(equalities, values) };
      },
      missedAt: (x, tolerance) => {
        const values = this.valuesAt(x);
        const isMet = (each: Constraint) => {
          const limits = {
            constraints: evaluate(each.constraints, values),
            equalities: evaluate(each.equalities, values),
          };
          return scoreOutcome({ value: 0, ...limits }, 'minimize', tolerance).violation === 0;
        };
        return compiled.filter((each) => !isMet(each)).map(({ text }) => text);
      },
    };
  }

  private valueIfPresent(formula: Formula, values: number[]): number | undefined {
    this.absentName = undefined;
    const value = formula(values);
    return this.absentName === undefined ? value : undefined;
  }

  /** An absent number is NaN, and an absent choice of texts is none of its values. */
  private valuesAt(x: unknown): number[] {
    if (Array.isArray(x)) return x as number[];
    const { names, texts, values } = this;
    for (let i = 0; i < names.length; i++) {
      const value = (x as Record<string, number>)[names[i]];
      values[i] = texts[i]?.indexOf(value) ?? +value;
    }
    return this.view;
  }

  private compile<T>(compile: (text: string, names: string[]) => T, source: Source, advice = ''): T {
    const { text, label } = source;
    const { names, texts } = this;
    try {
      const withIndices = this.replaceTextTests(source, (name, index) => `(${name}=${index})`);
      // Outside its tests, a choice of texts must be unknown. The padding keeps the place of a fault.
      const withoutTests = this.replaceTextTests(source, (_name, _index, length) => '(0=0)'.padEnd(length));
      const numeric = names.filter((_, i) => !texts[i]);
      if (numeric.length < names.length) compile(withoutTests, numeric);
      return compile(withIndices, names);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const word = /^[\p{L}\d_]+/u.exec(text.slice(error.position))?.[0] ?? '';
      const choices = texts[names.indexOf(word)];
      const reason = choices
        ? `${word} is a choice of texts. A formula can only test it, as in ${word} == "${choices[0]}" ? 1 : 2.`
        : error.message + (error.code === 'unknown-name' ? advice : '');
      throw new OptionError(`${label}: ${reason}${excerpt(text, error.position)}`);
    }
  }

  private replaceTextTests(source: Source, replace: (name: string, index: number, length: number) => string): string {
    return source.text.replace(TEXT_TEST, (test, name: string, inDouble?: string, inSingle?: string) => {
      const choices = this.texts[this.names.indexOf(name)]?.map((value) => String(value).normalize());
      if (!choices) return test;
      const wanted = (inDouble ?? inSingle!).normalize();
      if (!choices.includes(wanted))
        complain(source, `${name} is never "${wanted}". ${advise(wanted, choices, 'It is one of')}`);
      return replace(name, choices.indexOf(wanted), test.length);
    });
  }
}
