import { option } from '@pso/core';
import { settle, withoutStages, type SavedOutcome, type SavedRecord } from '../fronts/settle.js';
import type { ProblemInfo, RunRecord, StudyResults } from '../results.js';
import type { Task } from './execute.js';
import type { Plan } from './plan.js';

/** How far a study has come. */
export interface StudyProgress {
  /** The runs that are done, resumed and failed ones included. */
  finished: number;
  /** The runs of the whole study. */
  total: number;
  /** The runs that were taken from saved results. */
  resumed: number;
  /** The runs that threw. */
  failed: number;
  /** Milliseconds since the first run began. */
  elapsedMs: number;
  /** An estimate of the milliseconds left, once a run has been timed. */
  remainingMs?: number;
  /** The run that has just finished. The first call has none. One that is `scaledByRuns` has no value or curve yet. */
  run?: RunRecord;
}

/** The options of `runStudy`. */
export interface RunOptions {
  /** Called once before the first run, and after each run. */
  onProgress?: ((progress: StudyProgress) => void) | undefined;
  /** Gets each different message that a problem passes to its `warn`, once. Default `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
  /** Aborting it ends the study with the runs that have finished, and with `complete: false`. */
  signal?: AbortSignal | undefined;
}

function readWarningListener(value: unknown, label: string): (message: string) => void {
  const isFunction = (given: unknown) => typeof given === 'function';
  // eslint-disable-next-line no-console -- A warning must be seen, and this also runs in a browser.
  const toConsole = (message: string) => console.warn(message);
  const listener = option.custom<typeof toConsole>(toConsole, 'a function', isFunction)(value, label);
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) listener(message);
    given.add(message);
  };
}

export const runRules = {
  onWarning: readWarningListener,
  onProgress: option.custom<RunOptions['onProgress']>(undefined, 'a function', (value) => typeof value === 'function'),
  signal: option.custom<RunOptions['signal']>(undefined, 'an AbortSignal', (value) => 'aborted' in Object(value)),
};

/** Seed by seed, so that an interrupted study is still paired, and every cell is timed early. */
export const tasksOf = ({ seeds, problems, methods }: Plan): Task[] =>
  seeds.flatMap((seed) => problems.flatMap((_, problem) => methods.map((_, method) => ({ problem, method, seed }))));

export function emptyResults({ name, settings, methods, baseline, seeds }: Plan): StudyResults {
  const labels = methods.map((method) => method.name);
  return { name, settings, problems: [], methods: labels, baseline, seeds, runs: [], complete: false };
}

/** One method on one problem. */
interface Cell {
  runs: Map<number, SavedRecord>;
  /** A guess at a run's cost, for as long as none is timed. */
  weight: number;
  timedRuns: number;
  timedMs: number;
}

/** Hands out a study's runs, and gathers their outcomes in an order that does not depend on who finishes first. */
export class Schedule {
  readonly pending: Task[] = [];
  private readonly cells: Cell[][];
  private readonly counts = { finished: 0, total: 0, resumed: 0, failed: 0 };
  private readonly startedAt = performance.now();

  constructor(
    private readonly plan: Plan,
    private readonly problems: ProblemInfo[],
    private readonly onProgress: RunOptions['onProgress'],
    saved: (task: Task) => SavedOutcome | undefined = () => undefined,
  ) {
    this.cells = problems.map(({ dimension, maxEvaluations, maxIterations }) => {
      const weight = dimension * (maxEvaluations ?? 20 * maxIterations!);
      return plan.methods.map(() => ({ runs: new Map(), weight, timedRuns: 0, timedMs: 0 }));
    });
    for (const task of tasksOf(plan)) {
      const outcome = saved(task);
      if (outcome) this.keep(task, outcome);
      else this.pending.push(task);
    }
    this.counts.resumed = this.counts.finished;
    this.counts.total = this.counts.finished + this.pending.length;
    onProgress?.({ ...this.counts, elapsedMs: 0 });
  }

  finish(task: Task, outcome: SavedOutcome, durationMs: number): void {
    const run = withoutStages(this.keep(task, outcome));
    const cell = this.cells[task.problem][task.method];
    cell.timedRuns++;
    cell.timedMs += durationMs;
    if (!this.onProgress) return;
    const elapsedMs = performance.now() - this.startedAt;
    this.onProgress({ ...this.counts, elapsedMs, remainingMs: elapsedMs * this.workLeft(), run: structuredClone(run) });
  }

  results(): StudyResults {
    const { seeds } = this.plan;
    const settled = this.problems.map((problem, p) => {
      const runs = this.cells[p].flatMap((cell) => seeds.flatMap((seed) => cell.runs.get(seed) ?? []));
      return settle(problem, runs);
    });
    return {
      ...emptyResults(this.plan),
      problems: settled.map(({ problem }) => problem),
      runs: settled.flatMap(({ runs }) => runs),
      complete: this.counts.finished === this.counts.total,
    };
  }

  private keep({ problem, method, seed }: Task, outcome: SavedOutcome): SavedRecord {
    const run = { problem: this.problems[problem].name, method: this.plan.methods[method].name, seed, ...outcome };
    this.cells[problem][method].runs.set(seed, run);
    this.counts.finished++;
    if (outcome.error !== undefined) this.counts.failed++;
    return run;
  }

  /** The work that is left, as a multiple of the work that was timed. */
  private workLeft(): number {
    let [timedMs, timedWeight, leftMs, untimedWeight] = [0, 0, 0, 0];
    for (const row of this.cells) {
      for (const cell of row) {
        const left = this.plan.seeds.length - cell.runs.size;
        timedMs += cell.timedMs;
        timedWeight += cell.timedRuns * cell.weight;
        if (cell.timedRuns) leftMs += (left * cell.timedMs) / cell.timedRuns;
        else untimedWeight += left * cell.weight;
      }
    }
    return (timedMs && leftMs / timedMs) + untimedWeight / timedWeight;
  }
}
