import { existsSync, readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { minimize, minimizeAsync } from '@pso/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as pipes from '../src/program/pipe.js';
import { box, linesOf, scratch, script, start, until } from './support.js';

const options = { space: box(1), seed: 1, maxEvaluations: 12, concurrency: 2, batchSize: 2 };
const local = minimize(([x]) => x, { space: box(1), seed: 1, maxEvaluations: 12, batchSize: 2 });

test.each([
  'tr -d "[]" < /dev/stdin',
  'echo a long first line; echo "$1" > /dev/stdout',
  'echo warning > /dev/stderr && echo "$1"',
  'test -p /dev/stdin && test -p /dev/stdout && test -p /dev/stderr && echo "$1"',
  'head -c 300000 /dev/zero | tee /dev/stderr > /dev/stdout && echo && echo "$1"',
  'case "$1" in -*) echo "$1";; *) tr -d "[]" < /dev/stdin;; esac',
])('as in a shell’s pipe: %s', async (source) => {
  expect(await minimizeAsync(script(source, ['{0}']), options)).toEqual(local);
});

test('what goes to /dev/stderr is in the message, with whole characters', async () => {
  const program = script(`{ echo one; printf '\\303'; sleep 0.1; printf '\\251'; } > /dev/stderr; exit 1`);
  await expect(minimizeAsync(program, { space: box(1), maxEvaluations: 1 })).rejects.toThrow(/with:\none\né$/);
});

test('an input that is larger than a pipe arrives whole', async () => {
  const program = script('sleep 0.1; wc -c < /dev/stdin');
  const { x, value } = await minimizeAsync(program, { space: box(20_000), seed: 1, maxEvaluations: 1 });
  expect(value).toBe(JSON.stringify(x).length + 1);
});

test('where no pipe can be made, Node’s streams serve', async () => {
  const makePipes = vi.spyOn(pipes, 'makePipes').mockResolvedValue(undefined);
  onTestFinished(() => makePipes.mockRestore());
  expect(await minimizeAsync(script('tr -d "[]"'), options)).toEqual(local);
  expect(makePipes).toHaveBeenCalled();
});

describe.runIf(process.platform === 'linux')('pipes are used again', () => {
  const openPipes = () =>
    readdirSync('/proc/self/fd')
      .map((fd) => `/proc/self/fd/${fd}`)
      .filter((path) => existsSync(path) && readlinkSync(path).startsWith('pipe:'));

  test('and closed at the end', async () => {
    const log = scratch('pipes');
    const before = openPipes();
    await minimizeAsync(script('readlink /proc/self/fd/0 >> "$1"; echo 1', [log]), { ...options, concurrency: 1 });
    expect(new Set(linesOf(log)).size).toBe(1);
    expect(openPipes()).toEqual(before);
  });

  test.each([
    [0, '>/dev/null <&9'],
    [1, '9<&-'],
  ])('unless a daemon holds descriptor %i', async (fd, redirections) => {
    const [log, done] = [scratch('pipes'), scratch('done')];
    const daemon = `setsid sh -c 'echo > "$0.up"; for i in $(seq 200); do [ -e "$0" ] && break; sleep 0.05; done; rm "$0"' "$2"`;
    const source = `exec 9<&0; [ -e "$1" ] || { ${daemon} ${redirections} 2>/dev/null & }
      until [ -e "$2.up" ]; do sleep 0.01; done; pipe=$(readlink /proc/$$/fd/${fd}); echo "$pipe" >> "$1"; echo 1`;
    await minimizeAsync(script(source, [log, done]), { space: box(1), maxEvaluations: 2 });
    writeFileSync(done, '');
    await until(() => !existsSync(done));
    expect(new Set(linesOf(log)).size).toBe(2);
  });

  test('also in a worker thread, which keeps a list of its descriptors', async () => {
    const inThread = `require('@pso/core').minimizeAsync(
      require('@pso/node').externalProgram('sh', ['-c', 'tr -d "[]" < /dev/stdin']), ${JSON.stringify(options)},
    ).then(({ value }) => console.log(value))`;
    const source = `new (require('node:worker_threads').Worker)(process.argv[1], { eval: true })`;
    expect(await start(['--eval', source, inThread]).ended).toMatchObject({ stdout: `${local.value}\n`, stderr: '' });
  });
});
