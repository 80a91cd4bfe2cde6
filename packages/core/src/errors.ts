import type { Result } from './result.js';

const KIND = Symbol.for('@pso/core/error');
const kindOf = (error: unknown) => (error as { [KIND]?: string } | undefined)?.[KIND];

/** What an error can be given besides its cause. */
export interface PsoErrorOptions extends ErrorOptions {
  /** See {@link PsoError.code}. */
  code?: string;
  /** It is added to the end of the message. */
  advice?: string;
}

/** The base of every error that `@pso` throws. `instanceof` also works across the ESM and CommonJS builds. */
export class PsoError extends Error {
  /** The best so far, when the error stopped a run that had begun. */
  declare result?: Result<unknown>;
  /** Names the kind of fault, where a program may want to tell it from others. */
  declare code?: string;
  /** The end of the message that says what to do. An app that has other means can put its own advice in its place. */
  declare advice?: string;

  /** The message is followed by any `advice`. */
  constructor(message?: string, options: PsoErrorOptions = {}) {
    const { code, advice } = options;
    super(advice ? `${message} ${advice}` : message, options);
    if (code) this.code = code;
    if (advice) this.advice = advice;
  }

  /** Recognises the errors of another copy of this package too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // A user's subclass has no kind of its own, and gets the ordinary test.
    if (!Object.hasOwn(this.prototype, KIND)) return super[Symbol.hasInstance](value);
    return this === PsoError ? !!kindOf(value) : kindOf(value) === kindOf(this.prototype);
  }
}

/** An option, a space or an argument is not allowed. Nothing has been evaluated. */
export class OptionError extends PsoError {
  /** The keys that lead to the option, such as `['swarm', 'size']` or `['space', 'width']`, if one is at fault. */
  declare path?: (string | number)[];
  /** The start of the message, which names that option. An app can put its own name for it in its place. */
  declare label?: string;
}

/** The objective threw (see `cause`) or returned something that is not a score. */
export class ObjectiveError extends PsoError {
  /** The point that the objective was given. */
  declare x: unknown;
}

/** A plugin threw (see `cause`) or broke the contract. */
export class PluginError extends PsoError {
  /** The plugin's name. */
  declare plugin: string;
}

/** An evaluator cannot go on. It stops the run whatever `onError` and `retries` say. */
export class EvaluatorError extends PsoError {}

/** A journal cannot be opened, read or written. */
export class JournalError extends PsoError {}

for (const [name, { prototype }] of Object.entries({
  PsoError,
  OptionError,
  ObjectiveError,
  PluginError,
  EvaluatorError,
  JournalError,
})) {
  Object.assign(prototype, { name, [KIND]: name });
}
