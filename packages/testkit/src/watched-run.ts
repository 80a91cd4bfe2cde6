import {
  createOptimizer,
  createRandom,
  minimize,
  minimizeAsync,
  PluginError,
  severalObjectives,
  type AnyOutcome,
  type Options,
  type Plugin,
  type SeveralOutcome,
  type SeveralRuns,
} from '@pso/core';
import type { Scenario } from './scenarios.js';
import { withObjectives } from './several.js';
import { Watcher, type WatchOptions } from './watcher.js';

/** What a check found wrong. Any other error is a fault of the kit or its caller. */
export class Breach extends Error {}

/** The plugin being checked, and the settings of its runs. */
export interface Subject extends WatchOptions {
  readonly create: () => Plugin;
  readonly seed: number;
  readonly maxEvaluations: number;
  readonly objectives: number;
}

function driversFor(objectives: number): SeveralRuns {
  if (objectives === 1) return { run: minimize, runAsync: minimizeAsync, createOptimizer } as SeveralRuns;
  const goals = Array.from({ length: objectives }, () => 'minimize' as const);
  // The kit does not judge what a method finds, so it keeps no front.
  const archive = { offer: () => false, hasGained: () => true };
  return severalObjectives({ name: 'checkPlugin', goals, archive });
}

/** One watched run of a plugin on a scenario, which can be driven in each of core's ways. */
export class WatchedRun {
  readonly watcher: Watcher;
  /** Every point evaluated, in the search's order. */
  readonly points: number[][] = [];
  private readonly options: Options;
  private readonly objective: (x: object) => SeveralOutcome;
  private readonly drivers: SeveralRuns;
  private readonly title: string;

  constructor(subject: Subject, scenario: Scenario, plugin = subject.create()) {
    const { objectives, seed, maxEvaluations } = subject;
    const { title, objective, companions = [], ...options } = withObjectives(scenario, objectives);
    const valuesOf = (x: object) => Object.values(x) as number[];
    this.title = title;
    this.watcher = new Watcher(plugin, subject);
    this.drivers = driversFor(objectives);
    this.objective = (x) => objective(valuesOf(x)) as SeveralOutcome;
    this.options = {
      batchSize: 1,
      seed,
      maxEvaluations,
      ...options,
      plugins: [...companions, this.watcher.plugin],
      onEvaluation: ({ x }) => this.points.push(valuesOf(x)),
    };
  }

  runSync(): this {
    this.guard(() => this.drivers.run(this.objective, this.options));
    return this;
  }

  /** The evaluations of a batch finish out of order. */
  async runAsync(): Promise<this> {
    let calls = 0;
    const objective = async (x: object) => {
      for (let ticks = (calls++ * 3) % 5; ticks > 0; ticks--) await Promise.resolve();
      return this.objective(x);
    };
    await this.drivers.runAsync(objective, { ...this.options, concurrency: 3 }).catch((error) => this.fail(error));
    return this;
  }

  /** Starts an ask/tell run. The function that it returns tells one batch, in reverse, and says whether more remain. */
  startAskTell(): () => boolean {
    const optimizer = this.guard(() => this.drivers.createOptimizer(this.options));
    return () =>
      this.guard(() => {
        for (const trial of optimizer.ask().reverse()) optimizer.tell(trial, this.objective(trial.x) as AnyOutcome);
        return !optimizer.done;
      });
  }

  /** Runs with the `steady` schedule. The seed fixes the order in which the evaluations finish. */
  runSteady(): this {
    const order = createRandom(this.options.seed ?? 0, 'order of finishing');
    this.guard(() => {
      const optimizer = this.drivers.createOptimizer({ ...this.options, schedule: 'steady' });
      const out = optimizer.ask();
      while (!optimizer.done) {
        const [trial] = out.splice(order.integer(out.length), 1);
        optimizer.tell(trial, this.objective(trial.x) as AnyOutcome);
        out.push(...optimizer.ask());
      }
    });
    return this;
  }

  private guard<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      return this.fail(error);
    }
  }

  private fail(error: unknown): never {
    if (!(error instanceof PluginError)) throw error;
    throw new Breach(`On ${this.title}: ${error.message}`, { cause: error.cause ?? error });
  }
}
