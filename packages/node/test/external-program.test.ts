import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { createSpace, choice, EvaluatorError, integer, minimize, minimizeAsync, OptionError } from '@pso/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { externalProgram, fileJournal } from '../src/index.js';
import * as processTree from '../src/program/process-tree.js';
import { box, childrenOf, fixture, isRunning, linesOf, rejectionOf, scratch, script, start, until } from './support.js';

const once = { space: box(1), maxEvaluations: 1 };
const inOrder = (values) => ({
  space: [integer(0, 99)],
  initial: values.map((value) => [value]),
  maxEvaluations: values.length,
});

test('a program gives the local result', async () => {
  const options = { space: { a: [-5, 5], b: [-5, 5] }, seed: 1, maxEvaluations: 60, batchSize: 4 };
  const program = script(`printf 'working\\r\\n{"value": %s, "constraints": [%s]}\\r\\n\\r\\n' "$1" "$2"`, [
    '{a}',
    '{b}',
  ]);
  const local = minimize(({ a, b }) => ({ value: a, constraints: [b] }), options);
  expect(await minimizeAsync(program, { ...options, concurrency: 4 })).toEqual(local);
});

test('text stays text in the arguments and on standard input', async () => {
  const log = scratch('log');
  const text = `$(echo x); 'a' "b" * $& {n} é`;
  const args = ['{kind}', '--n={n},{n}', '{{n}}', '{{other}}', '{print $1}', '{"a":{n}}'];
  const program = script('{ printf "%s\\n" "$@" "$WORD"; cat; } > log; echo 1', args, {
    cwd: dirname(log),
    env: { WORD: 'w' },
  });
  await minimizeAsync(program, { space: { kind: choice([text]), n: integer(3, 3) }, maxEvaluations: 1 });
  const lines = [text, '--n=3,3', '{n}', '{other}', '{print $1}', '{"a":3}', 'w', JSON.stringify({ kind: text, n: 3 })];
  expect(linesOf(log)).toEqual(lines);
});

test('an array space has numbered placeholders, and a program may ignore a large input', async () => {
  const { x, value } = await minimizeAsync(externalProgram('echo', ['{19999}']), {
    space: box(20_000),
    maxEvaluations: 1,
  });
  expect(value).toBe(x[19_999]);
});

test('mistakes are named before anything runs', async () => {
  const misspelt = minimizeAsync(externalProgram('echo', ['--rate={rates}']), { space: { rate: [0, 1] } });
  await expect(misspelt).rejects.toThrow(/Did you mean \{rate\}/);
  await expect(minimizeAsync(externalProgram('echo', ['{1}']), once)).rejects.toThrow(/\{0\} to \{0\}/);
  expect(() => externalProgram('echo', 'a b')).toThrow(OptionError);
  expect(() => externalProgram('echo', [], { cdw: '.' })).toThrow(/Did you mean "cwd"/);
});

test.each([new Map([['A', '1']]), { 'A=1': '2' }])('an environment that would be misread is refused: %o', (env) => {
  expect(() => externalProgram('echo', [], { env })).toThrow(OptionError);
});

test('a misspelt key is reported without keys that the program never gave', async () => {
  const error = await rejectionOf(minimizeAsync(script(`echo '{"value": 1, "constraint": [1]}'`), once));
  expect(error.message).toContain('"constraint"');
  expect(error.message).not.toContain('undefined');
});

test('a chatty program does not fill the heap', async () => {
  const chatter =
    'head -c 100000000 /dev/zero; head -c 100000000 /dev/zero >&2; echo; echo 5; yes "" | head -c 3000000';
  const source = `require('@pso/core').minimizeAsync(require('@pso/node').externalProgram('sh', ['-c', process.argv[1]]),
    ${JSON.stringify(once)}).then(({ value }) => console.log(value))`;
  expect(await start(['--max-old-space-size=32', '--eval', source, chatter]).ended).toMatchObject({
    stdout: '5\n',
    code: 0,
  });
});

describe('failures', () => {
  test.each([
    [() => externalProgram(scratch('missing')), /Cannot start.*not found/],
    [() => externalProgram(scratch('sim.py', 'print(1)')), /not executable/],
    [() => externalProgram('echo', [], { cwd: scratch('missing') }), /no such folder/],
    [() => script('echo 1; echo "no module numpy" >&2; exit 2'), /first 10 points.*code 2.*\nno module numpy/],
    [() => script('echo done'), /first 10 points.*"done", which is not a number/],
    [() => script('kill -KILL $$', [], { giveUpAfter: 1 }), /first point.*killed by SIGKILL/],
  ])('a broken program stops the run: %#', async (program, message) => {
    const error = await rejectionOf(minimizeAsync(program(), { space: box(1), maxEvaluations: 100 }));
    expect(error).toBeInstanceOf(EvaluatorError);
    expect(error.message).toMatch(message);
    expect(error.result.evaluations).toBeLessThanOrEqual(10);
  });

  test('so it does a run of fewer points, unless giveUpAfter is 0', async () => {
    await expect(minimizeAsync(script('echo oops >&2'), inOrder([1, 2, 3]))).rejects.toThrow(/first 3 points.*\noops/);
    expect((await minimizeAsync(script('exit 1', [], { giveUpAfter: 0 }), inOrder([1, 2]))).failures).toBe(2);
  });

  test('a folder that goes during the run is named', async () => {
    const cwd = dirname(scratch('x'));
    const onEvaluation = () => rmSync(cwd, { recursive: true, force: true });
    const running = minimizeAsync(script('echo 1', [], { cwd }), { ...inOrder([1, 2]), onEvaluation });
    await expect(running).rejects.toThrow(/no such folder/);
  });

  test('a program that cannot be killed still times out', async () => {
    const endTree = vi.spyOn(processTree, 'endTree').mockResolvedValue();
    onTestFinished(() => endTree.mockRestore());
    expect((await minimizeAsync(script('sleep 1000'), { ...once, timeoutMs: 50 })).failures).toBe(1);
  });

  const picky = (options?) => script('[ "$1" = 0 ] && sleep 0.2 && echo 0', ['{0}'], options);

  test('later failures are counted, also when they finish before the first success', async () => {
    const points = inOrder(Array.from({ length: 30 }, (_, i) => i));
    expect(await minimizeAsync(picky(), { ...points, concurrency: 2 })).toMatchObject({ value: 0, failures: 29 });
  });

  test('a resumed run remembers that the program has worked', async () => {
    const options = { ...inOrder([0, 1, 2, 3, 4]), journal: fileJournal(scratch('run.jsonl')) };
    await minimizeAsync(picky(), { ...options, maxEvaluations: 1 });
    expect(await minimizeAsync(picky({ giveUpAfter: 2 }), options)).toMatchObject({
      failures: 4,
      journal: { replayed: 1 },
    });
  });
});

