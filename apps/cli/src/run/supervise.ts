import { Worker } from 'node:worker_threads';
import { startTimeout, type StopReason } from '@pso/core';
import { originOf, type Job } from '@pso/job/settings';
import type { FrontPoint } from '@pso/pareto';
import { count, counted, messageOf } from '@pso/table/text';
import { EXIT } from '../failure.js';
import type { FrontKeeper } from '../front/keeper.js';
import type { ProgressBar, Status } from '../output/progress-bar.js';
import type { RunFacts } from '../output/result.js';
import { brief } from '../output/text.js';
import { REPEAT_MS, type StopSignal } from '../terminal.js';
import { builtFile } from './built-file.js';
import type { Assignment, Ending, FrontStatus, Message, Started } from './messages.js';
import { acknowledge, type CopyMessage } from './recording-copy.js';
import type { RecordingCopy } from './recording.js';
import { Scoreboard } from './scoreboard.js';
import { StopRequest } from './stop-request.js';

const LOADING_GRACE_MS = 500;
/** How long a thread may take to end once its run has, and once it has been terminated. */
const MAX_LINGER_MS = 2000;
const MAX_TERMINATION_MS = 500;
const MAX_DELAY_MS = 2 ** 31 - 1;

function bestDetails({ evaluations, failures, value, feasible }: ReturnType<Scoreboard['status']>): string[] {
  return evaluations > failures && !Number.isNaN(value)
    ? [`best ${brief(value, 6)}${feasible ? '' : ' (not feasible)'}`]
    : [];
}

function frontDetails(front: FrontStatus | undefined): string[] {
  if (!front) return [];
  return front.size
    ? [`front ${count(front.size)}`, `hypervolume ${brief(front.hypervolume, 6)}`]
    : ['nothing feasible'];
}

/** A run in progress, as the command sees it. */
export interface Supervision {
  readonly ending: Promise<Ending>;
  readonly facts: RunFacts | undefined;
  /** The signal that interrupted the run, if one did. */
  readonly signal: StopSignal | undefined;
  elapsedMs(): number;
  /** Asks the run to stop. If it does not, or at a second request, it is cut off. */
  interrupt(signal: StopSignal): void;
  /** Waits for the run's thread to end, and returns whether it has. One that is stuck in a native call cannot be ended. */
  release(): Promise<boolean>;
}

/** Runs a job on a thread of its own, and gets the best so far out of it whatever the objective does to that thread. */
export class Supervisor implements Supervision {
  readonly ending: Promise<Ending>;
  facts: RunFacts | undefined;
  signal: StopSignal | undefined;
  private readonly worker: Worker;
  private readonly exit: Promise<unknown>;
  private readonly stop = new StopRequest();
  private board: Scoreboard | undefined;
  /** These two are for a run with several objectives. The keeper's code is loaded only then. */
  private keeper: Promise<FrontKeeper> | undefined;
  private front: FrontStatus | undefined;
  /** For a run with a report. Its code too is loaded only then. */
  private copy: Promise<RecordingCopy> | undefined;
  private graceMs = LOADING_GRACE_MS;
  private startedAt = performance.now();
  private interruptedAt = 0;
  /** Whether the thread has ended, once it has been terminated. */
  private termination: Promise<boolean> | undefined;
  private hasEnded = false;
  private readonly cancels: (() => void)[] = [];
  /** Recent moments with the share done at each. The whole run's pace would count a journal's replay. */
  private readonly pace: [time: number, fraction: number][] = [];
  private end!: (ending: Ending | Promise<Ending>) => void;

  constructor(
    private readonly job: Job,
    private readonly bar: Pick<ProgressBar, 'isShown' | 'note' | 'start'>,
    spareThread?: Worker,
  ) {
    this.ending = new Promise<Ending>((resolve) => (this.end = resolve)).finally(() => {
      this.hasEnded = true;
      for (const cancel of this.cancels) cancel();
    });
    const assignment: Assignment = { job, stopCells: this.stop.cells, showsProgress: bar.isShown };
    this.worker = spareThread && spareThread.threadId >= 0 ? spareThread : new Worker(builtFile('thread'));
    this.worker.postMessage(assignment);
    this.worker.on('message', (message: Message) => this.receive(message));
    this.worker.on('error', (error) => this.crash(`The run crashed: ${messageOf(error)}${originOf(error)}`));
    this.exit = new Promise((resolve) => this.worker.on('exit', resolve)).then((code) => {
      this.crash(
        `The run ended early, with exit code ${code as number}. Did the objective call process.exit, or await a promise that never settles?`,
      );
    });
  }

  elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  get evaluations(): number | undefined {
    return this.board?.evaluations;
  }

  /** Tells the run of a hang-up that it is to survive. */
  noteHangUp(): void {
    this.stop.countHangUp();
  }

