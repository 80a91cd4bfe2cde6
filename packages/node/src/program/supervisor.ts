import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { isWindows } from '../support.js';
import { follow, type ProgramResult } from './follow.js';
import { PipeStdio } from './pipe-stdio.js';
import { makePipes, type StandardPipes } from './pipe.js';
import { startError } from './start-error.js';
import { nodeStdio, type Stdio } from './stdio.js';
import { WatchdogClient } from './watchdog-client.js';

export interface Program {
  command: string;
  cwd: string | undefined;
  env: NodeJS.ProcessEnv;
  timeoutMs: number | undefined;
}

/** Runs one program many times, and leaves no process behind. */
export class Supervisor {
  private readonly watchdog = new WatchdogClient();
  /** Pipes are used again, since making them costs more than starting a small program. */
  private readonly idlePipes: StandardPipes[] = [];

  constructor(private readonly program: Program) {}

  /** Rejects with an `EvaluatorError` if the program cannot start, and with the signal's reason on abort. */
  async run(args: string[], input: string, signal: AbortSignal): Promise<ProgramResult> {
    const stdio = await this.openStdio();
    try {
      signal.throwIfAborted();
      const result = await this.runWith(stdio, args, input, signal);
      signal.throwIfAborted();
      return result;
    } finally {
      stdio.close();
    }
  }

  /** Call it when every run has ended. */
  close(): void {
    this.watchdog.close();
    for (const pipe of this.idlePipes.splice(0).flat()) pipe.close();
  }

  private async openStdio(): Promise<Stdio> {
    try {
      const pipes = this.idlePipes.pop() ?? (await makePipes());
      return pipes ? new PipeStdio(pipes, (emptied) => this.idlePipes.push(emptied)) : nodeStdio();
    } catch (cause) {
      throw startError(this.program.command, this.program.cwd, cause);
    }
  }

  private async runWith(stdio: Stdio, args: string[], input: string, signal: AbortSignal): Promise<ProgramResult> {
    const { command, cwd, env, timeoutMs } = this.program;
    this.watchdog.replaceIfKilled();
    const startedAt = Date.now();
    let child: ChildProcess;
    try {
      // Detached, it leads a process group that can be killed as one.
      child = spawn(command, args, { cwd, env, stdio: stdio.childEnds, detached: !isWindows, windowsHide: true });
      if (child.pid === undefined) await once(child, 'spawn');
    } catch (cause) {
      throw startError(command, cwd, cause);
    }
    this.watchdog.add(child.pid!, startedAt);
    try {
      return await follow(child, { stdio, input, timeoutMs, signal });
    } finally {
      this.watchdog.remove(child.pid!);
    }
  }
}
