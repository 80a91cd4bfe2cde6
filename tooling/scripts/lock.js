import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

function isHeld(file) {
  try {
    // An empty file is one whose owner is about to write its id.
    process.kill(Number(readFileSync(file, 'utf8')) || process.pid, 0);
    return true;
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** Waits until no other process works on `folder`, and keeps others out until this one exits. */
export async function lock(folder) {
  const file = join(tmpdir(), `pso-setup-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}.lock`);
  for (let told = false; ;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      process.once('exit', () => rmSync(file, { force: true }));
      return;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    if (!isHeld(file)) rmSync(file, { force: true });
    else if (!told) {
      console.error(`Waiting for another build of this checkout (${file}).`);
      told = true;
    }
    await setTimeout(200);
  }
}
