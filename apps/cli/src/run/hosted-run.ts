import { fork, type ChildProcess, type StdioOptions } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Job } from '@pso/job/settings';
import { EXIT } from '../failure.js';
import type { ProgressBar, Status } from '../output/progress-bar.js';
import type { RunFacts } from '../output/result.js';
import type { StopSignal } from '../terminal.js';
import { builtFile } from './built-file.js';
import type { Account, Ending, HostAssignment, HostMessage } from './messages.js';
import type { Supervision } from './supervise.js';

const MEMORY_ADVICE =
  'The module may have run out of memory. NODE_OPTIONS=--max-old-space-size=8000 gives it a heap of 8,000 MB.';

/** The standard streams, any descriptor that `--known` names, as a shell's `<(…)` does, and the channel. */
function stdioFor({ known = [] }: Job): StdioOptions {
  const named = known.flatMap((path) => /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1] ?? []).map(Number);
  const shared = [0, 1, 2, ...named];
  const stdio: StdioOptions = Array.from({ length: Math.max(...shared) + 2 }, (_, fd) =>
    shared.includes(fd) ? fd : 'ignore',
  );
  stdio[stdio.indexOf('ignore')] = 'ipc';
  return stdio;
}

/**
 * A run in a process of its own. A thread is not enough for a user's module: when a large allocation fails, V8 aborts the
 * whole process, as a fault in native code does.
 */
export class HostedRun implements Supervision {
  readonly ending: Promise<Ending>;
  signal: StopSignal | undefined;
  private readonly child: ChildProcess;
  private readonly exit: Promise<void>;
  private account: Account = { ending: { isCutOff: true }, facts: undefined, elapsedMs: 0 };
  private accountedAt = performance.now();
  private status: Status | undefined;
  private hasBegun = false;
  private hasEnded = false;
  private hasThreadEnded = true;
  private end!: (ending: Ending) => void;

  constructor(
    private readonly job: Job,
    private readonly bar: ProgressBar,
  ) {
    this.ending = new Promise((resolve) => (this.end = resolve));
    // JSON would lose an infinite value.
    this.child = fork(fileURLToPath(builtFile('host')), { stdio: stdioFor(job), serialization: 'advanced' });
    this.child.on('message', (message: HostMessage) => this.receive(message));
    const wake = () => this.child.kill('SIGCONT');
    process.on('SIGCONT', wake);
    this.exit = new Promise<string>((resolve) => {
      this.child.on('error', ({ message }) => resolve(`Cannot start a process for the run: ${message}`));
      this.child.on('close', (code, signal) =>
        resolve(`The run's process ended with ${signal ?? `exit code ${code}`}. ${MEMORY_ADVICE}`),
      );
    }).then((message) => {
      process.off('SIGCONT', wake);
      // A signal ends a process that is still starting.
      this.end({ ...this.account.ending, failure: this.signal ? undefined : { message, exitCode: EXIT.failed } });
    });
  }

  get facts(): RunFacts | undefined {
    return this.account.facts;
  }

  elapsedMs(): number {
    return this.account.elapsedMs + performance.now() - this.accountedAt;
  }

  interrupt(signal: StopSignal): void {
    this.signal ??= signal;
    if (this.hasBegun) this.send(signal);
    else this.child.kill('SIGKILL');
  }

  async release(): Promise<boolean> {
    await this.exit;
    return this.hasThreadEnded;
  }

  private receive(message: HostMessage): void {
    if ('isReady' in message) this.begin();
    else if ('note' in message) this.bar.note(message.note);
    else if ('signal' in message) this.signal ??= message.signal;
    else if ('hasThreadEnded' in message) this.finish(message.hasThreadEnded);
    else if (this.hasEnded) return;
    else if ('status' in message) this.show(message.status);
    else if ('soFar' in message) this.take(message.soFar);
    else {
      this.hasEnded = true;
      this.take(message.ended);
      this.end(message.ended.ending);
    }
  }

  private begin(): void {
    this.hasBegun = true;
    this.send({ job: this.job, showsProgress: this.bar.isShown });
  }

  private take(account: Account): void {
    [this.account, this.accountedAt] = [account, performance.now()];
  }

  private show(status: Status): void {
    this.status = status;
    this.bar.start(() => this.status!);
  }

  private finish(hasThreadEnded: boolean): void {
    this.hasThreadEnded = hasThreadEnded;
    this.child.kill('SIGKILL');
  }

  private send(order: HostAssignment | StopSignal): void {
    // If the process has gone, its ending tells why.
    if (this.child.connected) this.child.send(order, () => {});
  }
}
