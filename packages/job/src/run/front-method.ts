import { isDeepStrictEqual } from 'node:util';
import { isBetter, scoreValues } from '@pso/core';
import type { AsyncOptions, AsyncTarget, Evaluation, Goals, Objective, Options, Rank } from '@pso/core';
import { createFrontOptimizer, paretoFront, paretoFrontAsync } from '@pso/pareto';
import type { AsyncFrontOptions, FrontPoint, FrontProgress } from '@pso/pareto';
import { complain } from '../input/entry.js';
import type { PluginSpec } from '../input/plugin-specs.js';
import type { Job } from '../input/settings.js';
import { builtInName, describeMethod, locatePlugins } from '../load/plugins.js';
import type { Message } from '../run/messages.js';
import type { Method } from '../run/method.js';
import { pointOf } from './keeper.js';
import { pickRuleOf, referenceOf } from './preference.js';

/** The front is measured for the progress bar at most this often, and in at most this share of the time. */
const MIN_STATUS_GAP_MS = 100;
const MAX_STATUS_SHARE = 0.05;

/** The settings that go by one value, each with what to do about it. */
const OF_ONE_VALUE = {
  maximize: 'Give each objective its direction, as in --goals min,max.',
  target: 'Stop with --stall or a budget, and pick a good enough point with --limit.',
  noise: 'Let the objective average its own samples.',
};

function refuseSingleSettings(job: Job): void {
  for (const key of Object.keys(OF_ONE_VALUE) as (keyof typeof OF_ONE_VALUE)[]) {
    if (job[key] === undefined || job[key] === false) continue;
    complain(
      { label: job.labels[key]! },
      `it goes by one value, and this run has several objectives. ${OF_ONE_VALUE[key]}`,
    );
  }
}

const leavesOutSurrogate = (options: unknown) =>
  [{ without: 'surrogate' }, { without: ['surrogate'] }].some((form) =>
    isDeepStrictEqual({ ...Object(options) }, form),
  );

/** `auto` stands for the default method, and `surrogate` for its opening. The other plugins join or replace it. */
function methodOf({ plugins, labels }: Job): { plugins: PluginSpec[]; surrogate: boolean | undefined } {
  if (plugins?.length === 0) {
    complain({ label: labels.plugins! }, 'the bare swarm finds no front. The swarm for several objectives is smpso.');
  }
  const [auto, model] = ['auto', 'surrogate'].map((own) => plugins?.find(({ name }) => builtInName(name) === own));
  if (model?.options !== undefined) complain(model, "the surrogate's options are for one objective.");
  const hasOptions = auto?.options !== undefined;
  if (hasOptions && (model || !leavesOutSurrogate(auto.options))) {
    complain(auto, "auto's options are for one objective, except for without=surrogate alone.");
  }
  return {
    plugins: plugins?.filter((plugin) => plugin !== auto && plugin !== model) ?? [],
    surrogate: model ? true : hasOptions ? false : undefined,
  };
}

/** A run with several objectives, in the run's thread. It refuses the settings that do not suit it. */
export class FrontRun implements Method {
  private readonly plugins: PluginSpec[];
  private readonly surrogate: boolean | undefined;
  private readonly reference: number[] | undefined;
  private nextStatusAt = 0;
  /** Of the evaluations that were shared. */
  private nearest: Rank = { value: Infinity, violation: Infinity };

  constructor(
    private readonly job: Job,
    private readonly goals: Goals,
    private readonly showsProgress: boolean,
    private readonly send: (message: Message) => void,
  ) {
    refuseSingleSettings(job);
    ({ plugins: this.plugins, surrogate: this.surrogate } = methodOf(job));
    this.reference = referenceOf(job, goals);
    // A slip in these must not come to light only after the run.
    pickRuleOf(job, goals);
  }

  title(name: string): string {
    return name;
  }

  describe(hasOwnMethod = false): string {
    const names = describeMethod(this.plugins, true);
    return hasOwnMethod ? names : ['pareto', names].filter(Boolean).join(' + ');
  }

  locatePlugins() {
    return locatePlugins(this.plugins);
  }

  run(objective: Objective<unknown>, options: Options) {
    return paretoFront(objective as never, this.withOwn(options));
  }

  runAsync(target: AsyncTarget<unknown>, options: AsyncOptions) {
    return paretoFrontAsync(target as never, this.withOwn(options));
  }

  /** Lets the main thread follow the front, for a run that has to be cut off. */
  share(evaluation: Evaluation<unknown>): void {
    const mayBeNearestMiss = this.nearest.violation > 0 && !evaluation.failed;
    if (!evaluation.improved && !mayBeNearestMiss) return;
    const candidate = pointOf(evaluation as FrontPoint<unknown>);
    const score = scoreValues(candidate, this.goals, this.job.equalityTolerance);
    const isNearer = isBetter(score, this.nearest);
    if (isNearer) this.nearest = score;
    if (isNearer || evaluation.improved) this.send({ candidate });
  }

  /** The same for the known evaluations. */
  shareKnown({ space, initial, known, equalityTolerance }: Options): void {
    if (!known) return;
    const options = { space, initial, known, equalityTolerance, goals: this.goals } as AsyncFrontOptions;
    const { front, nearestMiss } = createFrontOptimizer(options).result();
    for (const candidate of nearestMiss ? [nearestMiss] : front) this.send({ candidate });
  }

  private withOwn(options: AsyncOptions): AsyncFrontOptions {
    const { goals, reference, surrogate, job } = this;
    const onProgress = this.showsProgress ? (progress: FrontProgress<unknown>) => this.sendStatus(progress) : undefined;
    return { ...options, goals, reference, surrogate, frontSize: job.frontSize, onProgress } as AsyncFrontOptions;
  }

  private sendStatus(state: FrontProgress<unknown>): void {
    const startedAt = performance.now();
    if (startedAt < this.nextStatusAt) return;
    const { front, hypervolume, evaluations, progress } = state;
    this.send({ front: { size: front.length, hypervolume, evaluations, progress } });
    this.nextStatusAt = startedAt + Math.max(MIN_STATUS_GAP_MS, (performance.now() - startedAt) / MAX_STATUS_SHARE);
  }
}
