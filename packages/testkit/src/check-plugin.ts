import { option, PsoError, readOptions, refuseExtraArguments, type Plugin } from '@pso/core';
import { checks, survey, type CheckName } from './checks.js';
import { Breach, type Subject } from './watched-run.js';

/** The options of {@link checkPlugin}. */
export interface CheckOptions {
  /** The budget of each run, from 100 to 100,000. Raise it for a plugin that acts late or rarely. Default 500. */
  evaluations?: number | undefined;
  /** The seed of each run. Default 1. */
  seed?: number | undefined;
  /** Checks to leave out. Default none. */
  skip?: readonly CheckName[] | undefined;
  /**
   * Makes any plugin fail for the checks from `unasked` to `departure`. Otherwise only one that has `search` or
   * `observe`, or reads `context.schedule`, does. Default `false`.
   */
  strict?: boolean | undefined;
  /** Adds the check `extremes`: huge, tiny and infinite values, constraints and residuals. Default `false`. */
  extremes?: boolean | undefined;
  /** How many objectives each run has, up to 10. With more than one, it checks a method for fronts. Default 1. */
  objectives?: number | undefined;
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

/** Runs a check in each role that the plugin can have, and gives the first thing that is wrong. */
async function findBreach(check: CheckName, roles: readonly Subject[]): Promise<Breach | undefined> {
  for (const subject of roles) {
    try {
      await checks[check].run(subject);
    } catch (error) {
      if (!(error instanceof Breach)) throw error;
      if (subject.isLocal) error.message += ' It ran as a local search there.';
      return error;
    }
  }
  return undefined;
}

/**
 * Checks a plugin against the contract. Resolves to the names of the checks that it passed, or rejects with a
 * {@link ContractError} that says what to change. Given a factory rather than a plugin, it can tell state that leaks
 * between runs from randomness.
 */
export async function checkPlugin(plugin: Plugin | (() => Plugin), options?: CheckOptions): Promise<CheckName[]> {
  refuseExtraArguments('checkPlugin', arguments, 2);
  const names = Object.keys(checks) as CheckName[];
  const { evaluations, seed, skip, strict, extremes, objectives } = readOptions('checkPlugin', options, {
    evaluations: option.integer(500, { min: 100, max: 1e5 }),
    seed: option.integer(1),
    skip: option.custom<readonly CheckName[]>([], 'an array of names of checks', Array.isArray),
    strict: option.boolean(false),
    extremes: option.boolean(false),
    objectives: option.integer(1, { min: 1, max: 10 }),
  });
  for (const name of skip) option.oneOf('runs', names)(name, 'checkPlugin: each of skip');
  const create = typeof plugin === 'function' ? plugin : () => plugin;
  const { name } = option.custom<Plugin>(
    plugin as Plugin,
    'an object with a name and a setup function, or a function that returns one',
    (value) => isPlugin(value as Plugin),
  )(create() ?? null, 'checkPlugin: the plugin');

  const subject = { create, seed, maxEvaluations: evaluations, objectives, isLocal: false };
  const { hookNames, readsSchedule } = survey(subject);
  const hasBothSearches = hookNames.has('search') && hookNames.has('localSearch');
  const roles = hasBothSearches ? [subject, { ...subject, isLocal: true }] : [subject];
  const isHeldToAll = strict || objectives > 1 || readsSchedule || hookNames.has('search') || hookNames.has('observe');

  const passed: CheckName[] = [];
  const failures: CheckFailure[] = [];
  const unmet = new Set<CheckName>();
  let cause: unknown;
  for (const check of names) {
    const { advice, needs = [], isLater, suits } = checks[check];
    if (suits && !suits(objectives)) continue;
    // A plugin that has passed without this check, even with `strict`, must go on passing.
    if (check === 'extremes' && !extremes) continue;
    if (unmet.has('runs') || needs.some((need) => unmet.has(need))) unmet.add(check);
    if (unmet.has(check) || skip.includes(check)) continue;
    const breach = await findBreach(check, roles);
    if (!breach) {
      passed.push(check);
      continue;
    }
    unmet.add(check);
    if (isLater && !isHeldToAll) continue;
    failures.push({ check, problem: breach.message, advice });
    cause ??= breach.cause;
  }
  if (!failures.length) return passed;

  const details = failures.map(({ check, problem, advice }) => `\n\n[${check}] ${problem}\n  ${advice}`);
  const message = `Plugin "${name}" failed ${failures.length} of the contract's checks.${details.join('')}`;
  throw Object.assign(new ContractError(message, { cause }), { failures });
}
