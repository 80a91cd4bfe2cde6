import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { every, onStagnation, suggest, withAllowance, type Plugin } from '@pso/core';
import { complain, messageOf, quote, squash } from '@pso/table/text';
import { originOf } from '../errors.js';
import { advise } from '../input/entry.js';
import type { PluginSpec } from '../input/plugin-specs.js';
import { readPath } from '../input/values.js';
import { importFile, type Exports } from './modules.js';
import { BUILT_IN_PLUGINS } from './plugin-catalogue.js';

/** One of ours by its proper `name`, or another's by its `file`, with `name` as the export that was asked for. */
export interface LocatedPlugin extends Omit<PluginSpec, 'name' | 'folder'> {
  name?: string;
  file?: string;
  /** The package that `file` belongs to, as the user named it. */
  packageName?: string;
}

const WRAPPER_FLAGS: Partial<Record<string, string>> = {
  every: 'every',
  onstagnation: 'on-stagnation',
  withallowance: 'allowance',
};

export const builtInName = (name: string) =>
  Object.keys(BUILT_IN_PLUGINS).find((known) => squash(known) === squash(name));

async function findFile(specifier: string, spec: PluginSpec): Promise<Pick<LocatedPlugin, 'file' | 'packageName'>> {
  const path = readPath({ ...spec, scalar: { text: specifier.replaceAll('\\', '/') } });
  const hasExtension = /\.[cm]?[jt]s$/i.test(specifier);
  if (/^([.~/\\]|[a-z]:)/i.test(specifier) || (hasExtension && existsSync(path))) {
    if (existsSync(join(path, 'package.json')))
      complain(spec, `${specifier} is a package's folder. Give the plugin's file, or install it and give its name.`);
    return { file: path };
  }
  const { resolve } = await import('import-meta-resolve');
  try {
    const url = resolve(specifier, pathToFileURL(join(spec.folder, '/')).href);
    return { file: fileURLToPath(url), packageName: specifier };
  } catch (error) {
    if (hasExtension) return { file: path };
    if (/^ERR_(PACKAGE|INVALID_PACKAGE)/.test((error as { code: string }).code)) complain(spec, messageOf(error));
    const wrapper = WRAPPER_FLAGS[squash(specifier)];
    if (wrapper)
      complain(spec, `${specifier} wraps another plugin: write, for example, --plugin clus --${wrapper} 10.`);
    const nearest = suggest(specifier, Object.keys(BUILT_IN_PLUGINS));
    const advice = nearest ? `Did you mean "${nearest}"?` : '"pso list plugins" shows ours.';
    complain(
      spec,
      `${quote(specifier)} is neither one of our plugins nor a package installed for ${spec.folder}. ${advice}`,
    );
  }
}

/** Finds where a plugin is, without loading it. A package is looked for as an import in the user's folder would. */
export async function locatePlugin(spec: PluginSpec): Promise<LocatedPlugin> {
  const { options, every, onStagnation, allowance, label } = spec;
  const rest = { options, every, onStagnation, allowance, label };
  const own = builtInName(spec.name);
  if (own) return { name: own, ...rest };
  const [, specifier, name] = /^(.*?)(?:#([\w$]+))?$/s.exec(spec.name)!;
  return { name, ...(await findFile(specifier, spec)), ...rest };
}

const isPlugin = (value: unknown): value is Plugin =>
  typeof (value as Partial<Plugin> | undefined)?.setup === 'function' && typeof (value as Plugin).name === 'string';
const isCandidate = (value: unknown) => typeof value === 'function' || isPlugin(value);

const sourceName = ({ file, packageName }: LocatedPlugin) => packageName ?? basename(file!);

/** The export that was named, or else the default one, or else the only one that could be a plugin. */
function pickExport(exports: Exports, plugin: LocatedPlugin): unknown {
  const { name = 'default' } = plugin;
  if (isCandidate(exports[name])) return exports[name];
  const names = Object.keys(exports).filter((key) => key !== 'module.exports' && isCandidate(exports[key]));
  if (!plugin.name && names.length === 1) return exports[names[0]];
  const file = sourceName(plugin);
  if (!names.length)
    complain(plugin, `${file} exports neither a plugin ({ name, setup }) nor a function that makes one.`);
  if (plugin.name) complain(plugin, `${file} has no export "${name}". ${advise(name, names, 'It exports')}`);
  complain(plugin, `${file} exports ${names.join(', ')}. Choose one by adding #${names[0]} to its name.`);
}

async function createPlugin(spec: LocatedPlugin): Promise<Plugin> {
  const { file, options } = spec;
  const source = file
    ? pickExport(await importFile(file, spec.label, sourceName(spec)), spec)
    : await BUILT_IN_PLUGINS[spec.name!].load();
  try {
    if (typeof source !== 'function' && options !== undefined)
      throw new Error('it exports a finished plugin, which takes no options.');
    const made: unknown =
      typeof source === 'function' ? await (source as (options: unknown) => unknown)(options) : source;
    if (!isPlugin(made)) throw new Error(`the function in ${sourceName(spec)} must return a plugin: { name, setup }.`);
    let plugin = made;
    if (spec.allowance) plugin = withAllowance(spec.allowance, plugin);
    if (spec.onStagnation) plugin = onStagnation(spec.onStagnation, plugin);
    return spec.every ? every(spec.every, plugin) : plugin;
  } catch (error) {
    complain(spec, messageOf(error) + (file ? originOf(error) : ''));
  }
}

/** The plugins of a run. With `auto` among them, the others join its mix, as they do in `@pso/auto`. */
export async function createPlugins(specs: readonly LocatedPlugin[]): Promise<Plugin[]> {
  const auto = specs.find(({ name, file }) => name === 'auto' && !file);
  const plugins: Plugin[] = [];
  for (const spec of specs) if (spec !== auto) plugins.push(await createPlugin(spec));
  if (!auto) return plugins;
  const given = auto.options ?? {};
  if (typeof given !== 'object') complain(auto, "auto's options have names, as in auto:without=cma.");
  if ('plugins' in given) complain(auto, 'the plugins that join auto are listed beside it, not among its options.');
  const { without, ...others } = given as { without?: unknown };
  const options = { ...others, without: typeof without === 'string' ? without.split('+') : without, plugins };
  return [await createPlugin({ ...auto, options })];
}

/** With no list of plugins, the method is `auto`. */
export async function locatePlugins(specs: readonly PluginSpec[] | undefined): Promise<LocatedPlugin[]> {
  return specs ? Promise.all(specs.map(locatePlugin)) : [{ name: 'auto', label: 'auto' }];
}

export function describeMethod(specs: readonly PluginSpec[] | undefined, hasOwnMethod = false): string {
  const names = (specs ?? [{ name: 'auto' }]).map(({ name }) => builtInName(name) ?? name);
  return (hasOwnMethod || names.includes('auto') ? names : ['swarm', ...names]).join(' + ');
}
