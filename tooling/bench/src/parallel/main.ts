import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chooseSuites, printMachine, usageOf } from '../shared/command-line.js';
import { printRow, printTable } from '../shared/table.js';
import { concurrency } from './concurrency.js';
import { journal } from './journal.js';
import type { Figure } from './measure.js';
import { queue } from './queue.js';
import { threads } from './threads.js';
import { uneven } from './uneven.js';

type Suite = (folder: string) => Iterable<Figure> | AsyncIterable<Figure>;

function report({ name, value, unit, goal }: Figure): void {
  const isMissed = goal !== undefined && value < goal;
  const verdict = goal === undefined ? '' : `${goal}: ${isMissed ? 'missed' : 'met'}`;
  printRow([name, `${value.toFixed(2)} ${unit}`, verdict]);
  if (isMissed) process.exitCode = 1;
}

const suites = { concurrency, uneven, threads, queue, journal };
const chosen = chooseSuites<Suite>(suites, process.argv.slice(2), usageOf('bench:parallel', suites));

printMachine();
printTable('Parallel evaluation', ['what', 'measured', 'goal']);
const folder = mkdtempSync(join(tmpdir(), 'pso-bench-'));
try {
  for (const suite of chosen) for await (const figure of suite(folder)) report(figure);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
