import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { redisQueue } from '@pso/bullmq';
import { minimizeAsync } from '@pso/core';
import { figure, msPerEvaluation, SPACE } from './measure.js';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(port);
}

function ready(child: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    child.stdout?.on('data', (chunk) => String(chunk).includes('Ready') && resolve());
    child.on('exit', () => reject(new Error(`${child.spawnargs.join(' ')} ended before it was ready.`)));
  });
}

export async function* queue(folder: string) {
  if (spawnSync('redis-server', ['--version']).error) {
    console.error('The queue was not timed: redis-server is not installed.');
    return;
  }
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const children: ChildProcess[] = [];
  const start = (command: string, args: string[]) => {
    children.unshift(spawn(command, args, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] }));
    return ready(children[0]);
  };
  const time = (cost: number, concurrency: number, maxEvaluations: number) => {
    const options = { space: SPACE, swarm: { size: 32 }, seed: 1, concurrency, maxEvaluations };
    return msPerEvaluation(() => minimizeAsync(redisQueue(url, { name: `${cost} ms` }), options));
  };
  try {
    await start('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', '']);
    await start(process.execPath, [fileURLToPath(new URL('queue-worker.js', import.meta.url)), url, '0', '50']);
    // Loads BullMQ and warms both sides up.
    await time(0, 16, 1000);
    const roundTrip = await time(0, 1, 2000);
    const overlapped = await time(0, 16, 4000);
    yield figure('queue, free objective, one point at a time', roundTrip, 'ms each');
    yield figure('queue, free objective, 16 at a time', overlapped, 'ms each');
    // n workers take (cost + overhead) / n for each point, which beats `cost` once cost > overhead / (n − 1).
    yield figure('queue, break-even objective cost, 2 workers', 2 * (await time(0, 2, 2000)), 'ms');
    yield figure('queue, break-even objective cost, 16 workers', (16 * overlapped) / 15, 'ms');
    yield figure('queue, 50 ms objective, 16 at a time', 50 / (await time(50, 16, 960)), '× serial');
  } finally {
    for (const child of children) child.kill('SIGKILL');
  }
}
