import { createRandom } from '@pso/core';
import { fit } from '@pso/fit';
import { median, range } from '../shared/numbers.js';
import { printTable, withCommas } from '../shared/table.js';
import { fitRegression, KNOWLEDGE, type CertifiedRegression, type FitTask } from './fit-runs.js';
import { readJsonLines } from './json-lines.js';
import { runAll } from './pool.js';
import type { Settings } from './settings.js';

const SEED_COUNT = 5;
const LEAST_DIGITS = 3;
/** Its residuals are the rounding of its data's last digit, and so its standard errors have few digits. */
const EXEMPT = 'Lanczos1';

async function certifiedRow(rows: CertifiedRegression[], knowledge: FitTask['knowledge'], seedCount: number) {
  const tasks = rows.flatMap((row) => range(1, seedCount).map((seed) => ({ row, knowledge, seed })));
  const results = await runAll(import.meta.resolve('./fit-runs.js'), fitRegression, tasks);
  const runs = results.map((result, i) => ({ ...result, name: tasks[i].row.name, seed: tasks[i].seed }));
  const judged = runs.filter(({ isSolved, name }) => isSolved && name !== EXEMPT);
  const matching = judged.filter(({ digits }) => digits >= LEAST_DIGITS);
  const failed = [...runs.filter(({ isSolved }) => !isSolved), ...judged.filter((run) => !matching.includes(run))];
  const seconds = runs.map((run) => run.seconds);
  return [
    knowledge,
    `${runs.filter(({ isSolved }) => isSolved).length} of ${runs.length}`,
    `${matching.length} of ${judged.length}`,
    Math.min(...matching.map(({ digits }) => digits)).toFixed(1),
    median(seconds).toFixed(2),
    Math.max(...seconds).toFixed(1),
    failed
      .map(
        (run) => `${run.name} (seed ${run.seed}: ${[run.isSolved ? 'errors' : 'unsolved', ...run.caveats].join(', ')})`,
      )
      .join(', '),
  ];
}

function timeLogistic(count: number) {
  const random = createRandom(1);
  const t = Array.from({ length: count }, (_, i) => (30 * i) / count);
  const data = { t, mass: t.map((time) => 250 / (1 + Math.exp(4.2 - 0.35 * time)) + 5 * random.normal()) };
  const began = performance.now();
  fit({ model: 'mass ~ a / (1 + exp(b - c * t))', data, parameters: { a: [0, 400], b: [0, 10], c: [0, 1] } });
  return [withCommas(count), ((performance.now() - began) / 1000).toFixed(2)];
}

export async function fits({ nistFile, seedCount = SEED_COUNT }: Settings) {
  printTable('A logistic curve with `@pso/fit`', ['rows', 'seconds'], [1e3, 1e4, 1e5].map(timeLogistic));
  if (!nistFile) return console.log("\nNIST's fits are left out: give its file with --nist FILE.");
  const rows = readJsonLines<CertifiedRegression>(nistFile);
  const table = [];
  for (const knowledge of Object.keys(KNOWLEDGE) as FitTask['knowledge'][]) {
    table.push(await certifiedRow(rows, knowledge, seedCount));
  }
  const header = [
    'given',
    'solved',
    'errors to 3 digits',
    'fewest digits of those',
    'median seconds',
    'longest',
    'missed',
  ];
  printTable(`NIST regressions with \`@pso/fit\`, ${seedCount} seeds`, header, table);
}
