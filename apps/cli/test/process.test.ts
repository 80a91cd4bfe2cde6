import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { minimize } from '@pso/core';
import { expect, it, onTestFinished } from 'vitest';
import { BINARY, bowl, BOWL_SPACE, words, workspace } from './helpers.js';

const { cwd, write } = workspace();

/** Starts a program in a process group of its own, which ends with the test. */
function start(command, args) {
  const child = spawn(command, args, { cwd, detached: true });
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text));
  onTestFinished(() => {
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended.
    }
  });
  return {
    child,
    ended: once(child, 'close').then(([code, signal]) => ({ code, signal, ...seen })),
    printed: (text) => expect.poll(() => seen.stdout + seen.stderr, { timeout: 60_000 }).toContain(text),
  };
}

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
  expect([code, stdout]).toEqual([0, expect.stringContaining('Examples:\n  pso run --expr')]);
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

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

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
