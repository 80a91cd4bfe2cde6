import type { LossName } from '@pso/fit';
import { mean, range } from '../shared/numbers.js';
import { percent, printRow, printTable, withCommas } from '../shared/table.js';
import { EXPERIMENTS, simulateFit, type Simulation } from './fit-simulations.js';
import { runAll } from './pool.js';
import type { Settings } from './settings.js';

/** The share of 1,000 has a standard deviation of 0.7 %. */
const SEED_COUNT = 1000;
const LOSSES: LossName[] = ['squares', 'huber', 'cauchy'];

/** How often a 95 % interval holds the truth, and how often a sound fit gets a caution. A withheld interval is a miss. */
export async function fitIntervals({ seedCount = SEED_COUNT }: Settings) {
  const title = `95 % intervals of \`@pso/fit\`, in ${withCommas(seedCount)} simulations each`;
  printTable(title, ['model', 'rows', ...LOSSES.flatMap((loss) => [`${loss}: covered`, 'cautioned']), 'cautions']);
  const names = Object.keys(EXPERIMENTS) as Simulation['name'][];
  for (const [place, name] of names.entries()) {
    const cells: string[] = [];
    const kinds = new Set<string>();
    for (const loss of LOSSES) {
      const tasks = range(1, seedCount).map((seed) => ({ name, loss, seed: seed * names.length + place }));
      const results = await runAll(import.meta.resolve('./fit-simulations.js'), simulateFit, tasks);
      cells.push(percent(mean(results.flatMap(({ covers }) => covers.map(Number)))));
      cells.push(percent(mean(results.map(({ caveats }) => Number(caveats.length > 0)))));
      for (const { caveats } of results) for (const kind of caveats) kinds.add(kind);
    }
    printRow([name, EXPERIMENTS[name].x.length, ...cells, [...kinds].join(', ')]);
  }
}
