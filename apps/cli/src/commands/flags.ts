import { itemsOf, rowsWhere, textEntry, WRAPPERS } from '@pso/job/settings';
import type { Entry, Fields, OptionTable, Setting } from '@pso/job/settings';
import { complain, quote } from '@pso/table/text';
import { Option, type Command } from 'commander';

/** A wrapper belongs to the `--plugin` before it. It is stored as a file would give it. */
function wrapLastPlugin(fields: Fields, key: string, wrapper: Entry): void {
  const plugins =
    fields.plugins?.items ?? complain(wrapper, 'it applies to the --plugin before it, but there is none.');
  const last = plugins.pop()!;
  plugins.push({ ...last, scalar: undefined, fields: new Map(last.fields ?? [['name', last]]).set(key, wrapper) });
}

function refuseSecondObjective(first: Entry | undefined, second: Entry): void {
  const texts = [first ?? second, second].map(({ scalar }) => scalar!.text);
  if (texts[0] === texts[1]) return;
  complain(
    second,
    `it is given twice, as ${texts.map(quote).join(' and ')}. Keep one. For several objectives, let one function return { values }, and add --goals.`,
  );
}

/** A table's rows under their headings, in the order in which those first appear. */
export function byGroup(table: OptionTable): Map<string, [key: string, row: Setting][]> {
  const headings = new Set(Object.values(table).map((row) => row.group!));
  return new Map(
    Array.from(headings, (heading) => [heading, Object.entries(rowsWhere(table, (row) => row.group === heading))]),
  );
}

function helpOf(row: Setting): string {
  const remarks = [row.repeats === true && 'repeatable', row.default && `default: ${row.default}`].filter(Boolean);
  const text =
    row.help + (remarks.length ? ` (${remarks.join('; ')})` : '') + (row.examples ? `: ${row.examples}` : '');
  return text.replaceAll('`', '');
}

/** Stores a flag in the form that a job file's key would take. */
function store(fields: Fields, key: string, { repeats }: Setting, entry: Entry): void {
  const earlier = fields[key];
  if (repeats === 'never') refuseSecondObjective(earlier, entry);
  if (key in WRAPPERS) wrapLastPlugin(fields, key, entry);
  // One range is for every element of an array, whereas a list of one would be for an array of one.
  else if (repeats !== true || (key === 'bounds' && !earlier)) fields[key] = entry;
  else fields[key] = { label: entry.label, folder: entry.folder, items: [...(earlier ? itemsOf(earlier) : []), entry] };
}

/** Adds a table's flags to a command. Parsing then fills the fields that this returns. */
export function addFlags(command: Command, table: OptionTable, cwd: string): Fields {
  const fields: Fields = {};
  const isFlag = (word: string) => command.options.some(({ long }) => long === word);
  for (const [heading, rows] of byGroup(rowsWhere(table, ({ flag }) => !!flag))) {
    command.optionsGroup(`${heading}:`);
    for (const [key, row] of rows) {
      const option = new Option(row.flag!, helpOf(row));
      command.addOption(option).on(`option:${option.name()}`, (text?: string | null) => {
        const entry = textEntry(text ?? 'true', { label: option.long!, folder: cwd });
        if (text && isFlag(text)) complain(entry, `it needs a value, but is followed by ${text}.`);
        store(fields, key, row, entry);
      });
    }
  }
  return fields;
}