  interrupt(signal: StopSignal): void {
    if (this.signal) {
      if (performance.now() - this.interruptedAt > REPEAT_MS) this.cutOff('aborted');
      return;
    }
    [this.signal, this.interruptedAt] = [signal, performance.now()];
    this.stop.make();
    this.worker.postMessage('stop');
    this.after(this.graceMs, () => this.cutOff('aborted'));
    if (signal === 'SIGINT')
      this.after(REPEAT_MS, () => this.bar.note('Stopping. Press Ctrl-C again to stop at once.'));
  }

  async release(): Promise<boolean> {
    return (!this.termination && (await this.exitsWithin(MAX_LINGER_MS))) || this.terminate();
  }

  /** What is known here of a run that has given no result. */
  async soFar(reason: StopReason): Promise<Ending> {
    const copy = await this.copy;
    const keeper = this.facts?.goals && (await this.frontKeeper());
    if (copy && !this.hasEnded) this.facts!.recording = copy.recording();
    const result = this.board?.result(reason);
    return { result: result && keeper ? keeper.result(result) : result, isCutOff: true };
  }

  private exitsWithin(ms: number): Promise<boolean> {
    return new Promise((resolve) => {
      const cancel = startTimeout(ms, () => resolve(false));
      void this.exit.then(() => {
        cancel();
        resolve(true);
      });
    });
  }

  private terminate(): Promise<boolean> {
    void this.worker.terminate();
    return (this.termination ??= this.exitsWithin(MAX_TERMINATION_MS));
  }

  private receive(message: Message): void {
    if ('started' in message) this.start(message.started);
    else if ('learned' in message) Object.assign(this.facts!, message.learned);
    else if ('part' in message) this.board!.parts.push(message.part);
    else if ('front' in message) this.front = message.front;
    else if ('candidate' in message) this.keep(message.candidate);
    else if ('copy' in message) this.addToCopy(message.copy);
    else if ('note' in message) this.bar.note(message.note);
    else if ('isStopComing' in message) this.stop.answer();
    else if ('ended' in message) this.end(message.ended);
  }

  private start({ board, facts, graceMs }: Started): void {
    [this.board, this.facts, this.graceMs, this.startedAt] = [new Scoreboard(board), facts, graceMs, performance.now()];
    const { maxTime = Infinity } = this.job;
    if (maxTime <= MAX_DELAY_MS) {
      // The limit goes by the clock, but the grace after it only counts while the run can use it.
      const timer = setTimeout(() => this.after(graceMs, () => this.cutOff('maxTime')), maxTime).unref();
      this.cancels.push(() => clearTimeout(timer));
    }
    this.bar.start(() => this.status());
  }

  private keep(candidate: FrontPoint<unknown>): void {
    void this.frontKeeper().then((keeper) => keeper.add(candidate));
  }

  private addToCopy(message: CopyMessage): void {
    this.copy ??= import('./recording.js').then(({ RecordingCopy }) => new RecordingCopy());
    void this.copy.then((copy) => {
      copy.receive(message);
      acknowledge(message);
    });
  }

  private frontKeeper(): Promise<FrontKeeper> {
    const { frontSize, equalityTolerance } = this.job;
    const goals = this.facts!.goals!;
    this.keeper ??= import('../front/keeper.js').then(
      ({ FrontKeeper }) => new FrontKeeper({ goals, frontSize, equalityTolerance }),
    );
    return this.keeper;
  }

  private after(ms: number, action: () => void): void {
    if (ms < Infinity && !this.hasEnded) this.cancels.push(startTimeout(ms, action));
  }

  private crash(message: string): void {
    this.cutOff('error', { message, exitCode: EXIT.failed });
  }

  /** The thread is ended first, so that it adds nothing to the journal after the count is taken. */
  private cutOff(reason: StopReason, failure?: Ending['failure']): void {
    if (this.hasEnded || this.termination) return;
    void this.terminate().then(() => {
      if (!this.hasEnded) this.end(this.soFar(reason).then((ending) => ({ ...ending, failure })));
    });
  }

  private status(): Status {
    const board = this.board!.status();
    const { front } = this;
    const { failures } = board;
    const evaluations = Math.max(board.evaluations, front?.evaluations ?? 0);
    const progress = front?.progress ?? board.progress;
    const { maxEvaluations = Infinity, maxTime = Infinity } = this.job;
    const time = this.elapsedMs();
    const fraction = Math.min(1, Math.max(progress, evaluations / maxEvaluations, time / maxTime));
    if (fraction > (this.pace.at(-1)?.[1] ?? 0) && this.pace.push([time, fraction]) > 200) this.pace.shift();
    const [from, to] = [this.pace[0], this.pace.at(-1)!];
    const details = [
      ...(this.facts!.goals ? frontDetails(front) : bestDetails(board)),
      counted(evaluations, 'evaluation'),
      ...(failures ? [`${count(failures)} failed`] : []),
    ];
    const remainingMs = this.pace.length > 2 ? ((1 - fraction) * (to[0] - from[0])) / (to[1] - from[1]) : undefined;
    return { fraction, details, remainingMs };
  }
}