describe('a wrapper can cancel its job', () => {
  /** The trap takes a while, prints, and is that of a child which outlives the program itself. */
  const WRAPPER = `sh -c 'trap "sleep 0.2; echo 1; echo cancelled >> $0; exit" TERM; (echo started >> $0; exec sleep 100) & wait' "$1"; true`;

  test.each([false, true])('at a time-out (persistent: %s)', async (persistent) => {
    const log = scratch('log');
    const program = script(WRAPPER, [log], { persistent, onWarning() {} });
    expect(await minimizeAsync(program, { ...once, timeoutMs: 2000 })).toMatchObject({ failures: 1 });
    expect(linesOf(log)).toEqual(['started', 'cancelled']);
  });

  test('at an abort, before the next program gets its place', async () => {
    const log = scratch('log');
    const run = { space: createSpace(once.space).describe(), concurrency: 1, hasSucceeded: true };
    const session = await script(WRAPPER, [log]).open(run);
    const calls = [new AbortController(), new AbortController()];
    for (const [i, call] of calls.entries()) {
      session.evaluate([0], call).catch(() => {});
      await until(() => linesOf(log).filter((line) => line === 'started').length > i);
      call.abort();
    }
    await session.close();
    expect(linesOf(log)).toEqual(['started', 'cancelled', 'started', 'cancelled']);
  });

  test.runIf(process.platform === 'linux')('when the run’s process is killed', async () => {
    const log = scratch('log');
    const source = `require('@pso/core').minimizeAsync(
      require('@pso/node').externalProgram('sh', ['-c', process.argv[1], 'sh', process.argv[2]]), { space: [[0, 1]] })`;
    const { child } = start(['--eval', source, WRAPPER, log]);
    await until(() => linesOf(log).length);
    child.kill('SIGKILL');
    await expect.poll(() => linesOf(log), { timeout: 10_000 }).toEqual(['started', 'cancelled']);
  });
});

describe('no process is left', () => {
  const family = (log) => externalProgram(process.execPath, [fixture('family.js'), log]);

  async function expectEnded(log) {
    expect(linesOf(log)).toHaveLength(3);
    await until(() => !linesOf(log).map(Number).some(isRunning));
  }

  test('after a time-out', async () => {
    const log = scratch('pids');
    const errors = [];
    await minimizeAsync(family(log), { ...once, timeoutMs: 5000, onEvaluation: ({ error }) => errors.push(error) });
    expect(errors).toEqual(['Timed out after 5000 ms']);
    await expectEnded(log);
  });

  test('after an abort', async () => {
    const log = scratch('pids');
    const controller = new AbortController();
    const running = minimizeAsync(family(log), { ...once, signal: controller.signal });
    await until(() => linesOf(log).length);
    controller.abort();
    expect((await running).stopReason).toBe('aborted');
    await expectEnded(log);
  });

  test.each(['SIGKILL', 'SIGINT', 'SIGUSR2'])('after the run’s process gets %s', async (signal) => {
    const log = scratch('pids');
    const source = `process.on('SIGUSR2', () => process.exit());
      require('@pso/core').minimizeAsync(require('@pso/node').externalProgram(process.execPath, process.argv.slice(1)), { space: [[0, 1]] })`;
    const { child } = start(['--eval', source, 'family.js', log]);
    await until(() => linesOf(log).length);
    child.kill(signal);
    await expectEnded(log);
  });

  test.runIf(process.platform === 'linux').each(['SIGTERM', 'SIGKILL'])(
    'after the watchdog got %s, and the run’s process is killed',
    async (signal) => {
      const log = scratch('pids');
      const program = ['-c', 'echo $$ >> "$0"; exec sleep 100', log];
      const source = `require('@pso/core').minimizeAsync(
        require('@pso/node').externalProgram('sh', ${JSON.stringify(program)}), { space: [[0, 1]] })`;
      const { child } = start(['--eval', source]);
      await until(() => linesOf(log).length === 1);
      for (const pid of childrenOf(child.pid)) if (isRunning(pid)) process.kill(pid, signal);
      await until(() => linesOf(log).length === 2);
      // The watchdog is told just after the start, and the run is idle from then on.
      await until(() => /\) S /.test(readFileSync(`/proc/${child.pid}/stat`, 'utf8')));
      child.kill('SIGKILL');
      await until(() => !linesOf(log).map(Number).some(isRunning));
    },
  );

  test('after a program that leaves a child holding its output', async () => {
    const log = scratch('pid');
    expect((await minimizeAsync(script('sleep 1000 & echo $! > "$1"; echo 4', [log]), once)).value).toBe(4);
    await until(() => !isRunning(Number(readFileSync(log, 'utf8'))));
  });
});
