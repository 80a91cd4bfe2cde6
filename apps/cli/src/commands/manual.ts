// Writes the manual's tables of flags. The command does not load this: `npm run docs:flags` does, through its test.
import { pathOf, type Setting } from '@pso/job/settings';
import { COMMANDS } from './definitions.js';
import { byGroup } from './flags.js';

/** A table stands between `<!-- flags of COMMAND: HEADING -->` and `<!-- end -->`. */
const MARKED = /(<!-- flags of (\w+): (.+?) -->)\n[^]*?(<!-- end -->)/g;

const code = (text: string) => `\`${text.replaceAll('|', '\\|')}\``;

function flagCell(row: Setting): string {
  const { flag, usage, repeats } = row;
  // The long name comes first, and then any short one.
  const names = (flag ?? usage!).split(', ').reverse().map(code).join(', ');
  return repeats === true ? `${names} …` : names;
}

/** The manual teaches `swarm.size`, which is also the library's form. */
function keyCell(key: string, row: Setting): string {
  const path = pathOf(key, row, 'library') ?? [];
  return code(path.length > 1 ? path.join('.') : key);
}

/** Aligned as prettier would, and without the columns that are empty. */
function markdownTable(columns: [heading: string, cells: string[]][]): string {
  const padded = columns
    .filter(([, cells]) => cells.some(Boolean))
    .map(([heading, cells]) => {
      const width = Math.max(...[heading, ...cells].map(({ length }) => length));
      return [heading, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
    });
  return padded[0].map((_, i) => `| ${padded.map((column) => column[i]).join(' | ')} |`).join('\n');
}

function flagTable(command: string, heading: string): string {
  const definition = COMMANDS.find(({ name }) => name === command);
  const rows = definition && byGroup(definition.options).get(heading);
  if (!rows) throw new Error(`"pso ${command}" has no flags under "${heading}".`);
  return markdownTable([
    ['flag', rows.map(([, row]) => flagCell(row))],
    ['key', rows.map(([key, row]) => (command === 'run' ? keyCell(key, row) : ''))],
    ['meaning', rows.map(([, row]) => row.help!)],
    ['default', rows.map(([, row]) => row.default ?? '')],
  ]);
}

/** A page of the manual, with each marked table as the options now give it. */
export function withFlagTables(page: string): string {
  return page.replace(MARKED, (_, start: string, command: string, heading: string, end: string) =>
    [start, flagTable(command, heading), end].join('\n\n'),
  );
}
