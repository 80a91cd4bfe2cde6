import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { concurrency } from './concurrency.js';
import { journal } from './journal.js';
import { queue } from './queue.js';
import { threads } from './threads.js';

const parts = { concurrency, threads, queue, journal };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (!chosen.every((name) => Object.hasOwn(parts, name))) {
  console.error(`Usage: npm run bench:parallel -- [${Object.keys(parts).join('] [')}]`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
const folder = mkdtempSync(join(tmpdir(), 'pso-bench-'));
try {
  for (const part of chosen) {
    for await (const { name, value, unit, goal } of parts[part](folder)) {
      const verdict = goal ? ` (goal ${goal}: ${value >= goal ? 'met' : 'missed'})` : '';
      console.log(`${name.padEnd(48)}${value.toFixed(2).padStart(8)} ${unit}${verdict}`);
      if (value < goal) process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
