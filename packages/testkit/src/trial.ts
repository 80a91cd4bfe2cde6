import {
  createOptimizer,
  createRandom,
  minimize,
  minimizeAsync,
  PluginError,
  type Options,
  type Plugin,
} from '@pso/core';
import type { Scenario } from './scenarios.js';
import { Watcher, type WatchOptions } from './watcher.js';

/** What a check found wrong. Any other error is a fault of the kit or its caller. */
export class Breach extends Error {}

/** One watched run of a plugin on a scenario, which can be driven in each of core's ways. */
export class Trial {
  readonly watcher: Watcher;
  /** Every point evaluated, in the search's order. */
  readonly points: number[][] = [];
  private readonly options: Options;
  private readonly objective: (x: object) => ReturnType<Scenario['objective']>;
  private readonly title: string;

  constructor(plugin: Plugin, scenario: Scenario, defaults: Partial<Options>, watchOptions: WatchOptions) {
    const { title, objective, companions = [], ...options } = scenario;
    const valuesOf = (x: object) => Object.values(x) as number[];
    this.title = title;
    this.watcher = new Watcher(plugin, watchOptions);
    this.objective = (x) => objective(valuesOf(x));
    this.options = {
      batchSize: 1,
      ...defaults,
      ...options,
      plugins: [...companions, this.watcher.plugin],
      onEvaluation: ({ x }) => this.points.push(valuesOf(x)),
    };
  }

  runSync(): this {
    this.guard(() => minimize(this.objective, this.options));
    return this;
  }

  /** The evaluations of a batch finish out of order. */
  async runAsync(): Promise<this> {
    let calls = 0;
    const objective = async (x: object) => {
      for (let ticks = (calls++ * 3) % 5; ticks > 0; ticks--) await Promise.resolve();
      return this.objective(x);
    };
    await minimizeAsync(objective, { ...this.options, concurrency: 3 }).catch((error) => this.fail(error));
    return this;
  }

  /** Starts an ask/tell run. The function that it returns tells one batch, in reverse, and says whether more remain. */
  startAskTell(): () => boolean {
    const optimizer = this.guard(() => createOptimizer(this.options));
    return () =>
      this.guard(() => {
        for (const trial of optimizer.ask().reverse()) optimizer.tell(trial, this.objective(trial.x));
        return !optimizer.done;
      });
  }

  /** Runs with the `steady` schedule. The seed fixes the order in which the evaluations finish. */
  runSteady(): this {
    const order = createRandom(this.options.seed ?? 0, 'order of finishing');
    this.guard(() => {
      const optimizer = createOptimizer({ ...this.options, schedule: 'steady' });
      const out = optimizer.ask();
      while (!optimizer.done) {
        const [trial] = out.splice(order.integer(out.length), 1);
        optimizer.tell(trial, this.objective(trial.x));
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
