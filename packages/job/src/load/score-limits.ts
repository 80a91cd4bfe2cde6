// A program's evaluator adds a constraint for each `--score-limit`, so that it can rank its folders, also on a queue's
// worker. A run takes those off again and works them out from `info`, so that they may change.
import { withoutLast, type AsyncTarget, type Evaluator, type Limits } from '@pso/core';
import { parseScoreLimit, type ScoreLimit } from '@pso/node';
import { quote } from '@pso/table/text';
import type { Job } from '../input/job-options.js';
import { wrapCalls } from '../run/wrap-calls.js';
import { hasFinalValue } from './outcome-numbers.js';

/** The limits of a job's `--score-limit`. */
export class ScoreLimits {
  readonly list: ScoreLimit[];
  private readonly label: string;

  constructor({ scoreLimits = [], labels }: Job) {
    this.label = labels.scoreLimits ?? 'scoreLimits';
    this.list = scoreLimits.map((text) => parseScoreLimit(text, this.label));
  }

  /** The run's option `limits`. A failure has no readings, and gets NaN. */
  readonly limitsAt = (_x: unknown, info?: unknown): Required<Limits> => ({
    constraints: this.list.map((limit) => limit.excessOf(limit.readingIn(info) ?? NaN)),
    equalities: [],
  });

  /** The evaluator of the job's program, giving only the program's own constraints. */
  takenOff(evaluator: AsyncTarget<unknown>): AsyncTarget<unknown> {
    return wrapCalls(evaluator as Evaluator<unknown>, (evaluate) => async (x, context, stepLimits) => {
      const outcome = await evaluate(x, context, stepLimits);
      if (typeof outcome === 'number') return outcome;
      const last = Object.values(outcome.constraints ?? []).slice(-this.list.length);
      // A worker that was given the queue's name may have other limits, which then hold too.
      const areOurs = this.limitsAt(x, outcome.info).constraints.every((excess, k) => Object.is(excess, last[k]));
      return areOurs ? withoutLast(outcome, { constraints: last.length, equalities: 0 }) : outcome;
    });
  }

  /** Why the stored evaluations of a file cannot be judged by these limits, if they cannot. */
  whyUnjudged(evaluations: Iterable<{ x: unknown; info?: unknown }>, file: string): string | undefined {
    for (const evaluation of evaluations) {
      const lacking = this.list.find((limit) => limit.readingIn(evaluation.info) === undefined);
      if (!lacking || !hasFinalValue(evaluation)) continue;
      const place = `${quote(`info.${lacking.label.name}`)} at ${JSON.stringify(evaluation.x)}`;
      return `${this.label}: ${file} has no number ${place}, so that point cannot be judged.`;
    }
    return undefined;
  }
}
