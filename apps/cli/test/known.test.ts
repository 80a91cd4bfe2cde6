import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { write, pso, resultOf, refusalOf } = workspace();
const BOWL = '--module objectives.mjs --plugin none --seed 1';

describe('pso run --known', () => {
  it('goes on alike from a journal and its export, in a narrower space in another order', async () => {
    const first = await resultOf(`${BOWL} --export informative --max-evaluations 100 --journal first.jsonl`);
    await pso('show first.jsonl --csv first.csv');
    const narrower = `${BOWL} --var y=-3:3 --var x=-3:3 --max-evaluations 1`;
    const result = await resultOf(`${narrower} --known first.jsonl --known first.jsonl`);
    expect(result).toMatchObject({ x: first.x, value: first.value, info: first.info, evaluations: 1 });
    expect(result.known.used + result.known.leftOut).toBe(100);
    expect(result.known.leftOut).toBeGreaterThan(0);
    const { stdout } = await pso(`run ${narrower} --known first.csv`);
    expect(stdout).toContain(`${result.known.used} used, ${result.known.leftOut} left out`);
    expect(stdout).toContain(String(first.value));
    expect(stdout).toContain('The best point is a known one');
  });

  it('counts the run’s own journal once, also as an export', async () => {
    const run = `${BOWL} --max-evaluations 30 --journal own.jsonl --known own.jsonl`;
    const first = await resultOf(run);
    await pso('show own.jsonl --csv own.csv');
    const again = await resultOf(`${run} --known own.csv`);
    expect(again).toEqual({ ...first, journal: { replayed: 30 }, known: { used: 0, leftOut: 0 } });
  });

  it('shows a known point that meets the target at once, or is the best when the run is cut off', async () => {
    const best = { x: { x: 1, y: 0 }, value: 0, info: { by: 'hand' } };
    const run = `${BOWL} --known ${write('best.json', JSON.stringify(best))}`;
    expect(await resultOf(`${run} --target 0`)).toMatchObject({ ...best, stopReason: 'target' });
    const { stdout } = await pso(`run ${run} --export informsAndExits --json`);
    expect(JSON.parse(stdout)).toMatchObject({ ...best, evaluations: 5, known: { used: 1, leftOut: 0 } });
  });

  it('gives no result from points that lack the objective’s constraints', async () => {
    const file = write('bare.csv', 'x,y,value\n1,0,0');
    expect(await refusalOf(`run ${BOWL} --export limited --known ${file}`)).toContain(
      '--known has an evaluation with 0',
    );
  });
});
