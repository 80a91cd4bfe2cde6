import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { SavedOutcome } from '../fronts/settle.js';
import type { ProblemInfo } from '../results.js';
import type { Host } from '../run/assemble.js';
import { failedRun, type Task } from '../run/execute.js';
import type { Plan } from '../run/plan.js';
import { errorOf, studyError } from '../run/refusal.js';
import { builtFile } from './built-file.js';
import type { Reply, Request } from './messages.js';
import { nodeFlags } from './node-flags.js';

/** How V8 ends a process whose heap, or one of whose arrays, can grow no more. Windows has only the exit code. */
const ABORTS = ['SIGABRT', 'SIGTRAP', 'SIGILL', 'exit code 134'];

function describeEnding(code: number | null, signal: string | null): string {
  const cause = signal ?? `exit code ${code}`;
  const hint = ABORTS.includes(cause) ? ' Did it run out of memory?' : '';
  return `The run's process ended with ${cause}.${hint}`;
}

/**
 * Makes one run at a time, in a process of its own. A thread would not do: when one large allocation fails, V8 aborts
 * the whole process.
 */
export class Runner {
  /** Why it can make no more runs, once that is so. */
  death: string | undefined;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private waiting: ((reply: Reply) => void) | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly host: Host,
    maxMemoryMb: number | undefined,
  ) {
    this.child = fork(fileURLToPath(builtFile('host')), {
      execArgv: nodeFlags(maxMemoryMb),
      // JSON would lose an infinite value.
      serialization: 'advanced',
    });
    this.child.on('message', (reply: Reply) => this.receive(reply));
    this.ended = new Promise<string>((resolve) => {
      this.child.on('error', ({ message }) => resolve(`Cannot start a process: ${message}`));
      this.child.on('close', (code, signal) => resolve(describeEnding(code, signal)));
    }).then((reason) => this.die(reason));
  }

  /** Waits until it has loaded every module, and checked every option. */
  async load(): Promise<ProblemInfo[]> {
    const { problems, refusal, death } = await this.ask({ plan: this.plan, worker: this.host.worker });
    if (!problems) throw refusal ? errorOf(refusal) : studyError(`: the modules could not be loaded: ${death}`);
    return problems;
  }

  async run(task: Task): Promise<SavedOutcome> {
    const { outcome, death } = await this.ask({ task });
    return outcome ?? failedRun(death);
  }

  /** Whether a hang-up has reached its process, and so has ended any program that a problem had started. */
  async hasHungUp(): Promise<boolean> {
    return !!(await this.ask({ asksOfHangUp: true })).hasHungUp;
  }

  async stop(): Promise<void> {
    this.send({ stop: true });
    await this.ended;
  }

  private receive(reply: Reply): void {
    if (reply.output) process.stdout.write(reply.output);
    else if (reply.warning !== undefined) this.host.warn(reply.warning);
    else if (reply.death !== undefined) this.die(reply.death);
    else this.waiting?.(reply);
  }

  private die(reason: string): void {
    this.death ??= reason;
    this.waiting?.({ death: this.death });
  }

  private ask(request: Request): Promise<Reply> {
    if (this.death !== undefined) return Promise.resolve({ death: this.death });
    this.send(request);
    return new Promise((resolve) => (this.waiting = resolve));
  }

  private send(request: Request): void {
    // If the process has gone, its ending tells why.
    if (this.child.connected) this.child.send(request, () => {});
  }
}
