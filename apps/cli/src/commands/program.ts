import { OptionError, suggest } from '@pso/core';
import { flagOf, type Fields } from '@pso/job/settings';
import { quote } from '@pso/table/text';
import { Command } from 'commander';
import { version } from '../../package.json';
import { notice } from '../output/text.js';
import type { Terminal } from '../terminal.js';
import { COMMANDS, type CommandDefinition, type CommandName } from './definitions.js';
import { addFlags } from './flags.js';

/** What a command is given. */
export interface Invocation {
  terminal: Terminal;
  /** The whole command line, for a report to quote. */
  argv: readonly string[];
  argument?: string;
  flags: Fields;
  /** The words after `--`. */
  program?: string[];
}

const exampleText = (examples: string[]) => `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`;

const FLAG_NAMES = COMMANDS.flatMap(({ options }) => Object.values(options).flatMap((row) => flagOf(row) ?? []));

/** Commander begins each of its own refusals with this. */
const ERROR_PREFIX = 'error: ';

/** Unlike commander's suggestions, core's also know shortened names, such as --max-evals. */
function refuseUnknownFlag(word: string): never {
  const [flag] = word.split('=');
  const nearest = FLAG_NAMES.includes(flag) ? undefined : suggest(flag, FLAG_NAMES);
  const advice = nearest ? `Did you mean ${nearest}?` : "--help lists this command's flags.";
  throw new OptionError(`unknown option '${word}' (${advice})`);
}

function checkWords(command: Command, { takesProgram }: CommandDefinition, program: string[] | undefined): void {
  const unknown = command.args.find((word) => /^-[^\d.]/.test(word));
  if (unknown) refuseUnknownFlag(unknown);
  const [, extra] = command.args;
  if (extra !== undefined) {
    const advice = `Put a value that holds spaces in quotes${takesProgram ? ', and a program after --' : ''}.`;
    throw new OptionError(`Unexpected argument ${quote(extra)} after ${quote(command.args[0])}. ${advice}`);
  }
  if (program && !takesProgram) throw new OptionError(`"pso ${command.name()}" takes nothing after --.`);
}

/** The parser of the command line. It calls `perform` with the command that was asked for. */
export function createProgram(
  { terminal, argv, program }: Omit<Invocation, 'flags'>,
  perform: (name: CommandName, invocation: Invocation) => Promise<void>,
): Command {
  const root = new Command('pso')
    .description('Finds the inputs that give a simulator, a program or a formula its best score.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void terminal.out(text),
      writeErr: (text) => terminal.err(text),
      outputError: (text, write) => write(notice(text.slice(ERROR_PREFIX.length).trim().replaceAll('\n', ' '))),
    })
    .addHelpText(
      'after',
      `${exampleText([...COMMANDS[0].examples.slice(0, 2), ...COMMANDS.at(-1)!.examples])}\n\n"pso run --help" lists a command's flags.`,
    );

  for (const definition of COMMANDS) {
    const command = root
      .command(`${definition.name} ${definition.argument}`)
      .description(definition.summary)
      .allowUnknownOption()
      .allowExcessArguments();
    const flags = addFlags(command, definition.options, terminal.cwd);
    if (definition.takesProgram) command.usage(`${command.usage()} [-- program arguments...]`);
    command
      .optionsGroup('Options:')
      .helpOption('-h, --help', 'show this help')
      .addHelpText('after', exampleText(definition.examples));
    command.action(async (argument?: string) => {
      checkWords(command, definition, program);
      await perform(definition.name, { terminal, argv, argument, flags, program });
    });
  }
  return root;
}
