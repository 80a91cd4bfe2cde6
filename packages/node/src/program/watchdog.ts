// A process of its own. It reads "+id" for each program that starts and "-id" for each that ends. Its input closes
// when the run's process ends in any way, even by SIGKILL, and it then kills the programs that are left.
import { createInterface } from 'node:readline';
import { killTree } from './process-tree.js';

const running = new Set<number>();

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const id = Number(line);
    if (id > 1) running.add(id);
    else running.delete(-id);
  })
  .on('close', () => running.forEach((id) => killTree(id)));
