import { execFile, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

const pso = join(import.meta.dirname, '../../apps/cli/dist/pso.js');
const python = spawnSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).stdout?.trim();
// A version manager's shim would take longer to start than a simulation takes to run.
const env = { ...process.env, PATH: (python ? dirname(python) + delimiter : '') + process.env.PATH };

export function hasProgram(name) {
  if (spawnSync(name, ['--version']).status === 0) return true;
  const message = `An example needs ${name} on PATH.`;
  if (process.env.PSO_REQUIRE_ALL === '1') throw new Error(message);
  process.stderr.write(`${message} Its test is skipped.\n`);
  return false;
}

/** An example's files, in a folder that goes when the test ends. */
export function copyOf(example) {
  const cwd = mkdtempSync(join(tmpdir(), 'pso-example-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, maxRetries: 5 }));
  cpSync(join(import.meta.dirname, '..', example), cwd, {
    recursive: true,
    filter: (path) => basename(path) !== 'pso-work',
  });
  return cwd;
}

/** Runs a program in an example's folder, where the variable PSO names the command. */
export const runIn = (cwd, program, ...words) =>
  promisify(execFile)(program, words, { cwd, env: { ...env, PSO: `${process.execPath} ${pso}` } });

export const runPso = (cwd, ...words) => runIn(cwd, process.execPath, pso, ...words);
export const runJob = (cwd, ...flags) => runPso(cwd, 'run', 'job.yaml', '--json', ...flags);
