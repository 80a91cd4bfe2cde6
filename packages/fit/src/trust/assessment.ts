import type { Settings } from '../options.js';
import type { Problem } from '../problem.js';
import type { Solved } from '../search/robust.js';
import { solve } from '../search/solve.js';
import { Estimate } from '../statistics/estimate.js';
import { findingsOn, type Finding } from './caveats.js';
import { rivalsAmong, type Rival } from './rivals.js';

/** A fit, its errors, and all that speaks against them. */
export interface Assessment {
  solved: Solved;
  estimate: Estimate;
  rivals: Rival[];
  findings: Finding[];
}

export function fitAndAssess(problem: Problem, settings: Settings): Assessment {
  const solved = solve(problem, settings);
  const estimate = new Estimate(solved.problem, solved.best, settings);
  const rivals = rivalsAmong(solved.ends, estimate);
  return { solved, estimate, rivals, findings: findingsOn(estimate, rivals, solved) };
}
