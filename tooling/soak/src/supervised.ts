import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { EXIT_NO_REDIS } from './child.js';
import type { Monitor } from './monitor.js';
import { groupsUnder, sendSignal } from './processes.js';

/** One of the soak's processes, which leads its own group. An exit that no fault explains fails the soak. */
export class Supervised {
  private pid: number | undefined;
  private isReady = false;
  private sentSignal: NodeJS.Signals | undefined;

  constructor(
    readonly name: string,
    private readonly argv: string[],
    private readonly readyText: string,
    private readonly monitor: Monitor,
  ) {}

  get isRunning(): boolean {
    return this.pid !== undefined;
  }

  /** Resolves once it is ready. While Redis is down that takes several starts, as under any supervisor. */
  async start(): Promise<void> {
    this.isReady = false;
    await this.monitor.until(`${this.name} to start`, () => {
      if (!this.isReady && !this.isRunning) this.spawn();
      return this.isReady;
    });
  }

  signalGroup(signal: NodeJS.Signals): void {
    if (this.pid) sendSignal(-this.pid, signal);
  }

  async kill(): Promise<void> {
    this.sentSignal = 'SIGKILL';
    this.signalGroup('SIGKILL');
    await this.exit();
  }

  /** Sends SIGTERM as systemd does: also to the programs that have groups of their own. */
  async terminate(isParentFirst: boolean): Promise<void> {
    this.sentSignal = 'SIGTERM';
    const groups = this.pid ? groupsUnder(this.pid) : [];
    for (const group of isParentFirst ? groups : groups.reverse()) sendSignal(-group, 'SIGTERM');
    await this.exit();
  }

  exit(): Promise<void> {
    return this.monitor.until(`${this.name} to exit`, () => !this.isRunning);
  }

  private spawn(): void {
    const { monitor, name } = this;
    const [command, ...args] = this.argv;
    const child = spawn(command, args, { detached: true });
    this.pid = child.pid;
    this.sentSignal = undefined;
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        monitor.log(`${name}: ${line}`);
        if (line.includes(this.readyText)) this.isReady = true;
      });
    }
    child.on('error', (error) => monitor.fail(`Cannot start ${name}: ${error.message}`));
    child.on('exit', (code, signal) => {
      this.pid = undefined;
      const isExplained = code === 0 || code === EXIT_NO_REDIS || (signal === 'SIGKILL' && this.sentSignal === signal);
      if (!isExplained) monitor.fail(`${name} ended with ${signal ?? `code ${code}`}.`);
    });
  }
}
