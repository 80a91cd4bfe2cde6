import { createSpace, EvaluatorError, OptionError, suggest } from '@pso/core';
import type { ChoiceValue, Domain, SearchSpace, SpaceDescription } from '@pso/core';
import { quote } from '../support.js';
import { FACT_NAMES, type Evaluation, type Facts } from './evaluation.js';
import { formatValue, parseFormat, type Format } from './format.js';

/** Text in double braces, which may be an escape, or else in single ones. */
export const BRACES = /\{\{([^{}]+)\}\}|\{([^{}]+)\}/g;

/** What a placeholder such as `{R1:10.4f}` stands for. */
export interface Field {
  name: string;
  /** `undefined` for a fact such as `{pso.worker}`. */
  variable: Domain | undefined;
  /** The values that the variable's text is checked with: its bounds or its choices. */
  extremes: readonly ChoiceValue[];
  textFor(evaluation: Facts & Partial<Evaluation>): string;
}

const MAX_LISTED_NAMES = 10;

function extremesOf(variable: Domain | undefined): readonly ChoiceValue[] {
  if (!variable) return [];
  return variable.values ?? [variable.lower, variable.upper].filter(Number.isFinite);
}

/** A variable that is not active is absent from its point. */
const valueIn = (x: unknown, name: string) =>
  Object.hasOwn(x as object, name) ? (x as Record<string, ChoiceValue>)[name] : undefined;

/** The names that may stand in braces in one run: a space's variables, or their indices, and the facts. */
export class Placeholders {
  private readonly names: string[];
  private readonly space: SearchSpace;
  private readonly facts = new Map(FACT_NAMES.map((name) => [`pso.${name}`, name]));
  private readonly used = new Set<string>();
  /** What stood in braces and was left as text, to suggest what a misspelling meant. */
  private readonly unknown = new Set<string>();

  constructor(
    space: SpaceDescription,
    private readonly warn: (message: string) => void,
  ) {
    this.space = createSpace(space);
    this.names = this.space.domains.map(({ name }) => name);
  }

  has(name: string): boolean {
    return !!this.space.domain(name) || this.facts.has(name);
  }

  /** Whether this text, in braces, is a placeholder. */
  accepts(text: string): boolean {
    return this.has(text) || !!this.split(text)?.format;
  }

  /** The field for a text in braces, or `undefined` if it is none. `place` names the file or argument in a message. */
  field(text: string, place: string): Field | undefined {
    const parts = this.has(text) ? { name: text, format: undefined } : this.split(text);
    if (!parts) {
      this.unknown.add(text.split(':')[0]);
      return undefined;
    }
    const label = `{${text}} in ${place}`;
    if (!this.accepts(text)) {
      this.warn(`${label} stays as it is, since no format such as 10.4f, .3e or 5d follows the colon.`);
      return undefined;
    }
    this.used.add(parts.name);
    return this.makeField(parts.name, parts.format, label);
  }

  /** What to tell someone who wrote `{name}`, which is no variable. */
  adviceOn(name: string): string {
    const { names } = this;
    if (!this.space.names) return `The variables are {0} to {${names.length - 1}}.`;
    const nearest = suggest(name, names);
    return nearest ? `Did you mean {${nearest}}?` : `The variables are ${quote(names.join(', '))}.`;
  }

  warnOfUnused(): void {
    const unused = this.names.filter((name) => !this.used.has(name));
    if (!unused.length) return;
    const listed = unused.slice(0, MAX_LISTED_NAMES).map((name) => `{${name}}`);
    const more = unused.length > listed.length ? ` and ${unused.length - listed.length} more` : '';
    const nearest = this.space.names && suggest(unused[0], [...this.unknown]);
    const advice = nearest ? ` Is {${nearest}} meant to be ${listed[0]}?` : '';
    const them = unused.length > 1 ? 'them' : 'it';
    this.warn(
      `No template or argument holds ${listed.join(', ')}${more}, so the program gets ${them} only on standard input.${advice}`,
    );
  }

  /** A known name, a colon and a word. `{x: 1}` has a space, and is data. */
  private split(text: string): { name: string; format: Format | undefined } | undefined {
    const colon = text.lastIndexOf(':');
    const [name, word] = [text.slice(0, colon), text.slice(colon + 1)];
    return colon > 0 && this.has(name) && /^\S+$/.test(word) ? { name, format: parseFormat(word) } : undefined;
  }

  private makeField(name: string, format: Format | undefined, label: string): Field {
    const variable = this.space.domain(name);
    const write = (value: ChoiceValue | undefined, Fault: typeof OptionError | typeof EvaluatorError) => {
      try {
        return formatValue(value, format);
      } catch (cause) {
        throw new Fault(`Cannot fill in ${label}: ${(cause as Error).message}`);
      }
    };
    // A field that is too narrow nearly always shows at a bound, and is then found before any work is spent.
    const extremes = extremesOf(variable);
    for (const value of extremes) {
      const text = write(value, OptionError);
      if (format?.type === 'f' && value !== 0 && Number(text) === 0) {
        this.warn(`${label} rounds ${value} to 0. Give it more digits, or an exponent, as in {${name}:.6e}.`);
      }
    }
    const valueOf = (evaluation: Facts & Partial<Evaluation>) =>
      variable ? valueIn(evaluation.x, name) : evaluation[this.facts.get(name)!];
    return { name, variable, extremes, textFor: (evaluation) => write(valueOf(evaluation), EvaluatorError) };
  }
}
