import { auto, type AutoOptions } from '@pso/auto';
import { minimize } from '@pso/core';
import { mean } from '../shared/numbers.js';
import { peerCommands } from '../shared/peers.js';
import { printRow, printTable, withCommas } from '../shared/table.js';
import { BUDGETS, casesOf, describeCases, exactRun, problemOf, type BbobCase } from './bbob-cases.js';
import { peerScores } from './peer-scores.js';
import { runAll } from './pool.js';
import { FINE_TARGETS, shareReached } from './scores.js';
import type { Settings } from './settings.js';

const DIMENSIONS = [2, 5, 10, 20];
const ABLATION_DIMENSION = 10;
const PARTS = ['coordinate-search', 'bfgs', 'quadratic', 'cma', 'surrogate'] as const;

const nameOf = (budget: number) => `${withCommas(budget)}·D`;
const columnMeans = (scores: number[][]) => scores[0].map((_, b) => mean(scores.map((score) => score[b])).toFixed(3));

/** `@pso/auto` plans for its budget, so each budget is a run of its own. */
export function scoreAuto(task: BbobCase & { budgets: number[]; without: AutoOptions['without'] }): number[] {
  const problem = problemOf(task);
  return task.budgets.map((budget) => {
    const options = exactRun(problem, task.seed, budget * task.dimension);
    const { value } = minimize(problem.evaluate, { ...options, plugins: [auto({ without: task.without })] });
    return shareReached(value - problem.optimum, FINE_TARGETS);
  });
}

function autoScores(settings: Settings, dimension: number, without?: AutoOptions['without']) {
  return runAll(import.meta.url, scoreAuto, casesOf(settings, { dimension, budgets: settings.budgets, without }));
}

async function chosenPeerScores(settings: Settings, name: string, command: string[], dimension: number) {
  const columns = settings.budgets.map((budget) => BUDGETS.indexOf(budget));
  const scores = [];
  for (const instance of settings.instances) {
    const all = await peerScores(name, command, dimension, instance);
    for (const f of settings.functions) scores.push(columns.map((column) => all[f - 1][column]));
  }
  return scores;
}

function printUnsolved({ functions, budgets }: Settings, scores: number[][]): void {
  const last = budgets.length - 1;
  const unsolved = functions.flatMap((f, place) => {
    const runs = scores.filter((_, i) => i % functions.length === place);
    const score = mean(runs.map((run) => run[last]));
    return score < 1 ? [`f${f} ${score.toFixed(2)}`] : [];
  });
  console.log(`\nBelow 1 at ${nameOf(budgets[last])}: ${unsolved.join(', ') || 'none'}`);
}

export async function bbob(settings: Settings): Promise<void> {
  const commands = settings.peers ? Object.entries(peerCommands()) : [];
  for (const dimension of settings.dimensions ?? DIMENSIONS) {
    printTable(`BBOB, ${dimension} dimensions, ${describeCases(settings)}`, [
      'method',
      ...settings.budgets.map(nameOf),
    ]);
    const ours = await autoScores(settings, dimension);
    printRow(['`@pso/auto`', ...columnMeans(ours)]);
    for (const [name, command] of commands) {
      const theirs = await chosenPeerScores(settings, name, command, dimension);
      printRow([name, ...columnMeans(theirs)]);
    }
    printUnsolved(settings, ours);
  }
}

export async function ablation(settings: Settings): Promise<void> {
  const title = `BBOB, ${ABLATION_DIMENSION} dimensions, ${describeCases(settings)}`;
  printTable(title, ['left out', ...settings.budgets.map(nameOf)]);
  for (const part of [undefined, ...PARTS]) {
    const scores = await autoScores(settings, ABLATION_DIMENSION, part && [part]);
    printRow([part ?? 'nothing', ...columnMeans(scores)]);
  }
}
