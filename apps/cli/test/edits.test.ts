import { appendFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, refusalOf } = workspace();

/** What a run that succeeds says on standard error. */
async function warningsOf(journal, evaluations, objective) {
  const flags = `--var x=0:1 --seed 1 --plugin none --max-evaluations ${evaluations} --journal ${journal}`;
  const { code, stderr } = await pso(`run ${flags} ${objective}`);
  expect({ code, stderr }).toMatchObject({ code: 0 });
  return stderr;
}

it('names what a module imports, for as long as the journal holds its old values', async () => {
  write('a/main.mjs', "import k from './lib/k.mjs'; export default ({ x }) => Promise.resolve(k * x);");
  write('a/lib/k.mjs', 'export default 1;');
  expect(await warningsOf('a/run.jsonl', 3, 'a/main.mjs')).toBe('');
  cpSync(join(cwd, 'a'), join(cwd, 'moved'), { recursive: true });
  expect(await warningsOf('moved/run.jsonl', 4, 'moved/main.mjs')).toBe('');

  write('a/lib/k.mjs', 'export default 2;');
  const warning = /^pso: run.jsonl holds 3 evaluations of an earlier objective: lib.k.mjs has changed[^\n]*\n$/;
  expect(await warningsOf('a/run.jsonl', 5, 'a/main.mjs')).toMatch(warning);
  expect(await warningsOf('a/run.jsonl', 5, 'a/main.mjs')).toMatch(warning);
  write('a/lib/k.mjs', 'export default 1;');
  expect(await warningsOf('a/run.jsonl', 5, 'a/main.mjs')).toContain('holds 2 evaluations');
  rmSync(join(cwd, 'a/run.jsonl'));
  expect(await warningsOf('a/run.jsonl', 5, 'a/main.mjs')).toBe('');
});

it('names a formula but no rule, even without the file beside the journal', async () => {
  await warningsOf('f.jsonl', 3, '--expr x+1');
  expect(await warningsOf('f.jsonl', 3, "--expr 'x + 1'")).toBe('');
  expect(await warningsOf('f.jsonl', 3, '--expr x+2')).toContain('the formula was "x+1"');
  expect(await warningsOf('f.jsonl', 3, '--expr x+1 --subject-to x<2')).toBe('');
  write('f.jsonl.objective', '{');
  expect(await warningsOf('f.jsonl', 3, '--expr x+2')).toMatch(/not valid JSON[^]*another formula/);
});

it("names a program's script, data and command line, but neither its log nor its secret", async () => {
  write('sim.sh', 'echo called >> "$2"; echo 1');
  write('sim.ini', 'a');
  write('sim.log', '');
  const program = '-- sh sim.sh --config=sim.ini sim.log --token=hunter2';
  await warningsOf('p.jsonl', 2, program);
  expect(await warningsOf('p.jsonl', 2, program)).toBe('');
  const changed = await warningsOf('p.jsonl', 2, `${program}x`);
  expect(changed).toContain("objective: the program's command line has changed.");
  expect(changed + readFileSync(join(cwd, 'p.jsonl.objective'), 'utf8')).not.toContain('hunter2');
  for (const name of ['sim.sh', 'sim.ini']) appendFileSync(join(cwd, name), '\n');
  expect(await warningsOf('p.jsonl', 2, program)).toContain('objective: sim.sh, sim.ini have changed.');
});

it('names a script that is edited in mid-run', async () => {
  write('self.sh', 'echo 1; echo >> self.sh\n');
  expect(await warningsOf('s.jsonl', 2, '-- sh self.sh')).toContain('self.sh changed during the run');
});

it('refuses another test problem', async () => {
  const flags = '--dim 2 --bounds -1:1 --max-evaluations 5 --journal t.jsonl';
  await pso(`run sphere ${flags}`);
  expect(await refusalOf(`run rastrigin ${flags}`)).toContain('another objective');
});
