// A mapping in a file, as the fields of a table's options.
import { fieldsOf, isEmpty, refuse, textEntry, type Entry } from './entry.js';
import type { Job } from './job-options.js';
import { flagOf, pathOf, readSettings, type Fields, type OptionTable, type Setting, type Settings } from './option.js';
import { oneOf, parseBoolean } from './values.js';
import { variableLabels, variableWarnings } from './variables.js';

const GOAL = oneOf('minimize', 'maximize');

/** Whether a file gives a key only to say that it is not set, as in `journal: null`. */
function isUnset(key: string, entry: Entry, { unsetBy }: Partial<Setting> = {}): boolean {
  const { scalar } = entry;
  if (!scalar || scalar.isQuoted) return false;
  if (unsetBy === 'off') return isEmpty(entry) || parseBoolean(scalar.text) === false;
  if (unsetBy === 'false' && scalar.value === false) return true;
  // No plugins could mean auto or the bare swarm, and a key with nothing after it is more likely a slip.
  return isEmpty(entry) && scalar.text !== '' && key !== 'plugins';
}

function setFieldsOf(entry: Entry, table: OptionTable, more: string[] = []): Fields {
  const aliases = Object.entries(table).flatMap(([key, row]) =>
    [...(row.aliases ?? []), flagOf(row) ?? key].map((alias) => [alias, key] as const),
  );
  const fields = Object.entries(fieldsOf(entry, [...Object.keys(table), ...more], Object.fromEntries(aliases)));
  return Object.fromEntries(fields.filter(([key, field]) => field && !isUnset(key, field, table[key])));
}

/** The fields under `swarm`, which have the library's names, by their keys in the table. */
function swarmFields(swarm: Entry, table: OptionTable): Fields {
  const keys = new Map<string, string>();
  for (const [key, row] of Object.entries(table)) {
    const [name, part] = pathOf(key, row, 'library') ?? [];
    if (name === 'swarm') keys.set(part, key);
  }
  const fields = Object.entries(setFieldsOf(swarm, {}, [...keys.keys()]));
  return Object.fromEntries(fields.map(([part, field]) => [keys.get(part)!, field]));
}

/** The fields of a mapping in a file. As in the library, `swarm` may group the swarm's, and `goal` name the direction. */
export function settingsFields(entry: Entry, table: OptionTable): Fields {
  const groups = [...('swarmSize' in table ? ['swarm'] : []), ...('maximize' in table ? ['goal'] : [])];
  const { swarm, goal, ...fields } = setFieldsOf(entry, table, groups);
  const maximize = goal && textEntry(String(GOAL(goal) === 'maximize'), goal);
  for (const [key, field] of Object.entries({ ...(swarm && swarmFields(swarm, table)), maximize })) {
    if (field && fields[key]) refuse(field, `left out, since ${fields[key].label} sets it too`);
    if (field) fields[key] = field;
  }
  return fields;
}

/** The settings of a job or of a study's problem, with a label and any warning for each variable. */
export function readProblemSettings<Table extends OptionTable>(fields: Fields, table: Table) {
  const settings: Settings<Table> & Pick<Job, 'warnings'> = readSettings(fields, table);
  if (!fields.variables) return settings;
  Object.assign(settings.labels, variableLabels(fields.variables));
  const warnings = variableWarnings(fields.variables);
  return warnings.length > 0 ? { ...settings, warnings } : settings;
}
