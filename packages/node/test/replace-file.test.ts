import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { replaceFile } from '../src/replace-file.js';
import { scratch } from './support.js';

const read = (path) => fs.readFileSync(path, 'utf8');

function* breakingOff() {
  yield 'a fragment that is longer than the earlier file';
  throw new Error('no room');
}

describe.skipIf(process.platform === 'win32')('replaceFile', () => {
  test('keeps the mode, and a symbolic link, even one that leads nowhere yet', () => {
    const path = scratch('front.csv');
    fs.symlinkSync('front.csv', `${path}.link`);
    replaceFile(`${path}.link`, 'first');
    fs.chmodSync(path, 0o640);
    replaceFile(`${path}.link`, ['sec', 'ond']);
    expect([read(path), fs.statSync(path).mode & 0o777]).toEqual(['second', 0o640]);
    expect(fs.readlinkSync(`${path}.link`)).toBe('front.csv');
  });

  test('leaves the earlier file and no other after a failure', () => {
    const path = scratch('front.csv', 'earlier');
    expect(() => replaceFile(path, breakingOff())).toThrow('no room');
    expect(() => replaceFile(join(dirname(path), 'new.csv'), breakingOff())).toThrow('no room');
    expect([read(path), fs.readdirSync(dirname(path))]).toEqual(['earlier', ['front.csv']]);
  });

  test('adds to a descriptor that is open', () => {
    const path = scratch('log');
    const fd = fs.openSync(path, 'w');
    fs.writeSync(fd, 'result, ');
    replaceFile(`/dev/fd/${fd}`, 'front');
    fs.closeSync(fd);
    expect(read(path)).toBe('result, front');
  });

  test('refuses a loop of links', () => {
    const path = scratch('loop');
    fs.symlinkSync(path, path);
    expect(() => replaceFile(path, 'new')).toThrow('ELOOP');
  });
});
