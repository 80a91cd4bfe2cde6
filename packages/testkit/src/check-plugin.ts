import { option, PsoError, readOptions, type Plugin } from '@pso/core';
import { checks, type CheckName } from './checks.js';
import { Breach } from './trial.js';

/** The options of {@link checkPlugin}. */
export interface CheckOptions {
  /** The budget of each run, from 100 to 100,000. Raise it for a plugin that acts late or rarely. Default 500. */
  evaluations?: number;
  /** The seed of each run. Default 1. */
  seed?: number;
  /** Checks to leave out. Default none. */
  skip?: readonly CheckName[];
}

/** One check that a plugin failed. */
export interface CheckFailure {
  /** The check's name. */
  check: CheckName;
  /** What happened, and on which problem. */
  problem: string;
  /** What to change. */
  advice: string;
}

/** A plugin failed {@link checkPlugin}. `cause` is the first error that a run threw, if any did. */
export class ContractError extends PsoError {
  /** `ContractError`. */
  override name = 'ContractError';
  /** The checks that failed, in the order in which they ran. */
  declare failures: CheckFailure[];
}

const isPlugin = (value: Partial<Plugin> | undefined) =>
  typeof value?.name === 'string' && typeof value.setup === 'function';

/**
 * Checks a plugin against the contract. Resolves to the names of the checks that it passed, or rejects with a
 * {@link ContractError} that says what to change. Given a factory rather than a plugin, it can tell state that leaks
 * between runs from randomness.
 */
export async function checkPlugin(plugin: Plugin | (() => Plugin), options?: CheckOptions): Promise<CheckName[]> {
  const names = Object.keys(checks) as CheckName[];
  const { evaluations, seed, skip } = readOptions('checkPlugin', options, {
    evaluations: option.integer(500, { min: 100, max: 1e5 }),
    seed: option.integer(1),
    skip: option.custom<readonly CheckName[]>([], 'an array of names of checks', Array.isArray),
  });
  for (const name of skip) option.oneOf('runs', names)(name, 'checkPlugin: each of skip');
  const create = typeof plugin === 'function' ? plugin : () => plugin;
  const { name } = option.custom<Plugin>(
    plugin as Plugin,
    'an object with a name and a setup function, or a function that returns one',
    (value) => isPlugin(value as Plugin),
  )(create() ?? null, 'checkPlugin: the plugin');

  const passed: CheckName[] = [];
  const failures: CheckFailure[] = [];
  const unmet = new Set<CheckName>();
  let cause: unknown;
  for (const check of names) {
    const { advice, needs = [] } = checks[check];
    if (unmet.has('runs') || needs.some((need) => unmet.has(need))) unmet.add(check);
    if (unmet.has(check) || skip.includes(check)) continue;
    try {
      await checks[check].run({ create, seed, maxEvaluations: evaluations });
      passed.push(check);
    } catch (error) {
      if (!(error instanceof Breach)) throw error;
      failures.push({ check, problem: error.message, advice });
      unmet.add(check);
      cause ??= error.cause;
    }
  }
  if (!failures.length) return passed;

  const details = failures.map(({ check, problem, advice }) => `\n\n[${check}] ${problem}\n  ${advice}`);
  const message = `Plugin "${name}" failed ${failures.length} of the contract's checks.${details.join('')}`;
  throw Object.assign(new ContractError(message, { cause }), { failures });
}
