import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOf, hasProgram, runIn, runPso } from './support.js';

const summaryOf = async (cwd, journal) => JSON.parse((await runPso(cwd, 'show', journal, '--json')).stdout);

test('the lab hands back its sheet, and gets the next', async () => {
  const cwd = copyOf('lab-sheet');
  const header = (text) => text.split(/\r?\n/)[0];
  const first = await runPso(cwd, 'ask', 'job.yaml', '--count', '4');
  expect(`${header(first.stdout)},info.note`).toBe(header(readFileSync(join(cwd, 'round-1.csv'), 'utf8')));
  await runPso(cwd, 'tell', 'job.yaml', '--results', 'round-1.csv');
  const second = await runPso(cwd, 'ask', 'job.yaml', '--count', '4');
  expect(second.stdout.match(/^\d+/gm)).toEqual(['5', '6', '7', '8']);

  const { best, evaluations, failures, pending } = await summaryOf(cwd, 'lab.jsonl');
  expect(best).toMatchObject({ x: { celsius: 94.5, minutes: 65, catalyst: 'copper' }, value: 71.2, feasible: true });
  expect([evaluations, failures, pending.map(({ id }) => id)]).toEqual([4, 1, [2, 5, 6, 7, 8]]);
});

test('sixteen tasks of an array, four at a time, evaluate sixteen points', async () => {
  const cwd = copyOf('batch-array');
  for (let wave = 0; wave < 4; wave++) await Promise.all([1, 2, 3, 4].map(() => runIn(cwd, 'sh', 'task.sh')));
  const [, ...rows] = (await runPso(cwd, 'show', 'array.jsonl', '--csv')).stdout.trim().split('\r\n');
  const numbers = rows.map((row) => row.split(',').map(Number));
  expect(new Set(numbers.map(([, , a, b]) => `${a} ${b}`)).size).toBe(16);
  for (const [, , a, b, value] of numbers) expect(value).toBeCloseTo((a - 1) ** 2 + 10 * (b + 2) ** 2, 9);
});

test.skipIf(!hasProgram('python3'))('Python finds the can whose height is its diameter', async () => {
  const cwd = copyOf('python-notebook');
  const { stdout } = await runIn(cwd, 'python3', 'can.py');
  const leastArea = 6 * Math.PI * (330 / (2 * Math.PI)) ** (2 / 3);
  expect(Number(/area (\S+)/.exec(stdout)[1]) / leastArea).toBeCloseTo(1, 1);
  expect(await summaryOf(cwd, 'can.jsonl')).toMatchObject({ evaluations: 30, pending: [], best: { feasible: true } });
  expect((await runIn(cwd, 'python3', 'can.py')).stdout).toBe(stdout);
});
