import { OptionError, type Outcome, type Space, type Variable } from '@pso/core';
import { compileConstraint, compileFormula, FormulaError } from '@pso/formula';
import type { Source } from '../input/settings.js';

const EXCERPT_REACH = 40;

/** The formula around a fault, with a mark under it. */
export function excerpt({ formula, position }: Pick<FormulaError, 'formula' | 'position'>): string {
  const from = Math.max(0, position - EXCERPT_REACH);
  const shown = formula.slice(from, position + EXCERPT_REACH).replace(/[\s\p{C}]/gu, ' ');
  return `\n  ${shown}\n  ${' '.repeat(position - from)}^`;
}

const holdsText = (variable: unknown) => {
  const given = variable as Variable;
  return (
    given?.type === 'choice' && given.values.some((value) => typeof value !== 'number' && typeof value !== 'boolean')
  );
};

/** Compiles formulas over the variables of a space. The coordinates of an array space are called x1, x2, …. */
export class Formulas {
  private readonly names: string[];
  private readonly textNames: string[];
  /** Reused, since a formula keeps nothing. */
  private readonly values: number[];

  constructor(space: Space) {
    const named = Array.isArray(space) ? [] : Object.entries(space);
    this.textNames = named.filter(([, variable]) => holdsText(variable)).map(([name]) => name);
    this.names = Array.isArray(space)
      ? space.map((_, i) => `x${i + 1}`)
      : Object.keys(space).filter((name) => !this.textNames.includes(name));
    this.values = this.names.map(() => 0.5);
  }

  objective(source: Source): (x: unknown) => number {
    const formula = this.compile(compileFormula, source);
    return (x) => formula(this.valuesAt(x));
  }

  /** Gives a point's constraints, to be added to its outcome with {@link withLimits}. */
  limits(sources: readonly Source[]): (x: unknown) => Limits {
    const compiled = sources.map((source) => this.compile(compileConstraint, source));
    const constraints = compiled.flatMap((constraint) => constraint.constraints);
    const equalities = compiled.flatMap((constraint) => constraint.equalities);
    return (x) => {
      const values = this.valuesAt(x);
      return { constraints: constraints.map((g) => g(values)), equalities: equalities.map((h) => h(values)) };
    };
  }

  private valuesAt(x: unknown): number[] {
    if (Array.isArray(x)) return x as number[];
    const { names, values } = this;
    for (let i = 0; i < names.length; i++) values[i] = +(x as Record<string, number>)[names[i]];
    return values;
  }

  private compile<T>(compile: (text: string, names: string[]) => T, { text, label }: Source): T {
    try {
      return compile(text, this.names);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const word = /^[\p{L}\d_]+/u.exec(text.slice(error.position))?.[0] ?? '';
      const reason = this.textNames.includes(word)
        ? `${word} is a choice of texts, and a formula takes only numbers.`
        : error.message;
      throw new OptionError(`${label}: ${reason}${excerpt(error)}`);
    }
  }
}

export type Limits = { constraints: number[]; equalities: number[] };

/** An outcome with more constraints after its own. What is no outcome is left for core to refuse. */
export function withLimits(outcome: Outcome, limits: Limits): Outcome {
  if (typeof outcome === 'number')
    return { value: outcome, constraints: limits.constraints, equalities: limits.equalities };
  if (Object.prototype.toString.call(outcome) !== '[object Object]') return outcome;
  const { constraints = [], equalities = [] } = outcome;
  if (![constraints, equalities].every(Array.isArray)) return outcome;
  return {
    ...outcome,
    constraints: [...constraints, ...limits.constraints],
    equalities: [...equalities, ...limits.equalities],
  };
}
