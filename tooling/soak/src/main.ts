// node main.js [--faults N] [--seed N]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { soak } from './soak.js';

const MAX_FAULTS = 10_000;
const MAX_SEED = 2 ** 32 - 1;

function wholeNumber(text: string, flag: string, max: number): number {
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new Error(`${flag} must be a whole number from 0 to ${max}, not "${text}".`);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { faults: { type: 'string', default: '300' }, seed: { type: 'string', default: '1' } },
  });
  const count = wholeNumber(values.faults, '--faults', MAX_FAULTS);
  const seed = wholeNumber(values.seed, '--seed', MAX_SEED);
  if (process.platform !== 'linux') throw new Error('The soak needs Linux.');
  const folder = mkdtempSync(join(tmpdir(), 'pso-soak-'));
  console.error(`The log and the journals are in ${folder}, and stay there if the soak fails.`);
  console.log(await soak(count, seed, folder));
  process.on('exit', () => rmSync(folder, { recursive: true }));
}

// Exiting, unlike dying of the signal, ends the soak's processes.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
try {
  await main();
} catch (error) {
  console.error(`The soak FAILED: ${(error as Error).message}`);
  process.exit(1);
}
