import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { OptionError } from '@pso/core';
import type { ProblemInfo, RunOutcome } from '../results.js';
import { messageOf } from '../run/assemble.js';
import { failedRun, type Task } from '../run/execute.js';
import type { Plan } from '../run/plan.js';

/** A thread cannot load TypeScript, so the source uses the built worker too. */
export const workerUrl = () =>
  new URL(import.meta.url.endsWith('.ts') ? '../../dist/node/worker.js' : './worker.js', import.meta.url);

/** Node's exit code for a module whose top-level await never settles. */
const UNSETTLED = 13;

/** A worker thread that makes one run at a time. Whatever a run does to it, the study's own thread goes on. */
export class Thread {
  /** Why it ended, once it has. */
  death: Error | undefined;
  private readonly worker: Worker;
  /** A channel of its own, since a user's module may use `parentPort`. */
  private readonly channel = new MessageChannel();
  private waiting: { resolve(message: unknown): void; reject(error: Error): void } | undefined;

  constructor(plan: Plan, maxMemoryMb: number | undefined) {
    this.worker = new Worker(workerUrl(), {
      workerData: { plan, port: this.channel.port2 },
      transferList: [this.channel.port2],
      resourceLimits: { maxOldGenerationSizeMb: maxMemoryMb },
      // A worker inherits the process's flags, and refuses to load a file under this one.
      ...(process.execArgv.some((flag) => flag.startsWith('--input-type')) && { execArgv: [] }),
    });
    const die = (error: unknown) => {
      this.death ??= new Error(messageOf(error));
      this.waiting?.reject(this.death);
    };
    this.channel.port1.on('message', (message) => this.waiting?.resolve(message));
    this.worker.on('error', die);
    this.worker.on('exit', (code) => {
      // Its last message travels on another channel than its exit, and may arrive second.
      const last = receiveMessageOnPort(this.channel.port1);
      if (last) this.waiting?.resolve(last.message);
      const hint =
        code && code !== UNSETTLED ? '' : ' Did it call process.exit, or await a promise that never settles?';
      die(`The thread ended with exit code ${code}.${hint}`);
    });
  }

  /** Waits until the thread has loaded every module, and checked every option. */
  async ready(): Promise<ProblemInfo[]> {
    const { problems, refusal } = await this.reply<{ problems?: ProblemInfo[]; refusal?: string }>().catch((error) => ({
      problems: undefined,
      refusal: `study: the modules could not be loaded: ${messageOf(error)}`,
    }));
    if (!problems) throw new OptionError(refusal);
    return problems;
  }

  run(task: Task): Promise<RunOutcome> {
    this.channel.port1.postMessage(task);
    return this.reply<RunOutcome>().catch(failedRun);
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  private reply<T>(): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.death) reject(this.death);
      else this.waiting = { resolve, reject };
    });
  }
}
