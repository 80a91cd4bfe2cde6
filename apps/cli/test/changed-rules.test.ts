import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, resultOf } = workspace();
const SPACE = '--var a=-2:2 --var b=-2:2 --plugin none --seed 1';
const rule = (limit) => (limit === undefined ? '' : `--subject-to 'a+b<=${limit}'`);
const shown = async (journal) => JSON.parse((await pso(`show ${journal} --json`)).stdout);

write('bowl.mjs', 'export default ({ a, b }) => ({ value: (a - 1) ** 2 + (b - 1) ** 2, equalities: [a - b] });');
const OBJECTIVES = { formula: "--expr '(a-1)^2+(b-1)^2'", module: '--module bowl.mjs' };

describe.each(Object.entries(OBJECTIVES))('with a %s', (name, objective) => {
  it('run and show agree after any changes of the rules, and the point meets the present ones', async () => {
    let count = 0;
    const session = fc.tuple(fc.constantFrom(undefined, 1, 0, -1), fc.constantFrom(0.3, 3));
    const property = fc.asyncProperty(fc.array(session, { minLength: 2, maxLength: 3 }), async (sessions) => {
      const journal = `${name}-${count++}.jsonl`;
      for (const [i, [limit, tolerance]] of sessions.entries()) {
        const settings = `${rule(limit)} --equality-tolerance ${tolerance} --max-evaluations ${100 * (i + 1)}`;
        const { x, value, constraints } = await resultOf(`${objective} ${SPACE} ${settings} --journal ${journal}`);
        expect(x.a + x.b).toBeLessThanOrEqual(limit ?? Infinity);
        const { best } = await shown(journal);
        expect([best.x, best.value, best.constraints, best.feasible]).toEqual([x, value, constraints, true]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 3 });
  });

  it('a journal serves as known evaluations after a rule is changed or dropped', async () => {
    const run = `${objective} ${SPACE} --equality-tolerance 3`;
    const first = await resultOf(`${run} ${rule(1)} --max-evaluations 100 --journal ${name}.jsonl`);
    const known = `--known ${name}.jsonl --max-evaluations 1`;
    const { x, constraints } = await resultOf(`${run} ${rule(0)} ${known}`);
    expect(constraints).toEqual([x.a + x.b]);
    expect(x.a + x.b).toBeLessThanOrEqual(0);
    const free = await resultOf(`${run} ${known}`);
    expect([free.constraints, free.value <= first.value]).toEqual([undefined, true]);
  });
});

it('a front follows a changed rule', async () => {
  const run = "run --expr 'a^2' --expr '(a-2)^2+b^2' --var a=-2:2 --var b=-2:2 --plugin smpso --seed 1 --json";
  const saved = '--max-evaluations 100 --journal front.jsonl';
  await pso(`${run} ${rule(2)} ${saved}`);
  const { stdout } = await pso(`${run} ${rule(0)} ${saved}`);
  const { front } = JSON.parse(stdout);
  expect(Math.max(...front.map(({ x }) => x.a + x.b))).toBeLessThanOrEqual(0);
  expect([front.length > 0, (await shown('front.jsonl')).front]).toEqual([true, front]);
});

it('show and its report name the winner that a run with noise confirmed', async () => {
  write('noisy.mjs', 'let n = 0; export default ({ a, b }) => a * a + b * b + Math.sin(++n * 1e3);');
  const run = `--module noisy.mjs ${SPACE} --noise --max-evaluations 200 --journal noisy.jsonl`;
  const { x, value, standardError, samples } = await resultOf(run);
  expect((await shown('noisy.jsonl')).best).toMatchObject({ x, value, standardError, samples });
  const { stdout } = await pso('show noisy.jsonl --report noisy.html');
  expect(stdout).toContain(`standard error of ${samples} samples`);
  expect(stdout).not.toContain('--noise');
  expect(readFileSync(join(cwd, 'noisy.html'), 'utf8')).toContain(`mean of ${samples} samples`);
});
