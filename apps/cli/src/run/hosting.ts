// The main thread of a run's own process. It supervises the run, and keeps the command told of the best so far.
import { setTimeout as delay } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { Status } from '../output/progress-bar.js';
import { onStop, surviveHangUps } from '../signals.js';
import type { StopSignal } from '../terminal.js';
import type { Account, Ending, HostAssignment, HostMessage } from './messages.js';
import { Supervisor } from './supervise.js';

const STATUS_MS = 100;
/** The best so far is sent at most this often, and in at most this share of the time. */
const MIN_UPDATE_GAP_MS = 10;
const MAX_UPDATE_SHARE = 0.05;

/** It also resolves if the command has gone. */
const send = (message: HostMessage) => new Promise((resolve) => process.send!(message, resolve));

const accountOf = (run: Supervisor, ending: Ending): Account => ({
  ending,
  facts: run.facts,
  elapsedMs: run.elapsedMs(),
});

async function sendUpdates(run: Supervisor, ended: AbortSignal): Promise<void> {
  let sentEvaluations: number | undefined;
  while (!ended.aborted) {
    const startedAt = performance.now();
    if (run.evaluations !== sentEvaluations) {
      sentEvaluations = run.evaluations;
      await send({ soFar: accountOf(run, await run.soFar('error')) });
    }
    await delay(Math.max(MIN_UPDATE_GAP_MS, (performance.now() - startedAt) / MAX_UPDATE_SHARE));
  }
}

/** Makes the run, and resolves when the command may end this process. */
export async function host({ job, showsProgress }: HostAssignment, spareThread: Worker): Promise<void> {
  const bar = {
    isShown: showsProgress,
    note: (note: string) => void send({ note }),
    start(status: () => Status) {
      if (showsProgress) setInterval(() => void send({ status: status() }), STATUS_MS);
    },
  };
  const run = new Supervisor(job, bar, spareThread);
  surviveHangUps(() => run.noteHangUp());
  process.on('message', (signal: StopSignal) => run.interrupt(signal));
  onStop((signal) => {
    run.interrupt(signal);
    // A journal's lock names this process, so it may be the only one that gets the signal.
    void send({ signal });
  });

  const ended = new AbortController();
  void sendUpdates(run, ended.signal);
  const ending = await run.ending;
  ended.abort();
  await send({ ended: accountOf(run, ending) });
  await send({ hasThreadEnded: await run.release() });
}
