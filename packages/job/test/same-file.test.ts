import { expect, test, vi } from 'vitest';
import { isSameFile } from '../src/files.js';

vi.mock('node:fs', async (original) => ({
  ...(await original()),
  statSync(path, { bigint }) {
    const ino = 2n ** 60n + BigInt(path.length);
    return { isFile: () => true, dev: 1, ino: bigint ? ino : Number(ino) };
  },
}));

test('inode numbers that differ only beyond 53 bits, as on Windows, are different files', () => {
  expect(isSameFile('a', 'bb')).toBe(false);
  expect(isSameFile('a', 'b')).toBe(true);
});
