// What befalls a run from outside, or takes its thread or its process with it.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJournal, summarizeJournal } from '@pso/node';
import { collectFront } from '@pso/pareto';
import { describe, expect, it } from 'vitest';
import { isRunning, linesOf, until } from '../../../packages/node/test/support.js';
import { BINARY, words, workspace } from './helpers.js';

const { cwd, write, start } = workspace();
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const pso = (line, flags = []) => start(process.execPath, [...flags, BINARY, ...words(line)]);
const BARE = '--seed 1 --plugin none --json';

describe.runIf(process.platform === 'linux')('a hang-up', () => {
  const underNohup = (line) => start('nohup', [process.execPath, BINARY, ...words(line)]);

  /** Its third call runs a program, at which the whole group gets SIGHUP, as when a shell closes. */
  const hangingUp = (name, onDeath, exported = 'evaluate') =>
    write(
      `${name}.mjs`,
      `import { execFileSync } from 'node:child_process';
      import { existsSync } from 'node:fs';
      export const space = { x: [0, 1] };
      let calls = 0;
      function evaluate({ x }) {
        try {
          if (++calls === 3 && !existsSync('${name}.done')) execFileSync('sh', ['-c', 'touch ${name}.done; kill -HUP 0']);
        } catch (error) {
          ${onDeath};
        }
        return x;
      }
      export default ${exported};`,
    );

  it.each([
    ['throws', 'throw error', undefined, ''],
    ['awaits', 'return NaN', 'async (x) => evaluate(x)', ''],
    ['batches', 'return NaN', '{ evaluateBatch: (points) => points.map(evaluate) }', ''],
    ['threads', 'throw error', undefined, '--workers 1'],
  ])('under nohup costs no evaluation of a module: %s', async (name, onDeath, exported, flags) => {
    const module = hangingUp(name, onDeath, exported);
    const { code, stdout } = await underNohup(`run ${module} --max-evaluations 8 ${BARE} ${flags}`).ended;
    expect(existsSync(join(cwd, `${name}.done`))).toBe(true);
    expect([code, JSON.parse(stdout)]).toMatchObject([0, { evaluations: 8, failures: 0 }]);
  });

  it("under nohup costs no study's run", async () => {
    const module = hangingUp('studied', 'throw error');
    write('study.yaml', `problems: [${module}]\nmethods: [none]\nseeds: 2\nmaxEvaluations: 4\nonError: skip`);
    expect(await underNohup('study study.yaml --out study --workers 1').ended).toMatchObject({ code: 0 });
    expect(JSON.parse(read('study/results.json')).runs).toMatchObject([{ failures: 0 }, { failures: 0 }]);
  });

  it('under nohup leaves a run of a program going', async () => {
    const run = underNohup(`run --var x=0:1 --max-evaluations 3 ${BARE} -- sh -c 'kill -HUP $PPID; echo 1'`);
    expect(await run.ended).toMatchObject({ code: 0, stdout: expect.stringContaining('"evaluations": 3') });
  });

  it.runIf(!spawnSync('script', ['--version']).error)(
    'of the terminal in use stops the run in good order',
    async () => {
      const line = 'run objectives.mjs --plugin none --max-evaluations 1e12 --journal tty.jsonl --report tty.html';
      const inBackground = `"${process.execPath}" "${BINARY}" ${line} & trap 'kill -HUP $!' HUP`;
      write('shell.sh', `${inBackground}; wait $!; wait $!; echo $? > tty.code`);
      const terminal = start('script', ['-qc', 'exec sh shell.sh', '/dev/null']);
      await terminal.printed('best');
      terminal.child.kill('SIGKILL');
      await until(() => linesOf(join(cwd, 'tty.code')).length);
      expect(read('tty.code')).toBe('129\n');
      expect(read('tty.html')).toContain('Interrupted');
      expect(existsSync(join(cwd, 'tty.jsonl.lock'))).toBe(false);
    },
  );
});

