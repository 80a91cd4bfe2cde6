import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { externalProgram } from '../src/index.js';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** A path in a folder that goes when the test ends. With `text`, the file is written. */
export function scratch(name, text?) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pso-node-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  if (text !== undefined) writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export const linesOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : []);
export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });
export const sphere = (x) => x.reduce((sum, value) => sum + value * value, 0);
export const box = (dimension) => Array.from({ length: dimension }, () => [-5, 5]);

/** Starts a process in the package's folder, where `@pso/*` resolves to the builds. */
export function start(args, command = process.execPath) {
  const child = spawn(command, args, { cwd: fixture('') });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, output, ended: once(child, 'close').then(([code, signal]) => ({ code, signal, ...output })) };
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export const rejectionOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Nothing was thrown.')),
    (error) => error,
  );

/** A small program that starts quickly. The shell is the program here, and gets its arguments as they are. */
export const script = (source, args = [], options = {}) =>
  externalProgram('sh', ['-c', source, 'sh', ...args], options);

/** On Linux. */
export const childrenOf = (pid) =>
  readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean).map(Number),
  );
