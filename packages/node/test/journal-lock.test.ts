import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { createOptimizer } from '@pso/core';
import { expect, test } from 'vitest';
import { fileJournal, summarizeJournal } from '../src/index.js';
import { fixture, scratch, start, until } from './support.js';

const open = (path) => createOptimizer({ space: [[-5, 5]], journal: fileJournal(path) });
const isLinux = process.platform === 'linux';

async function holder(path) {
  const started = start(['hold-journal.js', path]);
  await until(() => started.output.stdout);
  return started;
}

test('a second writer in this process is refused, under any name, until the first ends', () => {
  const path = scratch('run.jsonl');
  const first = open(path);
  symlinkSync(path, `${path}.link`);
  expect(() => open(path)).toThrow(/being written by another run, in this process/);
  expect(() => open(`${path}.link`)).toThrow(/being written/);
  first.stop();
  expect(existsSync(`${path}.lock`)).toBe(false);
  open(path).stop();
});

test('a writer in another thread is refused, and its lock ends with it', async () => {
  const path = scratch('run.jsonl');
  const thread = new Worker(fixture('hold-journal.js'), { argv: [path] });
  expect(await once(thread, 'message')).toEqual(['held']);
  expect(() => open(path)).toThrow(/being written/);
  await thread.terminate();
  if (isLinux) open(path).stop();
});

test('of four processes that find a killed writer’s lock, one takes over', async () => {
  const path = scratch('run.jsonl');
  const first = await holder(path);
  expect(() => open(path)).toThrow(`process ${first.child.pid}`);
  expect(summarizeJournal(path).isBeingWritten).toBe(true);
  first.child.kill('SIGKILL');
  await first.ended;
  expect(summarizeJournal(path).isBeingWritten).toBe(false);
  const rivals = await Promise.all([path, path, path, path].map(holder));
  expect(rivals.filter(({ output }) => output.stdout === 'held\n')).toHaveLength(1);
});

test.runIf(isLinux)('a dead writer’s lock does not block when its process id is in use again', async () => {
  const path = scratch('run.jsonl');
  const { child, ended } = await holder(path);
  child.kill('SIGKILL');
  await ended;
  const [claim] = readdirSync(`${path}.lock`);
  renameSync(`${path}.lock/${claim}`, `${path}.lock/${claim.replace(/^\d+/, process.pid)}`);
  open(path).stop();
  expect(existsSync(`${path}.lock`)).toBe(false);
});

test('another machine’s lock holds only while it is renewed', () => {
  const path = scratch('run.jsonl');
  const claim = `${path}.lock/1-elsewhere-0`;
  mkdirSync(`${path}.lock`);
  writeFileSync(claim, '');
  expect(() => open(path)).toThrow(/another machine/);
  utimesSync(claim, new Date(), new Date(Date.now() - 31_000));
  open(path).stop();
});
