import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { READY } from './child.js';
import type { Monitor } from './monitor.js';
import type { Fault, Target } from './plan.js';
import { Supervised } from './supervised.js';

const LOOPBACK = '127.0.0.1';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Redis, two workers and the run, with what can be done to them. */
export class Deployment {
  private constructor(
    readonly processes: Record<Target, Supervised>,
    private readonly dataFolder: string,
  ) {}

  /** `runArguments` follow the URL on the command line of run.js. */
  static async create(folder: string, runArguments: string[], monitor: Monitor): Promise<Deployment> {
    const port = String(await freePort());
    const dataFolder = join(folder, 'redis');
    mkdirSync(dataFolder);
    const redis = ['redis-server', '--bind', LOOPBACK, '--port', port, '--dir', dataFolder, '--appendonly', 'yes'];
    const script = (name: Target, file: string, ...args: string[]) => {
      const path = fileURLToPath(new URL(file, import.meta.url));
      return new Supervised(name, [process.execPath, path, `redis://${LOOPBACK}:${port}`, ...args], READY, monitor);
    };
    const processes = {
      Redis: new Supervised('Redis', [...redis, '--save', ''], 'Ready to accept', monitor),
      'program worker': script('program worker', 'worker.js', 'program'),
      'thread worker': script('thread worker', 'worker.js', 'threads'),
      run: script('run', 'run.js', ...runArguments),
    };
    return new Deployment(processes, dataFolder);
  }

  async start(): Promise<void> {
    for (const supervised of Object.values(this.processes)) await supervised.start();
  }

  /** Resolves when the target is back. */
  async inject({ target, kind, durationMs, isParentFirst }: Fault): Promise<void> {
    const supervised = this.processes[target];
    if (kind === 'SIGSTOP') {
      supervised.signalGroup('SIGSTOP');
      await delay(durationMs);
      return supervised.signalGroup('SIGCONT');
    }
    await (kind === 'SIGTERM' ? supervised.terminate(isParentFirst) : supervised.kill());
    if (kind === 'restart without data') {
      rmSync(this.dataFolder, { recursive: true });
      mkdirSync(this.dataFolder);
    }
    if (target === 'Redis') await delay(durationMs);
    await supervised.start();
  }

  killAll(): void {
    for (const supervised of Object.values(this.processes)) supervised.signalGroup('SIGKILL');
  }
}
