import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';

const SOURCE = `import { writeFileSync } from 'node:fs';
  import { lock } from '${new URL('../lock.js', import.meta.url).href}';
  const [ownIdFile] = process.argv.slice(1);
  if (ownIdFile) writeFileSync(ownIdFile, String(process.pid));
  await lock('checkout');
  await lock('checkout');
  console.log('held');
  process.stdin.resume();`;

/** Starts a process that takes the lock, twice, and holds it until its input ends. */
function build(folder, ...args) {
  const env = { ...process.env, TMPDIR: folder, TEMP: folder };
  const child = spawn(process.execPath, ['--input-type=module', '--eval', SOURCE, ...args], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const says = (pattern) => vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 10_000 });
  return { child, says };
}

async function heldLock() {
  const folder = mkdtempSync(join(tmpdir(), 'pso-lock-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const owner = build(folder);
  await owner.says(/held/);
  return { folder, file: join(folder, readdirSync(folder)[0]), owner: owner.child };
}

async function abandonedLock() {
  const { folder, file, owner } = await heldLock();
  owner.kill('SIGKILL');
  await once(owner, 'exit');
  return { folder, file };
}

test('a build waits for another, and leaves no lock', async () => {
  const { folder, owner } = await heldLock();
  const { child, says } = build(folder);
  await says(/^Waiting[^\n]*\n$/);
  owner.stdin.end();
  await says(/held/);
  child.stdin.end();
  await once(child, 'exit');
  expect(readdirSync(folder)).toEqual([]);
});

test.each(['', '-1'])('a lock that has held %j for long is cleared', async (text) => {
  const { folder, file } = await abandonedLock();
  writeFileSync(file, text);
  utimesSync(file, new Date(0), new Date(0));
  await build(folder).says(/^held/);
});

test('an empty lock is waited for while its owner may be about to write', async () => {
  const { folder, file } = await abandonedLock();
  writeFileSync(file, '');
  const renewal = setInterval(() => utimesSync(file, new Date(), new Date()), 100);
  await build(folder)
    .says(/^Waiting/)
    .finally(() => clearInterval(renewal));
});

test('a lock with the waiting process’s own id is cleared', async () => {
  const { folder, file } = await abandonedLock();
  await build(folder, file).says(/^held/);
});

test.runIf(process.platform === 'linux')('a lock whose id has gone to another process is cleared', async () => {
  const { folder, file } = await abandonedLock();
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^\d+/, process.pid));
  await build(folder).says(/^held/);
});
