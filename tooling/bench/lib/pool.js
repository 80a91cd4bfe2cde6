import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';

let pool;

/** Calls the export `name` of `module` with each task, on all cores. */
export function runAll(module, name, tasks) {
  pool ??= new Piscina({ maxThreads: Number(process.env.PSO_THREADS ?? availableParallelism()), idleTimeout: 1000 });
  return Promise.all(tasks.map((task) => pool.run(task, { filename: module, name })));
}
