import { spawn, type ChildProcess } from 'node:child_process';
import { scriptPath } from '../paths.js';
import { attempt } from '../support.js';

function startWatchdog(): ChildProcess | undefined {
  // Detached, it outlives this process on Windows too.
  const watchdog = attempt(() =>
    spawn(process.execPath, [scriptPath('watchdog')], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
      env: { ...process.env, NODE_OPTIONS: '' },
      windowsHide: true,
    }),
  );
  // It is a safety net, and the run is sound without it.
  watchdog?.on('error', () => {}).unref();
  watchdog?.stdin?.on('error', () => {});
  return watchdog;
}

/** Tells the watchdog process which programs to kill if this process ends. */
export class WatchdogClient {
  private watchdog = startWatchdog();
  /** When each running program was started, by its process id. */
  private readonly programs = new Map<number, number>();

  /** Call it before a program starts, so that the program is not left unwatched while a watchdog does. */
  replaceIfKilled(): void {
    if (!this.watchdog?.signalCode) return;
    this.watchdog = startWatchdog();
    for (const [pid, startedAt] of this.programs) this.add(pid, startedAt);
  }

  add(pid: number, startedAt: number): void {
    this.programs.set(pid, startedAt);
    this.send(`+${pid} ${startedAt}`);
  }

  remove(pid: number): void {
    this.programs.delete(pid);
    this.send(`-${pid}`);
  }

  close(): void {
    this.watchdog?.kill('SIGKILL');
  }

  private send(line: string): void {
    this.watchdog?.stdin?.write(`${line}\n`);
  }
}
