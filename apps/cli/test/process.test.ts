import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { minimize } from '@pso/core';
import { expect, it } from 'vitest';
import { freePort } from '../../../packages/bullmq/test/support.js';
import { BINARY, bowl, BOWL_SPACE, words, workspace } from './helpers.js';

const { cwd, write, start } = workspace();

const pso = (line) => start(process.execPath, [BINARY, ...words(line)]);
const libraryResult = (maxEvaluations) => minimize(bowl, { space: BOWL_SPACE, seed: 1, maxEvaluations });
const BARE = '--seed 1 --plugin none --json';

it('shows help with examples, without loading what only a command needs', async () => {
  write(
    'hooks.mjs',
    'import { writeSync } from "node:fs"; export const resolve = (name, context, next) => (writeSync(2, `${name}\\n`), next(name, context));',
  );
  write('spy.mjs', 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);');
  const { code, stdout, stderr } = await start(process.execPath, ['--import', './spy.mjs', BINARY, 'run', '--help'])
    .ended;
  expect([code, stdout]).toEqual([0, expect.stringContaining('Examples:\n  pso run --var')]);
  expect(new Set(stderr.match(/^(?!node:|file:|\.).+/gm))).toEqual(new Set(['@pso/core', 'commander']));
});

it.each(['', '--workers 1'])("keeps an objective's output out of --json %s", async (flags) => {
  const { stdout, stderr } = await pso(`run objectives.mjs --export chatty --max-evaluations 30 ${BARE} ${flags}`)
    .ended;
  expect(JSON.parse(stdout)).toEqual(libraryResult(30));
  expect(stderr).toContain('step\n');
});

it.each([
  ['spins', 'SIGINT', { code: 130 }],
  ['spins', 'SIGTERM', { code: 143 }],
  ['blocks', 'SIGINT', { signal: 'SIGINT' }],
])('prints the best so far when the objective %s and %s comes', async (name, signal, exit) => {
  const run = pso(`run objectives.mjs --export ${name} ${BARE}`);
  await run.printed('stuck');
  run.child.kill(signal);
  const ending = await run.ended;
  expect(ending).toMatchObject(exit);
  expect(JSON.parse(ending.stdout)).toEqual({ ...libraryResult(50), stopReason: 'aborted' });
});

/** A module whose third call runs a program, at which `signal` comes for the whole group, as Ctrl-C does. */
const interrupted = (signal, onDeath) => `
  import { execFileSync } from 'node:child_process';
  export const space = { x: [0, 1] };
  let calls = 0;
  export default ({ x }) => {
    try {
      if (++calls === 3) execFileSync('sh', ['-c', 'kill -${signal} 0']);
    } catch (error) {
      ${onDeath};
    }
    return x;
  };`;
/** Keeps the main thread late for signals, so that the run always sees its program die first. */
const LATE = `
  import { isMainThread } from 'node:worker_threads';
  const cell = new Int32Array(new SharedArrayBuffer(4));
  if (isMainThread && !process.send) process.on('newListener', (name) => {
    if (name === 'SIGINT') setInterval(() => Atomics.wait(cell, 0, 0, 40), 1).unref();
  });`;
const latePso = (line) => start(process.execPath, ['--import', `./${write('late.mjs', LATE)}`, BINARY, ...words(line)]);
const linesOf = (name) => readFileSync(join(cwd, name), 'utf8').trim().split('\n');

it.each([
  ['INT', 'throw error', '', 130],
  ['TERM', 'return NaN', '--workers 1', 143],
])(
  'journals no failure when SIG%s ends the program of a module that does "%s" %s',
  async (signal, onDeath, flags, code) => {
    const module = write(`${signal}.mjs`, interrupted(signal, onDeath));
    const run = latePso(`run ${module} --on-error skip --journal ${signal}.jsonl ${BARE} ${flags}`);
    expect(await run.ended).toMatchObject({ code });
    expect(linesOf(`${signal}.jsonl`).slice(1).map(JSON.parse)).toMatchObject([{ id: 0 }, { id: 1 }]);
  },
);

it("saves no study's run whose program Ctrl-C has ended", async () => {
  write('spoilt.mjs', interrupted('INT', 'throw error'));
  write('spoilt.yaml', 'problems: [spoilt.mjs]\nmethods: [none]\nseeds: 1\nmaxEvaluations: 3\nonError: skip');
  expect(await latePso('study spoilt.yaml --out spoilt').ended).toMatchObject({ code: 130 });
  expect(linesOf('spoilt/runs.jsonl')).toHaveLength(1);
});

it("keeps the output of a study's module out of --json", async () => {
  write(
    'chatty.yaml',
    'problems: [{ module: objectives.mjs, export: chatty }]\nmethods: [none]\nseeds: 1\nmaxEvaluations: 3',
  );
  const { stdout, stderr } = await pso('study chatty.yaml --out chatty --json').ended;
  expect(JSON.parse(stdout).measures).toHaveLength(1);
  expect(stderr).toContain('step\n');
});

it('does not cut a module off because the process was paused past --max-time', async () => {
  const source = `
    const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    export default ({ x }) => {
      sleep(100);
      console.log('pausing');
      process.kill(process.pid, 'SIGSTOP');
      sleep(50);
      return x;
    };`;
  const run = pso(`run ${write('paused.mjs', source)} --var x=0:1 --max-time 0.5 --history ${BARE}`);
  await run.printed('pausing');
  await delay(1200);
  run.child.kill('SIGCONT');
  expect(JSON.parse((await run.ended).stdout)).toMatchObject({ stopReason: 'maxTime', history: [{ evaluations: 1 }] });
});

it('reads a job file, and refuses a broken one, with the YAML reader that is built in', async () => {
  write('bowl.yaml', 'expr: (x - 1)^2 + y^2\nvariables:\n  x: &range [-5, 5]\n  y: *range\nmaxEvaluations: 30\n');
  expect(JSON.parse((await pso(`run bowl.yaml ${BARE}`).ended).stdout)).toEqual(libraryResult(30));
  write('tabs.yaml', 'variables:\n\tx: [-5, 5]\n');
  expect(await pso('run tabs.yaml').ended).toMatchObject({ code: 2, stderr: expect.stringContaining('not tabs') });
});

it('ends quietly when its reader leaves', async () => {
  const run = pso(`run sphere --dim 20000 --max-evaluations 1 ${BARE}`);
  run.child.stdout.once('data', () => run.child.stdout.destroy());
  expect(await run.ended).toMatchObject({ code: 0, stderr: '' });
});

const hasRedis = !spawnSync('redis-server', ['--version']).error;

it.skipIf(!hasRedis && !process.env.PSO_REQUIRE_ALL)('evaluates on a worker (needs redis-server)', async () => {
  const port = await freePort();
  await start('redis-server', words(`--bind 127.0.0.1 --port ${port} --save '' --requirepass secret`)).printed(
    'Ready to accept',
  );
  const shared = `--redis redis://:secret@127.0.0.1:${port} --module objectives.mjs`;
  const run = pso(`run ${shared} --max-evaluations 60 --batch-size 1 ${BARE}`);
  await run.printed('worker');
  const worker = pso(`worker ${shared} --workers 1`);
  const ran = await run.ended;
  expect(JSON.parse(ran.stdout)).toEqual(libraryResult(60));
  worker.child.kill('SIGTERM');
  const served = await worker.ended;
  expect(served.code).toBe(0);
  expect(ran.stderr + served.stderr).not.toContain('secret');
});
