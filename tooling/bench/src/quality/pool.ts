import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';

const IDLE_MS = 1000;

let pool: Piscina | undefined;

/** Calls `run`, an export of `module`, with each task, on all cores. */
export function runAll<Task, Result>(
  module: string,
  run: (task: Task) => Result,
  tasks: NoInfer<Task>[],
): Promise<Result[]> {
  const maxThreads = Number(process.env.PSO_THREADS ?? availableParallelism());
  const threads = (pool ??= new Piscina({ maxThreads, idleTimeout: IDLE_MS }));
  return Promise.all(tasks.map((task) => threads.run(task, { filename: module, name: run.name }) as Promise<Result>));
}
