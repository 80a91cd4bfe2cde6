import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { isWindows } from '../support.js';
import { follow, type FollowSettings, type ProgramResult } from './follow.js';
import { PipeStdio } from './pipe-stdio.js';
import { makePipes, type StandardPipes } from './pipe.js';
import { startError } from './start-error.js';
import { nodeStdio, type Stdio } from './stdio.js';
import { WatchdogClient } from './watchdog-client.js';

/** One start of a program. */
export interface Launch extends Omit<FollowSettings, 'stdio'> {
  command: string;
  args: string[];
  cwd: string | undefined;
  env: NodeJS.ProcessEnv;
}

/** Runs one program many times, and leaves no process behind. */
export class Supervisor {
  private readonly watchdog = new WatchdogClient();
  /** Pipes are used again, since making them costs more than starting a small program. */
  private readonly idlePipes: StandardPipes[] = [];

  /** Rejects with an `EvaluatorError` if the program cannot start. An abort ends it, or rejects before its start. */
  async run(launch: Launch): Promise<ProgramResult> {
    // Real pipes are polled, which is too slow for a dialogue.
    const stdio = typeof launch.input === 'string' ? await this.openStdio(launch) : nodeStdio();
    try {
      launch.signal.throwIfAborted();
      return await this.runWith(stdio, launch);
    } finally {
      stdio.close();
    }
  }

  /** Call it when every run has ended. */
  close(): void {
    this.watchdog.close();
    for (const pipe of this.idlePipes.splice(0).flat()) pipe.close();
  }

  private async openStdio({ command, cwd }: Launch): Promise<Stdio> {
    try {
      const pipes = this.idlePipes.pop() ?? (await makePipes());
      return pipes ? new PipeStdio(pipes, (emptied) => this.idlePipes.push(emptied)) : nodeStdio();
    } catch (cause) {
      throw startError(command, cwd, cause);
    }
  }

  private async runWith(stdio: Stdio, launch: Launch): Promise<ProgramResult> {
    const { command, args, cwd, env } = launch;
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
      return await follow(child, { ...launch, stdio });
    } finally {
      this.watchdog.remove(child.pid!);
    }
  }
}
