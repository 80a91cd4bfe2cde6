import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, servePeer, sources } from '../shared/peers.js';
import { BUDGETS, casesOf, FUNCTIONS, problemOf, type BbobCase } from './bbob-cases.js';
import { runAll } from './pool.js';
import { FINE_TARGETS, shareReached } from './scores.js';

const HASH_LENGTH = 12;

/** A peer is not told the budget, so one run gives the scores at all of them. */
export function scorePeer(task: BbobCase & { command: string[] }): number[] {
  const { evaluate, optimum } = problemOf(task);
  const limits = BUDGETS.map((budget) => budget * task.dimension);
  const last = limits.length - 1;
  const lastTarget = Math.min(...FINE_TARGETS);
  const errors = limits.map(() => Infinity);
  let evaluations = 0;
  servePeer(task.command, task.dimension, task.seed, (x) => {
    const value = evaluate(x);
    evaluations++;
    limits.forEach((limit, b) => {
      if (evaluations <= limit && value - optimum < errors[b]) errors[b] = value - optimum;
    });
    return evaluations < limits[last] && errors[last] > lastTarget ? value : undefined;
  });
  return errors.map((error) => shareReached(error, FINE_TARGETS));
}

function hashOfPeers(): string {
  const hash = createHash('sha256');
  for (const file of readdirSync(sources)) if (file.includes('search')) hash.update(readFileSync(join(sources, file)));
  return hash.digest('hex').slice(0, HASH_LENGTH);
}

/** Scores by function and budget. The peers are slow and seeded, so these are kept until their programs change. */
export async function peerScores(name: string, command: string[], dimension: number, instance: number) {
  const path = join(cacheFolder, `${name}-${dimension}-${instance}-${hashOfPeers()}.json`);
  if (!existsSync(path)) {
    const tasks = casesOf({ functions: FUNCTIONS, instances: [instance] }, { dimension, command });
    const scores = await runAll(import.meta.url, scorePeer, tasks);
    writeFileSync(path, JSON.stringify(scores));
  }
  return JSON.parse(readFileSync(path, 'utf8')) as number[][];
}
