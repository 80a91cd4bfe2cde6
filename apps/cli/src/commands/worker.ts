import { OptionError } from '@pso/core';
import { importWorkers, type JobWorker } from '@pso/job';
import { checkCombination, readJob } from '@pso/job/settings';
import { EXIT } from '../failure.js';
import { notice } from '../output/text.js';
import { REPEAT_MS, type Terminal } from '../terminal.js';
import type { Invocation } from './program.js';

const NO_OBJECTIVE = 'A worker needs its objective: --module, or a program after --.';
const STOPS = 'this worker hands its points back and stops. Start it again to serve the new code.';
const GOES_ON = 'a run may get the values of two versions.';

/** Resolves with the exit code once the worker has closed: at a signal, or because its files were edited. */
function serveUntilStopped({ serving, watch, mustStopAtEdit }: JobWorker, terminal: Terminal): Promise<number> {
  let askedAt: number | undefined;
  let stopListening!: () => void;
  let exitCode: number = EXIT.ok;
  const closed = new Promise((resolve) => {
    stopListening = terminal.onStop(() => {
      if (askedAt === undefined)
        terminal.err(notice('Finishing the points in hand. Press Ctrl-C again to hand them back.'));
      askedAt ??= performance.now();
      resolve(serving.close({ force: performance.now() - askedAt > REPEAT_MS }));
    });
    void watch.edit.then((name) => {
      terminal.err(notice(`${name} has changed, so ${mustStopAtEdit ? STOPS : GOES_ON}`));
      if (!mustStopAtEdit) return;
      exitCode = EXIT.failed;
      resolve(serving.close({ force: true }));
    });
  });
  return closed.finally(stopListening).then(() => exitCode);
}

export async function worker({ terminal, argument, flags, program }: Invocation): Promise<number> {
  const job = await readJob(argument, flags, program, terminal.cwd);
  if (!job.redis) throw new OptionError('A worker needs --redis, as in --redis redis://localhost.');
  if (!job.module && !job.program) throw new OptionError(NO_OBJECTIVE);
  // A job file's concurrency is the run's, over all machines.
  checkCombination({ ...job, concurrency: undefined }, NO_OBJECTIVE);

  const { startWorker } = await importWorkers();
  const started = await startWorker(job, (message) => terminal.err(notice(message)));
  return serveUntilStopped(started, terminal).finally(() => started.watch.close());
}
