import type { SavedOutcome } from '../fronts/settle.js';
import type { ProblemInfo } from '../results.js';
import type { Task } from '../run/execute.js';
import type { Plan } from '../run/plan.js';
import type { Refusal } from '../run/refusal.js';

/** What a study tells a runner's process: the plan first, then one task at a time. */
export type Request = { plan: Plan; worker: number } | { task: Task } | { asksOfHangUp: true } | { stop: true };

/** The answer to a request. `death` says why no other will come. */
export interface Reply {
  problems?: ProblemInfo[];
  refusal?: Refusal;
  outcome?: SavedOutcome;
  death?: string;
  /** Whether the process has ever got SIGHUP. */
  hasHungUp?: boolean;
  /** No answer, but what a module has printed. The study's process may have redirected its own standard output. */
  output?: Uint8Array;
  /** No answer, but what a problem has passed to its `warn`. */
  warning?: string;
}
