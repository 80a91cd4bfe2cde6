import { CommanderError } from 'commander';
import { createProgram } from './commands/program.js';
import { EXIT, toFailure } from './failure.js';
import { notice } from './output/text.js';
import type { Terminal } from './terminal.js';

/** Runs one command line, and returns its exit code. */
export async function main(argv: readonly string[], terminal: Terminal): Promise<number> {
  const split = argv.indexOf('--');
  const program = split < 0 ? undefined : argv.slice(split + 1);
  let exitCode: number = EXIT.ok;
  try {
    const parser = createProgram({ terminal, argv, program }, (code) => (exitCode = code));
    await parser.parseAsync(split < 0 ? argv : argv.slice(0, split), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && argv.length ? EXIT.badInput : EXIT.ok;
    const failure = toFailure(error);
    terminal.err(notice(failure.message));
    return failure.exitCode;
  }
}
