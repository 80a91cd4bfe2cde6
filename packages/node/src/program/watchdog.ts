// A process of its own. It reads "+id time" for each program that starts and "-id" for each that ends. Its input
// closes when the run's process ends in any way, even by SIGKILL, and it then kills the programs that are left.
import { createInterface } from 'node:readline';
import { isWindows } from '../support.js';
import { killTree } from './process-tree.js';
import { killOrphans } from './windows-orphans.js';

const programs = new Map<number, number>();

// A signal to all of the run's processes may end the run, and be ignored by a program.
for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => {});

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const [id, startedAt] = line.split(' ').map(Number);
    if (id > 1) programs.set(id, startedAt);
    else programs.delete(-id);
  })
  .on('close', () => {
    if (isWindows) killOrphans(programs, Date.now());
    else for (const id of programs.keys()) killTree(id);
  });
