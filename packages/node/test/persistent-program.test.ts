import { dirname } from 'node:path';
import { EvaluatorError, integer, minimize, minimizeAsync } from '@pso/core';
import { expect, test } from 'vitest';
import { externalProgram } from '../src/index.js';
import { box, isRunning, linesOf, rejectionOf, scratch, script, sphere, until } from './support.js';

/** A shell that runs `body` with each point's one coordinate as $n, and notes each of its starts. */
function serving(body, { before = '', ...options } = {}) {
  const log = scratch('starts');
  const warnings = [];
  const source = `echo $$ >> starts; ${before}
    while read -r line; do n=\${line#[}; n=\${n%]}; ${body}; done`;
  const onWarning = (text) => warnings.push(text);
  const program = script(source, [], { cwd: dirname(log), persistent: true, onWarning, ...options });
  async function run(values, more = {}) {
    const seen = [];
    await minimizeAsync(program, {
      space: [integer(0, 99)],
      initial: values.map((value) => [value]),
      maxEvaluations: values.length,
      onEvaluation: ({ value, error }) => seen.push(error ?? value),
      ...more,
    });
    return seen;
  }
  return { run, warnings, starts: () => linesOf(log).map(Number) };
}

test('it starts once for each worker, gives the local result, and may finish its work', async () => {
  const log = scratch('log');
  const source = `require('readline').createInterface({ input: process.stdin })
    .on('line', (line) => console.log(JSON.stringify({ value: (${sphere})(JSON.parse(line)), info: { a: 1 } })))
    .on('close', () => require('fs').appendFileSync(process.argv[1], process.argv[2] + process.env.PSO_WORKER + '\\n'))`;
  const program = externalProgram(process.execPath, ['-e', source, log, '{pso.worker}'], {
    persistent: true,
    cwd: dirname(log),
  });
  const options = { space: box(3), maxEvaluations: 300, batchSize: 2, seed: 1 };
  const local = minimize((x) => ({ value: sphere(x), info: { a: 1 } }), options);
  expect(await minimizeAsync(program, { ...options, concurrency: 2 })).toEqual(local);
  expect(linesOf(log).sort()).toEqual(['00', '11']);
});

test.each([
  String.raw`printf 'Epoch 1/10\n50%%\n{"step": 3}\n[1]\n\n7\r8\r9\n 10%%\r%s\r\nsaved 3\n' $n`,
  String.raw`printf '77\n78\n{"value": %s}\n' $n`,
])('stray output is passed over: %s', async (body) => {
  const { run, warnings } = serving(body);
  expect(await run([3, 0, 2])).toEqual([3, 0, 2]);
  expect(warnings).toEqual([]);
});

test('a number that it prints as it starts shifts no answer', async () => {
  expect(await serving('echo $n', { before: 'sleep 0.3; echo 77' }).run([3, 1, 2])).toEqual([3, 1, 2]);
});

test('numbers that cannot be told from answers stop the run, and a label tells them apart', async () => {
  const error = await rejectionOf(serving(String.raw`printf '77\n%s\n' $n`).run([3, 1, 2]));
  expect(error).toBeInstanceOf(EvaluatorError);
  expect(error.message).toMatch(/more answers than it got points, such as "77".*--score-label/);
  const labelled = serving('echo 77; echo "best loss = 0"; echo "loss = $n"', { scoreLabel: 'loss' });
  expect(await labelled.run([3, 1, 2])).toEqual([3, 1, 2]);
});

test('an answer that is left over at the end is an error, unless it cannot be one', async () => {
  // Each answer comes one point late.
  const late = serving(`echo \${last:-77}; last=$n`, { before: `trap 'echo $last' EXIT` });
  expect((await rejectionOf(late.run([3, 1, 2]))).message).toMatch(/more answers than it got points, such as "2"/);
  const counting = serving(String.raw`printf '{"value": %s}\n' $n`, { before: `trap 'echo 3' EXIT` });
  expect(await counting.run([3, 1, 2])).toEqual([3, 1, 2]);
});

test('an answer may be any outcome', async () => {
  expect(await serving(String.raw`printf '{"residuals": [%s, 2]}\n' $n`).run([3, 1])).toEqual([13, 5]);
});

test('a crash fails its point, and the copy is started again', async () => {
  const { run, starts } = serving('[ $n = 0 ] && { echo oops >&2; exit 3; }; echo $n');
  expect(await run([1, 0, 2, 3])).toEqual([1, expect.stringMatching(/code 3.*\noops/), 2, 3]);
  expect(starts()).toHaveLength(2);
});

test('an answer that comes after the time-out is never taken for the next', async () => {
  const late = 'setsid sh -c "until [ -e next ]; do sleep 0.01; done; echo 77" & wait';
  const { run, starts } = serving(`[ $n = 0 ] && { ${late}; }; [ $n = 2 ] && touch next && sleep 0.05; echo $n`);
  expect(await run([1, 0, 2, 3], { timeoutMs: 1000 })).toEqual([1, 'Timed out after 1000 ms', 2, 3]);
  expect(starts()).toHaveLength(2);
  expect(starts().some(isRunning)).toBe(false);
});

test.each([
  ['a signal', '[ $n = 2 ] && mkdir once && kill -TERM $$; echo $n'],
  ['retiring after an answer', 'printf $n; exit'],
  ['retiring as a point arrives', 'echo "{\\"value\\": $n}"; read -r next; exit'],
])('%s is no fault of a point', async (_, body) => {
  expect(await serving(body).run([1, 2, 3])).toEqual([1, 2, 3]);
});

test('a program that does not flush gets a hint, and an abort ends it', async () => {
  const controller = new AbortController();
  const warnings = [];
  const onWarning = (text) => (warnings.push(text), controller.abort());
  const { run, starts } = serving('printf "loss: $n"', { onWarning });
  await run([1], { signal: controller.signal });
  expect(warnings).toEqual([expect.stringMatching(/in 5 s.*flush=True.*last output was "loss: 1"/)]);
  await until(() => !starts().some(isRunning));
});

test('so does one that times out before its first answer', async () => {
  const { run, warnings } = serving(':', { giveUpAfter: 1 });
  await expect(run([1], { timeoutMs: 50 })).rejects.toThrow(/timed out after 50 ms.*\n.*flush/);
  expect(warnings).toEqual([expect.stringContaining('flush')]);
});

test('what needs a start for each point is refused, and so is a missing program', async () => {
  const run = (command, args) => minimizeAsync(externalProgram(command, args, { persistent: true }), { space: box(1) });
  expect(() => script('', [], { persistent: true, scoreFile: 'out' })).toThrow(/scoreFile is not for a persistent/);
  await expect(run('echo', ['{0}'])).rejects.toThrow(/cannot hold \{0\}/);
  await expect(run(scratch('missing'))).rejects.toThrow(/Cannot start.*not found/);
  await expect(run('echo', ['hello'])).rejects.toThrow(/ended without an answer after the line "hello"/);
});
