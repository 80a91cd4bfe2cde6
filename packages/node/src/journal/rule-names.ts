// The `pso` command's rules give lists of numbers. A journal keeps their texts once, for whoever shows those.
import { isObject } from '../support.js';

/** What to call the last constraints and equalities of each evaluation. */
export interface RuleNames {
  /** One for each of the last constraints. */
  constraints: string[];
  /** One for each of the last equalities. */
  equalities: string[];
}

/** A resumed run had other rules, or none. */
export type RulesNote = { event: 'rules' } & Partial<RuleNames>;

const areTexts = (list: unknown): list is string[] =>
  Array.isArray(list) && list.every((item) => typeof item === 'string');

export function readRuleNames(json: unknown): RuleNames | undefined {
  if (!isObject(json)) return undefined;
  const { constraints, equalities } = json;
  return areTexts(constraints) && areTexts(equalities) ? { constraints, equalities } : undefined;
}

export const readRulesNote = (json: unknown): RulesNote => ({ event: 'rules', ...readRuleNames(json) });
