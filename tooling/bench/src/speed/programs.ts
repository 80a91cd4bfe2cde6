import { execFileSync } from 'node:child_process';
import { minimizeAsync, type AsyncTarget } from '@pso/core';
import { externalProgram } from '@pso/node';
import { median } from '../shared/numbers.js';
import { printRow, printTable, withCommas } from '../shared/table.js';
import { sphere, sphereSpace } from './timing.js';

const DIMENSION = 10;
const REPEATS = 5;
const MODEL = `import json, sys
for line in sys.stdin:
    print(sum(v * v for v in json.loads(line)), flush=True)`;

/** Milliseconds per evaluation of a whole run on one worker, the program's start and end included. */
async function timeRun(target: AsyncTarget<number[]>, maxEvaluations: number): Promise<number> {
  const startedAt = performance.now();
  const { evaluations, failures } = await minimizeAsync(target, {
    space: sphereSpace(DIMENSION),
    maxEvaluations,
    seed: 1,
  });
  if (failures) throw new Error(`${failures} evaluations failed.`);
  return (performance.now() - startedAt) / evaluations;
}

export async function programs(): Promise<void> {
  // A version manager's shim would slow every start, and flatter the persistent program.
  const python = execFileSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).trim();
  const ways: [name: string, target: AsyncTarget<number[]>, evaluations: number][] = [
    ['Python, started for each point', externalProgram(python, ['-c', MODEL]), 50],
    ['Python, persistent', externalProgram(python, ['-c', MODEL], { persistent: true }), 10_000],
    ['a function in the same thread', sphere, 10_000],
  ];
  const times = ways.map((): number[] => []);
  // In turn, so that a change of the machine's load meets them all.
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [i, [, target, evaluations]] of ways.entries()) times[i].push(await timeRun(target, evaluations));
  }
  const medians = times.map(median);
  const title = `A ${DIMENSION}-D Sphere through a program, median of ${REPEATS} runs`;
  printTable(title, ['objective', 'evaluations', 'ms an evaluation', 'times as fast as a start for each point']);
  ways.forEach(([name, , evaluations], i) => {
    printRow([name, withCommas(evaluations), medians[i].toFixed(3), withCommas(Math.round(medians[0] / medians[i]))]);
  });
}
