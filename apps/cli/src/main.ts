import { CommanderError } from 'commander';
import type { CommandName } from './commands/definitions.js';
import { createProgram, type Invocation } from './commands/program.js';
import { EXIT, toFailure } from './failure.js';
import { notice } from './output/text.js';
import type { Terminal } from './terminal.js';

/** Each command's code, and the libraries behind it, load only when it is the one that runs. */
const LOADERS: Record<CommandName, () => Promise<(invocation: Invocation) => Promise<number>>> = {
  run: async () => (await import('./commands/run.js')).run,
  ask: async () => (await import('./commands/ask.js')).ask,
  tell: async () => (await import('./commands/tell.js')).tell,
  fit: async () => (await import('./commands/fit.js')).fitCommand,
  list: async () => (await import('./commands/list.js')).list,
  show: async () => (await import('./commands/show.js')).show,
  worker: async () => (await import('./commands/worker.js')).worker,
  study: async () => (await import('./commands/study.js')).study,
};

/** Runs one command line, and returns its exit code. */
export async function main(argv: readonly string[], terminal: Terminal): Promise<number> {
  const split = argv.indexOf('--');
  const program = split < 0 ? undefined : argv.slice(split + 1);
  let exitCode: number = EXIT.ok;
  try {
    const parser = createProgram({ terminal, argv, program }, async (name, invocation) => {
      const command = await LOADERS[name]();
      exitCode = await command(invocation);
    });
    await parser.parseAsync(split < 0 ? argv : argv.slice(0, split), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && argv.length ? EXIT.badInput : EXIT.ok;
    const failure = toFailure(error);
    terminal.err(notice(failure.message));
    return failure.exitCode;
  }
}
