// A process of its own. It reads "+id time" for each program that starts and "-id" for each that ends. Its input
// closes when the run's process ends in any way, even by SIGKILL, and it then ends the programs that are left.
import { constants, openSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { attempt, isWindows } from '../support.js';
import { endTree } from './process-tree.js';
import { killOrphans } from './windows-orphans.js';

const programs = new Map<number, number>();

/** The run has left the program's output without a reader, so a word from its trap would kill it by SIGPIPE. */
function holdOutput(id: number): void {
  for (const path of [`/proc/${id}/fd/1`, `/proc/${id}/fd/2`]) {
    attempt(() => statSync(path).isFIFO() && openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
  }
}

// A signal to all of the run's processes may end the run, and be ignored by a program.
for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => {});

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const [id, startedAt] = line.split(' ').map(Number);
    if (id > 1) programs.set(id, startedAt);
    else programs.delete(-id);
  })
  .on('close', () => {
    if (isWindows) return killOrphans(programs, Date.now());
    for (const id of programs.keys()) {
      holdOutput(id);
      void endTree(id);
    }
  });
