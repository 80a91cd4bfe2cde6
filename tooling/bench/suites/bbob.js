import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUDGETS } from '../lib/bbob-runs.js';
import { cacheFolder, peerCommands } from '../lib/peers.js';
import { runAll } from '../lib/pool.js';
import { mean, printTable, range } from '../lib/table.js';

const runs = import.meta.resolve('../lib/bbob-runs.js');
const budgetNames = BUDGETS.map((budget) => `${budget.toLocaleString('en')}·D`);

const tasksOf = (dimension, instance, method) => range(1, 24).map((f) => ({ f, dimension, instance, ...method }));
const cellsOf = (scores) => BUDGETS.map((_, b) => mean(scores.map((score) => score[b])).toFixed(3));

function scoreAuto(dimension, instances, without) {
  const tasks = instances.flatMap((instance) => tasksOf(dimension, instance, { without }));
  return runAll(runs, 'scoreAuto', tasks);
}

// The peers take most of the time and are seeded, so their scores are kept until their programs change.
async function scorePeer(name, command, dimension, instance) {
  const folder = new URL('../peers/', import.meta.url);
  const hash = createHash('sha256');
  for (const file of readdirSync(folder)) if (file.includes('search')) hash.update(readFileSync(new URL(file, folder)));
  const path = join(cacheFolder, `${name}-${dimension}-${instance}-${hash.digest('hex').slice(0, 12)}.json`);
  if (!existsSync(path)) {
    writeFileSync(path, JSON.stringify(await runAll(runs, 'scorePeer', tasksOf(dimension, instance, { command }))));
  }
  return JSON.parse(readFileSync(path, 'utf8'));
}

export async function bbob({ dimensions, instances, peers }) {
  const commands = peers ? Object.entries(peerCommands()) : [];
  for (const dimension of dimensions) {
    const ours = await scoreAuto(dimension, instances);
    const rows = [['`@pso/auto`', ...cellsOf(ours)]];
    for (const [name, command] of commands) {
      const scores = [];
      for (const instance of instances) scores.push(...(await scorePeer(name, command, dimension, instance)));
      rows.push([name, ...cellsOf(scores)]);
    }
    printTable(`BBOB, ${dimension} dimensions, instances ${instances.join(', ')}`, ['method', ...budgetNames], rows);
    const unsolved = range(1, 24)
      .map((f) => [f, mean(ours.filter((_, i) => i % 24 === f - 1).map((score) => score.at(-1)))])
      .filter(([, score]) => score < 1);
    console.log(
      `\nBelow 1 at ${budgetNames.at(-1)}: ${unsolved.map(([f, score]) => `f${f} ${score.toFixed(2)}`).join(', ')}`,
    );
  }
}

export async function ablation({ instances }) {
  const rows = [];
  for (const without of [[], ['swarm'], ['clus'], ['coordinate-search'], ['bfgs'], ['cma']]) {
    rows.push([without[0] ?? 'nothing', ...cellsOf(await scoreAuto(10, instances, without))]);
  }
  printTable(`BBOB, 10 dimensions, instances ${instances.join(', ')}`, ['left out', ...budgetNames], rows);
}
