// A journal gets each evaluation as it finishes. The run takes in a batch's in the order of its points, so one that
// never finishes holds back all that follow it.
import { createTally, decodeOutcome, type Result } from '@pso/core';
import type { Job } from '@pso/job/settings';
import type { JournalSummary } from '@pso/node';
import type { FrontPoint } from '@pso/pareto';
import { FrontKeeper, pointOf } from '../front/keeper.js';
import { recordJournal, type RecordedJournal } from '../output/recorded-journal.js';
import type { RunFacts } from '../output/result.js';
import type { AnyResult, Course, FoundFront } from './messages.js';

/** As for a resumed run, this part gets the records of which it is not known who asked for them. */
const JOURNAL_PART = 'journal';

function courseOf(summary: JournalSummary, result?: AnyResult): Course {
  const { evaluations, failures, iterations, header, steps, stoppedEarly, stepsSaved } = summary;
  const { seed = header.seed, batchSize = header.batchSize, stopReason = 'aborted', known } = result ?? {};
  const parts = result?.parts.map((part) => ({ ...part })) ?? [];
  let part = parts.find(({ name }) => name === JOURNAL_PART);
  if (!part) parts.push((part = { name: JOURNAL_PART, evaluations: 0, improvements: 0, gain: 0 }));
  part.evaluations += evaluations - (result?.evaluations ?? 0);
  return {
    evaluations,
    failures,
    iterations,
    stopReason,
    seed,
    batchSize,
    parts,
    known,
    steps,
    stoppedEarly,
    stepsSaved,
  };
}

/** The run's own best may be a known evaluation, which no journal holds. */
function bestOf(result: Result<unknown> | undefined, { best }: JournalSummary, job: Job) {
  const tally = createTally<Pick<Result<unknown>, 'x' | 'value' | 'feasible'>>({
    goal: job.maximize ? 'maximize' : 'minimize',
    equalityTolerance: job.equalityTolerance,
  });
  for (const point of [result, best]) if (point) tally.add(point);
  const winner = tally.best;
  return winner && { x: winner.x, value: winner.value, ...decodeOutcome(winner), feasible: winner.feasible };
}

function keeperOf(result: FoundFront | undefined, { frontSize, equalityTolerance }: Job, { goals }: RunFacts) {
  if (!goals) return undefined;
  const keeper = new FrontKeeper({ goals, frontSize, equalityTolerance });
  for (const point of result?.nearestMiss ? [result.nearestMiss] : (result?.front ?? [])) keeper.add(point);
  return keeper;
}

/** The result of a run that was cut off, with what only its journal has. It gives `facts` a recording to match. */
export function catchUpWithJournal(result: AnyResult | undefined, job: Job, facts: RunFacts): AnyResult | undefined {
  const keeper = keeperOf(result as FoundFront | undefined, job, facts);
  let recorded: RecordedJournal;
  try {
    recorded = recordJournal(job.journal!, (entry) => keeper?.add(pointOf(entry as FrontPoint<unknown>)));
  } catch {
    // The run may not have got as far as its journal. What it had in hand still stands.
    return result;
  }
  const { summary, recording } = recorded;
  const isBehind = summary.evaluations > (result?.evaluations ?? 0);
  if (isBehind || !facts.recording) facts.recording = recording;
  if (!isBehind) return result;
  const course = courseOf(summary, result);
  if (keeper) return keeper.result(course);
  const best = bestOf(result as Result<unknown> | undefined, summary, job);
  return best && { ...best, ...course };
}
