import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { folder } from '../../../packages/job/test/helpers.js';
import { main } from '../src/main.js';

export const BINARY = fileURLToPath(new URL('../dist/pso.js', import.meta.url));

export const bowl = ({ x, y }) => (x - 1) ** 2 + y ** 2;
export const BOWL_SPACE = { x: [-5, 5], y: [-5, 5] };

/** Splits a command line at its spaces, except inside single quotes. */
export const words = (line) => Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);

/** A user's folder that holds the fixtures, with ways to run `pso` in it without a new process. */
export function workspace() {
  const { cwd, write } = folder();
  cpSync(fileURLToPath(new URL('./fixtures', import.meta.url)), cwd, { recursive: true });

  /** `onErr` gets each piece of standard error, and a function that presses Ctrl-C. */
  async function pso(line, { columns, onErr, input } = {}) {
    const seen = { stdout: '', stderr: '' };
    let listener;
    const code = await main(words(line), {
      cwd,
      input: async () => input && Buffer.from(input),
      out: async (text) => ((seen.stdout += text), true),
      err(text) {
        seen.stderr += text;
        onErr?.(text, () => listener('SIGINT'));
      },
      columns: () => columns,
      onStop: (given) => ((listener = given), () => {}),
      die: () => expect.unreachable('The process would have been killed.'),
    });
    return { code, ...seen };
  }

  async function resultOf(line) {
    const { code, stdout, stderr } = await pso(`run --json ${line}`);
    expect({ code, stderr }).toMatchObject({ code: 0 });
    return JSON.parse(stdout);
  }

  /** The one message with which bad input is refused. */
  async function refusalOf(line) {
    const { code, stdout, stderr } = await pso(line);
    expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^pso: /) });
    expect(stderr).not.toMatch(/\n\s+at |\npso: |undefined/);
    return stderr;
  }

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

  return { cwd, write, pso, resultOf, refusalOf, start };
}
