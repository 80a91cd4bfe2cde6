// Only root can start a process as another user, and only another user meets permissions.
import { chmodSync, chownSync, mkdirSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch, start, until } from './support.js';

const USER = 54321;

/** Runs `source` as the user, in the group `gid`, and resolves with what it first prints. It then stays. */
async function as(gid, source, path) {
  const { output } = start([
    '--eval',
    `const [{ createOptimizer }, { fileJournal, replaceFile }] = [require('@pso/core'), require('@pso/node')];
    const path = process.argv[1];
    process.setgid(${gid});
    process.setuid(${USER});
    try {
      ${source};
      console.log('done');
    } catch (error) {
      console.log(error.message);
    }
    setInterval(() => {}, 1000);`,
    path,
  ]);
  return until(() => output.stdout);
}

function ownPath(name, text?) {
  const path = scratch(name, text);
  chownSync(dirname(path), USER, USER);
  return path;
}

const OPEN = 'createOptimizer({ space: [[0, 1]], journal: fileJournal(path) })';

describe.runIf(process.platform === 'linux' && process.getuid() === 0)('a user who is not root', () => {
  test('is refused the journal of a run under another primary group, however old its heartbeat', async () => {
    const path = ownPath('run.jsonl');
    // The endless wait stands for an objective that blocks the thread.
    expect(
      await as(
        USER,
        `${OPEN}; console.log('done'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)`,
        path,
      ),
    ).toBe('done\n');
    const [claim] = readdirSync(`${path}.lock`);
    utimesSync(join(`${path}.lock`, claim), 0, 0);
    expect(await as(USER + 1, OPEN, path)).toMatch(/being written by another run/);
  });

  test('is refused a journal whose claims cannot be listed', async () => {
    const path = ownPath('run.jsonl');
    mkdirSync(`${path}.lock`);
    chmodSync(`${path}.lock`, 0o333);
    expect(await as(USER, OPEN, path)).toMatch(/permission is denied/);
  });

  test('gets the earlier content back if a write in place fails', async () => {
    const path = scratch('front.csv', 'earlier');
    chmodSync(dirname(path), 0o755);
    chmodSync(path, 0o666);
    const breakingOff = "(function* () { yield 'a longer fragment'; throw new Error('no room'); })()";
    expect(await as(USER, `replaceFile(path, ${breakingOff})`, path)).toBe('no room\n');
    expect(readFileSync(path, 'utf8')).toBe('earlier');
  });

  test.each([
    ['a folder that takes no new file', 0o755, 0o666, 'new'],
    ["another user's file in a sticky folder", 0o1777, 0o666, 'new'],
    ['a read-only file', 0o777, 0o444, 'earlier'],
  ])('writes a file just as its own mode allows: %s', async (_, folderMode, mode, content) => {
    const path = scratch('front.csv', 'earlier');
    chmodSync(dirname(path), folderMode);
    chmodSync(path, mode);
    expect(await as(USER, "replaceFile(path, 'new')", path)).toMatch(content === 'new' ? 'done' : 'EACCES');
    expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual([content, ['front.csv']]);
  });
});
