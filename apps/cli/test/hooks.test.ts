import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, resultOf } = workspace();
const BOWL = '--module objectives.mjs --plugin none --seed 1 --max-evaluations 40';

describe('--schedule', () => {
  it('comes from the journal of a resumed run, which says what repeats it', async () => {
    const run = `${BOWL} --export awaited --journal steady.jsonl`;
    const first = await resultOf(`${run} --concurrency 4 --schedule steady`);
    const { stdout, stderr } = await pso(`run ${run} --concurrency 8 --report steady.html`);
    expect(stderr).toBe('');
    expect(stdout).toContain(String(first.value));
    expect(stdout).toMatch(/Schedule +steady, so the seed alone may not repeat the run/);
    expect(stdout).toContain('only 4 of 8 had a point at a time');
    expect(readFileSync(join(cwd, 'steady.html'), 'utf8')).toMatch(/in the same order.*pso run --schedule steady/s);
    expect((await pso('show steady.jsonl')).stdout).toMatch(/Schedule +steady/);
  });

  it('is advised when workers wait for their batch', async () => {
    // The module owns its thread's clock, and every fourth call takes a minute of it.
    const module = `import { performance } from 'node:perf_hooks';
      let [now, calls] = [0, 0];
      performance.now = () => now;
      performance.eventLoopUtilization = () => ({ idle: now });
      export default async ([x]) => {
        if (++calls % 4 === 0) await new Promise(setImmediate).then(() => (now += 60_000));
        return x;
      };`;
    const run = `run ${write('uneven.mjs', module)} --bounds 0:1 --dim 1 --plugin none --seed 1 --max-evaluations 40`;
    expect((await pso(`${run} --concurrency 4`)).stdout).toMatch(/Workers +idle \d+% .* --schedule steady\n/);
  });
});

describe('info', () => {
  const note = 'a\n\x1b[2J\x9b';

  it.each(['', '--workers 2 --schedule steady'])('is kept beside --subject-to: %s', async (flags) => {
    const result = await resultOf(`${BOWL} --export informative --subject-to 'x <= 0' ${flags}`);
    expect(result).toMatchObject({ info: { at: result.x.x, note }, constraints: [result.x.x] });
  });

  it('is shown as text for a run that was cut off, and from its journal', async () => {
    const run = await pso(`run ${BOWL} --export informsAndExits --journal info.jsonl`);
    for (const { stdout } of [run, await pso('show info.jsonl')]) {
      const [, x] = /Best point +x = (\S+)/.exec(stdout);
      expect(stdout).toMatch(new RegExp(`Info +at = ${x}\n`));
      expect(stdout).toContain(String.raw`note = "a\n\u001b[2J\x9b"`);
    }
  });
});

describe('a plugin that is a whole method', () => {
  it('moves the progress bar, and is named without the swarm', async () => {
    const onErr = (text, interrupt) => /best [\d.]+.* evaluations/.test(text) && interrupt();
    const run = 'run sphere --plugin ./scatter.mjs --seed 1 --max-evaluations 1e12';
    const { code, stdout } = await pso(run, { columns: 120, onErr });
    expect(code).toBe(130);
    expect(stdout).toMatch(/Method +\.\/scatter\.mjs\n.*\nscatter +[\d,]+ +100%/s);
    expect(stdout).not.toContain('swarm');
  });

  it('takes part in a study', async () => {
    const methods = [{ plugins: ['./scatter.mjs'], schedule: 'steady', batchSize: 3 }];
    const study = write('study.json', JSON.stringify({ problems: ['booth'], methods, seeds: 1, maxEvaluations: 50 }));
    expect((await pso(`study ${study} --out out --workers 1`)).code).toBe(0);
    const { runs } = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));
    const { value } = await resultOf(
      'booth --plugin ./scatter.mjs --schedule steady --batch-size 3 --seed 1 --max-evaluations 50',
    );
    expect(runs).toMatchObject([{ method: './scatter.mjs', value, evaluations: 50 }]);
  });
});
