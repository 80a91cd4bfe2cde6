import type { Allowance } from '@pso/core';
import { complain, parseNumber, squash } from '@pso/table/text';
import { fieldsOf, isEmpty, itemsOf, readEach, refuse, textEntry, type Entry } from './entry.js';
import { readSettings } from './option.js';
import { asMapping, readData, readNumber, readPositive, readText } from './values.js';

/** A plugin as the user asked for it, in plain data. */
export interface PluginSpec {
  /** One of ours, a package or a path, perhaps with `#export` after it. */
  name: string;
  options?: unknown;
  every?: number;
  onStagnation?: number;
  allowance?: number | Allowance;
  label: string;
  folder: string;
}

function readAllowance(entry: Entry): number | Allowance {
  if (entry.scalar && !entry.scalar.text.includes('=')) return readPositive(entry);
  const fields = fieldsOf(asMapping(entry), ['perIteration', 'total', 'share']);
  return readEach(fields, { perIteration: readPositive, total: readPositive, share: readNumber });
}

/** Each follows its `--plugin`, or in a file stands in that plugin's entry. */
export const WRAPPERS = {
  every: { flag: '--every <n>', help: 'run the preceding `--plugin` only in every nth iteration', read: readPositive },
  onStagnation: {
    flag: '--on-stagnation <n>',
    help: 'run the preceding `--plugin` only after n iterations with no improvement',
    read: readPositive,
  },
  allowance: {
    flag: '--allowance <limits>',
    help: 'limit the preceding `--plugin` to n evaluations an iteration, or to `share=0.2,total=5000`',
    read: readAllowance,
  },
};

/** `clus`, `clus:maxT=50,maxR=1`, `constant-inertia:0.6` or `clus:{"maxT":50}`. The colon of `C:\` is not one. */
function specOfText(entry: Entry): PluginSpec {
  const [, name, rest] = /^((?:[a-z]:[\\/])?[^:]*)(?::(.*))?$/is.exec(readText(entry))!;
  const spec = { name: name.trim(), label: entry.label, folder: entry.folder };
  if (/=/.test(name) || !spec.name) refuse(entry, 'a name, with any options after a colon, as in clus:maxT=50');
  if (!rest) return spec;
  const options = textEntry(rest, { ...entry, label: `${entry.label} ${name}` });
  const isWhole = rest.startsWith('{') || !Number.isNaN(parseNumber(rest));
  return { ...spec, options: readData(isWhole ? options : asMapping(options)) };
}

/** `{ clus: { maxT: 50 }, every: 5 }`, or `{ name: clus, options: { maxT: 50 }, every: 5 }`. */
function specOfFields(entry: Entry): PluginSpec {
  const keys = ['name', 'options', ...Object.keys(WRAPPERS)];
  const isKnown = ([key]: [string, Entry]) => keys.some((known) => squash(known) === squash(key));
  const all = [...entry.fields!];
  const fields = fieldsOf({ ...entry, fields: new Map(all.filter(isKnown)) }, keys);
  const others = all.filter((field) => !isKnown(field));
  const [name, options] = fields.name
    ? [fields.name, fields.options]
    : others.length
      ? [textEntry(others[0][0], others[0][1]), others.shift()![1]]
      : [];
  if (!name) complain(entry, 'the plugin has no name.');
  const stray = others[0]?.[1] ?? (fields.name ? undefined : fields.options);
  if (stray)
    complain(
      stray,
      `this is not one of ${Object.keys(WRAPPERS).join(', ')}. A plugin's options go under ${fields.name ? '"options"' : 'its name, indented further'}, and each plugin is an item of the list.`,
    );
  const spec = specOfText(name);
  const hasOptions = options && !isEmpty(options);
  if (hasOptions && spec.options !== undefined)
    complain(options, "the plugin's name has options too. Give them in one place.");
  const { every, onStagnation, allowance } = readSettings(fields, WRAPPERS);
  return { ...spec, ...(hasOptions && { options: readData(options) }), every, onStagnation, allowance };
}

/** A list of plugins. `none` stands for an empty list: the bare swarm. */
export function readPluginSpecs(entry: Entry): PluginSpec[] {
  if (isEmpty(entry)) refuse(entry, 'a list of plugins, or "none" for the bare swarm');
  const specs = itemsOf(entry).map((item) => (item.fields ? specOfFields(item) : specOfText(item)));
  const none = specs.find(({ name }) => squash(name) === 'none');
  if (none && specs.length > 1) complain(none, '"none" asks for the bare swarm, so it goes with no other plugin.');
  if (none && (none.options ?? none.every ?? none.onStagnation ?? none.allowance) !== undefined) {
    complain(none, '"none" asks for the bare swarm, so it has no options and no local search to schedule.');
  }
  return none ? [] : specs;
}
