import { spawn, spawnSync } from 'node:child_process';
import { minimizeAsync } from '@pso/core';
import { afterEach, expect, test, vi } from 'vitest';

vi.mock('node:child_process', () => ({ spawn: vi.fn(), spawnSync: vi.fn() }));
vi.mock('../src/support.js', async (original) => ({ ...(await original()), isWindows: true }));
vi.mock('../src/program/pipe.js', () => ({ makePipes: () => Promise.resolve(undefined) }));
afterEach(() => vi.resetAllMocks());

test.each([
  ['sim.BAT', 'EINVAL', /cmd\.exe, with \/c and "sim\.BAT"/],
  ['npm', 'ENOENT', /not found.*cmd\.exe, with \/c and "npm"/],
  ['sim.exe', 'EINVAL', /"sim\.exe": spawn EINVAL$/],
])('on Windows, the refusal to start %s is explained', async (command, code, message) => {
  const { externalProgram } = await import('../src/index.js');
  spawn.mockImplementation(() => {
    throw Object.assign(new Error(`spawn ${code}`), { code });
  });
  await expect(minimizeAsync(externalProgram(command), { space: [[0, 1]] })).rejects.toThrow(message);
  const [, , watchdogOptions] = spawn.mock.calls.find(([path]) => path === process.execPath);
  expect(watchdogOptions.detached).toBe(true);
});

test('on Windows, the children of ended programs are killed, but not those of a reused process id', async () => {
  const { killOrphans } = await import('../src/program/windows-orphans.js');
  const table = ['11 10 1500', '12 10 900', '13 10 2100', '14 99 1500', '21 20 1900', '22 11 1600', ''];
  spawnSync.mockReturnValue({ stdout: table.join('\r\n') });
  killOrphans(new Map([10, 20].map((id) => [id, 1000])), 2000);
  const kills = spawnSync.mock.calls.filter(([command]) => command === 'taskkill').map(([, args]) => args.join(' '));
  expect(kills).toEqual(['/pid 11 /t /f', '/pid 21 /t /f']);
});
