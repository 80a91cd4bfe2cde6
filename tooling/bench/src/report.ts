// What a report of a million records costs: `node tooling/bench/dist/report.js`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { minimize } from '@pso/auto';
import { fileJournal } from '@pso/node';
import { printRow, printTable } from './shared/table.js';

const RECORDS = 1e6;
const DIMENSION = 10;
const ROUNDS = 3;
const BINARY = fileURLToPath(new URL('../../../apps/cli/dist/pso.js', import.meta.url));
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Rastrigin's function with a failing region, a constraint and two outputs, so that the page has all of those. */
function objective(x: number[]) {
  if (x[0] > 4) throw new Error(`The solver diverged at ${x[0]}`);
  const value = x.reduce((sum, v) => sum + v * v + 10 * (1 - Math.cos(2 * Math.PI * v)), 0);
  return { value, constraints: [1.5 - x[1] - x[2]], info: { mass: x[3] + x[4], cost: x[5] ** 2 } };
}

/** Runs `pso` in new processes, and gives the median round. */
function measure(...words: string[]): { seconds: number; peakMiB: number } {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const startedAt = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--import', PRINT_PEAK, BINARY, ...words], {
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(stderr);
    return {
      seconds: (performance.now() - startedAt) / 1000,
      peakMiB: Number(stderr.trim().split('\n').at(-1)) / 1024,
    };
  });
  return rounds.sort((a, b) => a.seconds - b.seconds)[(ROUNDS - 1) / 2];
}

/** Prints a command with `--json`, which records nothing, then with its summary, and then with a report too. */
function compare(name: string, words: string[], page: string): void {
  const bare = measure(...words, '--json');
  const print = (label: string, { seconds, peakMiB }: typeof bare, size = '–') =>
    printRow([label, seconds.toFixed(1), (seconds / bare.seconds).toFixed(2), peakMiB.toFixed(0), size]);
  print(`${name} --json`, bare);
  print(name, measure(...words));
  const withReport = measure(...words, '--report', page);
  print(`${name} --report`, withReport, (statSync(page).size / 1e6).toFixed(2));
}

const folder = mkdtempSync(join(tmpdir(), 'pso-bench-'));
try {
  const [journal, page] = [join(folder, 'million.jsonl'), join(folder, 'million.html')];
  const space = Array.from({ length: DIMENSION }, () => [-5.12, 5.12]);
  minimize(objective, { space, seed: 1, maxEvaluations: RECORDS, onError: 'skip', journal: fileJournal(journal) });
  printTable('A million evaluations in 10 dimensions', ['command', 'seconds', 'against --json', 'peak MiB', 'page MB']);
  compare('pso show', ['show', journal], page);
  compare('pso run', ['run', 'rastrigin', `--dim=${DIMENSION}`, '--seed=1', `--max-evaluations=${RECORDS}`], page);
} finally {
  rmSync(folder, { recursive: true });
}
