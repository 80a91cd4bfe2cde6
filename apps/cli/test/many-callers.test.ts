import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { createRandom } from '@pso/core';
import { readJournal, summarizeJournal } from '@pso/node';
import { expect, it } from 'vitest';
import { BINARY, bowl, words, workspace } from './helpers.js';

const { cwd, write, start } = workspace();
write('shared.yaml', 'variables: { x: "-5:5", y: "-5:5" }');

const pso = (line, journal) => start(process.execPath, [BINARY, ...words(`${line} --journal ${journal} --json`)]);

async function outputOf(call) {
  const { code, stdout, stderr } = await call.ended;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

function expectAllDistinct(trials) {
  expect(new Set(trials.map(({ id }) => id)).size).toBe(trials.length);
  expect(new Set(trials.map(({ x }) => JSON.stringify(x))).size).toBe(trials.length);
}

it('sixteen callers at once each get a point of their own, and each result is stored against it', async () => {
  async function task() {
    const [trial] = await outputOf(pso('ask shared.yaml', 'crowd.jsonl'));
    await outputOf(pso(`tell shared.yaml --id ${trial.id} --value ${bowl(trial.x)}`, 'crowd.jsonl'));
    return trial;
  }
  const trials = await Promise.all(Array.from({ length: 16 }, task));
  expectAllDistinct(trials);
  const stored = [...readJournal(join(cwd, 'crowd.jsonl')).entries];
  const byId = (a, b) => a.id - b.id;
  expect(stored.sort(byId)).toMatchObject(trials.sort(byId).map(({ id, x }) => ({ id, x, value: bowl(x) })));
});

it('a caller that is killed while it has the journal loses nothing, and blocks nobody', async () => {
  const journal = 'killed.jsonl';
  const lock = join(cwd, `${journal}.lock`);
  const random = createRandom(1);
  const claimsIn = () => (existsSync(lock) ? readdirSync(lock) : []);
  let killCount = 0;

  /** Kills it within some milliseconds of its taking the lock, unless it is quicker. */
  async function kill(call, withinMs) {
    const hasLock = () => {
      try {
        return claimsIn().some((claim) => claim.startsWith(`${call.child.pid}-`));
      } catch {
        return false;
      }
    };
    while (call.child.exitCode === null && !hasLock()) await delay(1);
    await delay(withinMs * random.next());
    call.child.kill('SIGKILL');
    if ((await call.ended).signal) killCount++;
  }

  const told = [];
  for (let round = 0; round < 5; round++) {
    const [trials] = await Promise.all([
      outputOf(pso('ask shared.yaml --count 3', journal)),
      kill(pso('ask shared.yaml --count 3', journal), 60),
    ]);
    write('results.json', JSON.stringify(trials.map(({ id, x }) => ({ id, value: bowl(x) }))));
    await kill(pso('tell shared.yaml --results results.json', journal), 8);
    await outputOf(pso('tell shared.yaml --results results.json', journal));
    told.push(...trials);
  }
  expect(killCount).toBeGreaterThan(0);
  const { entries } = readJournal(join(cwd, journal));
  expect([...entries]).toMatchObject(told.map(({ id, x }) => ({ id, x, value: bowl(x) })));
  expectAllDistinct([...entries, ...(summarizeJournal(join(cwd, journal)).pending ?? [])]);
});
