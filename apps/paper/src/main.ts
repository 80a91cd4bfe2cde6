import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { OptionError } from '@pso/core';
import { replaceFile } from '@pso/node';
import type { StudyProgress } from '@pso/study';
import { readArguments, USAGE } from './arguments.js';
import { settingsAt } from './experiments.js';
import { runSettings } from './run.js';

/** Redraws one line on a terminal, and elsewhere prints a line for each tenth. */
function progressLine(study: string) {
  const { isTTY } = process.stderr;
  let shown = -1;
  return ({ finished, total, resumed, remainingMs }: StudyProgress) => {
    const step = Math.floor(((isTTY ? 500 : 10) * finished) / total);
    if (step === shown) return;
    shown = step;
    const isDone = finished === total;
    const left = remainingMs && !isDone ? `, ${Math.ceil(remainingMs / 1000)} s left` : '';
    const line = `${study}: ${finished}/${total} runs${resumed ? ` (${resumed} saved)` : ''}${left}`;
    process.stderr.write(isTTY ? `\r${line}\x1b[K${isDone ? '\n' : ''}` : `${line}\n`);
  };
}

async function main(): Promise<void> {
  const job = readArguments(process.argv.slice(2));
  if (!job) return void process.stdout.write(USAGE);
  const { out, update, threads, scale, command } = job;
  // A wrong path is better found now than after the runs.
  if (update) readFileSync(update);
  const findings = await runSettings(settingsAt(scale), (study) => ({
    directory: out,
    threads,
    onProgress: progressLine(study),
  }));
  // The plotting library is slow to load, and only needed now.
  const [{ markdownPieces, withPieces }, { paperReport }] = await Promise.all([
    import('./markdown.js'),
    import('./report.js'),
  ]);
  const pieces = markdownPieces(findings, scale);
  replaceFile(join(out, 'report.html'), paperReport(findings, scale, command));
  replaceFile(join(out, 'tables.md'), Object.values(pieces).join('\n'));
  if (update) replaceFile(update, withPieces(readFileSync(update, 'utf8'), pieces));
  console.log(resolve(out, 'report.html'));
}

try {
  await main();
} catch (error) {
  console.error(`paper: ${(error as Error).message}`);
  process.exitCode = error instanceof OptionError ? 2 : 1;
}