describe('a module that is cut off', () => {
  /** Its tenth call is still out when the later ones of its batch finish, and then holds the thread. */
  const busy = write(
    'busy.mjs',
    `import { execFileSync } from 'node:child_process';
    export const space = { x: [0, 1] };
    let calls = 0;
    export function spin() {
      console.log('stuck');
      for (;;);
    }
    export const spins = ({ x }) => (++calls > 10 ? spin() : x);
    export const waits = ({ x }) => (++calls > 10 ? execFileSync('sh', ['-c', 'kill -INT 0']) : x);
    export const overtaken = async () => (++calls === 10 ? new Promise((go) => setTimeout(go, 50)).then(spin) : -calls);
    export const twoOvertaken = async ({ x }) => ({ values: [x, (await overtaken()) - x] });`,
  );
  const journalOf = (name) => summarizeJournal(join(cwd, name));

  async function interrupted(flags) {
    const run = pso(`run ${busy} --seed 1 --json ${flags}`);
    await run.printed('stuck');
    run.child.kill('SIGINT');
    const { code, stdout, stderr } = await run.ended;
    expect({ code, stderr }).toMatchObject({ code: 130 });
    return JSON.parse(stdout);
  }

  it('has a report, without a journal', async () => {
    expect(await interrupted('--export spins --plugin none --report spins.html')).toMatchObject({ evaluations: 10 });
    expect(read('spins.html')).toMatch(/Evaluations<\/\w+><[^>]+>10</);
  });

  it('has a report of its known point, if it has finished no evaluation', async () => {
    const known = write('known.csv', 'x,value\n0.5,7\n');
    const result = await interrupted(`--export spin --known ${known} --report known.html`);
    expect(result).toMatchObject({ evaluations: 0, value: 7 });
    expect(read('known.html')).toContain('Interrupted');
  });

  it('has the count and the best of its journal, when later points have overtaken it', async () => {
    const result = await interrupted(
      '--export overtaken --plugin none --concurrency 4 --journal one.jsonl --report one.html',
    );
    const { evaluations, best } = journalOf('one.jsonl');
    expect(evaluations).toBeGreaterThan(10);
    expect(result).toMatchObject({ evaluations, x: best.x, value: best.value });
    expect(read('one.html')).toMatch(new RegExp(`Evaluations</\\w+><[^>]+>${evaluations}<`));
  });

  it('has the front of its journal, and its files', async () => {
    const files = '--journal two.jsonl --front two.csv --report two.html';
    const result = await interrupted(`--export twoOvertaken --goals min,min --plugin smpso --concurrency 4 ${files}`);
    const collector = collectFront({ goals: result.goals });
    for (const { x, values } of readJournal(join(cwd, 'two.jsonl')).entries) collector.add({ x, values });
    expect(result).toMatchObject({ evaluations: journalOf('two.jsonl').evaluations, front: collector.front() });
    expect(linesOf(join(cwd, 'two.csv'))).toHaveLength(result.front.length + 1);
    expect(read('two.html')).toContain('Interrupted');
  });

  it.each(['', '--workers 1'])('does not count the call that Ctrl-C has ended %s', async (flags) => {
    const journal = `waits${flags.length}.jsonl`;
    const { stdout } = await pso(`run ${busy} --export waits --journal ${journal} ${BARE} ${flags}`).ended;
    expect(JSON.parse(stdout)).toMatchObject({ evaluations: 10, failures: 0, parts: [{ evaluations: 10 }] });
    expect(journalOf(journal).evaluations).toBe(10);
  });

  it('ends with the command, if that is killed', async () => {
    const module = write('stays.mjs', 'export default () => { console.log(`pid ${process.pid}.`); for (;;); };');
    const run = pso(`run ${module} --var x=0:1`);
    await run.printed('pid');
    run.child.kill('SIGKILL');
    const [, pid] = /pid (\d+)/.exec((await run.ended).stderr);
    await until(() => !isRunning(Number(pid)));
  });
});

describe('a module that fills its heap', () => {
  // The array's next size is too large for V8 to end just the thread.
  const greedy = write(
    'greedy.mjs',
    `export const space = { x: [0, 1] };
    const kept = [];
    let calls = 0;
    export default () => {
      if (++calls > 20) for (;;) kept.push(Math.random());
      return -calls;
    };`,
  );

  it.each(['', '--workers 1', '--journal greedy.jsonl'])('leaves the best so far and the report %s', async (flags) => {
    const report = `greedy${flags.length}.html`;
    const run = pso(`run ${greedy} --report ${report} ${BARE} ${flags}`, ['--max-old-space-size=300']);
    const { code, stdout, stderr } = await run.ended;
    expect([code, JSON.parse(stdout)]).toMatchObject([1, { value: -20, stopReason: 'error' }]);
    expect(stderr).toMatch(/^pso: .*out of memory/m);
    expect(read(report)).toContain('Error');
  });
});

describe.runIf(process.platform === 'linux')('a write that fails', () => {
  /** No file can grow past one block. */
  const cramped = (line) =>
    start('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, BINARY, ...words(line)]).ended;
  const FRONT = 'run --expr x --expr 1-x --var x=0:1 --plugin smpso --max-evaluations 200 --seed 1';

  function expectKept({ code, stderr }, names) {
    expect(code, stderr).toBe(1);
    for (const name of names) {
      expect(stderr).toContain(`Cannot write ${join(cwd, name)}: it would be larger`);
      expect(read(name)).toBe('earlier');
    }
    expect(readdirSync(cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  }

  it("leaves a run's earlier files, and prints the whole front", async () => {
    const names = ['kept.csv', 'kept.html'].map((name) => write(name, 'earlier'));
    const ending = await cramped(`${FRONT} --front kept.csv --report kept.html`);
    expectKept(ending, names);
    expect(ending.stdout).toContain((await pso(`${FRONT} --front -`).ended).stdout);
  });

  it('leaves those of show and fit', async () => {
    await pso(`${FRONT} --journal shown.jsonl`).ended;
    write('line.csv', 'x,y\n0,1.1\n1,2.9\n2,4.9\n3,7.1\n');
    const shows = ['--csv', '--front', '--report'].map((flag) => `show shown.jsonl ${flag}`);
    for (const line of [...shows, "fit line.csv --model 'y ~ a + b*x' --var a --var b --report"]) {
      const name = write(line.endsWith('report') ? 'kept.html' : 'kept.csv', 'earlier');
      expectKept(await cramped(`${line} ${name}`), [name]);
    }
  });

  it("leaves a study's report, and prints its result", async () => {
    write('small.yaml', 'problems: [booth]\nmethods: [none]\nseeds: 1\nmaxEvaluations: 4');
    const line = 'study small.yaml --out small --json';
    const { stdout } = await pso(line).ended;
    const report = read('small/report.html');
    expect(await cramped(line)).toMatchObject({ code: 1, stdout, stderr: expect.stringContaining('Cannot write') });
    expect(read('small/report.html')).toBe(report);
  });

  it('is none if the file is /dev/stdout, and that follows the result in a file', async () => {
    await start('sh', [
      '-c',
      '"$@" > both.txt',
      'sh',
      process.execPath,
      BINARY,
      ...words(`${FRONT} --front /dev/stdout`),
    ]).ended;
    expect(read('both.txt')).toMatch(/^Objectives.*\nx,f1,f2\r?\n/s);
  });
});
