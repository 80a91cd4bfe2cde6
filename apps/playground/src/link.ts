import { composeMethod, FRONT_METHODS, FRONT_PROBLEMS, isPluginId, PLUGINS, PROBLEMS } from './catalogue.js';
import type { FrontMethod, Method } from './catalogue.js';
import {
  BUDGETS,
  DEFAULT_SETUP,
  hasOwnFormula,
  hasTwoObjectives,
  MAX_FORMULA_LENGTH,
  OWN_FORMULA,
  OWN_FORMULAS,
  readRange,
  readSeed,
  SettingError,
  type Pair,
  type Range,
  type Setup,
} from './setup.js';

const VERSION = '1';
const MAX_LINK_LENGTH = 60_000;
const PROBLEM_NAMES = [OWN_FORMULA, OWN_FORMULAS, ...Object.keys(PROBLEMS), ...Object.keys(FRONT_PROBLEMS)];

/** `a` and `b` are the methods that run. Those for the other number of objectives have this before their keys. */
const SPARE = 'spare-';

/** The settings that only some problems use, in groups, each with whether this one does. */
function optionalFields(setup: Setup): { fields: Record<string, string>; isUsed: boolean }[] {
  const { problem, formula, formulas, bounds, methods, frontMethods } = setup;
  const isFront = hasTwoObjectives(setup);
  const methodGroup = ([a, b]: readonly string[], isUsed: boolean) => {
    const prefix = isUsed ? '' : SPARE;
    return { fields: { [`${prefix}a`]: a, [`${prefix}b`]: b }, isUsed };
  };
  return [
    { fields: { x: bounds[0].join(':'), y: bounds[1].join(':') }, isUsed: hasOwnFormula(setup) },
    { fields: { formula }, isUsed: problem === OWN_FORMULA },
    { fields: { f: formulas[0], g: formulas[1] }, isUsed: problem === OWN_FORMULAS },
    methodGroup(
      methods.map((method) => method.join(' ')),
      !isFront,
    ),
    methodGroup(frontMethods, isFront),
  ];
}

/** The fragment of a link that restores `setup`, with whatever the user has changed for another problem too. */
export function writeLink(setup: Setup): string {
  const { problem, isShifted, seed, budget } = setup;
  const defaults = optionalFields({ ...DEFAULT_SETUP, problem });
  const kept = optionalFields(setup).filter(
    (group, i) => group.isUsed || JSON.stringify(group) !== JSON.stringify(defaults[i]),
  );
  const fields = {
    v: VERSION,
    problem,
    ...Object.fromEntries(kept.flatMap((group) => Object.entries(group.fields))),
    shift: isShifted ? '1' : '0',
    budget: String(budget),
    seed: String(seed),
  };
  return `#${new URLSearchParams(fields).toString()}`;
}

/** Reads a link's fragment as data. Whatever is not allowed keeps its default, and gets a complaint. */
export function readLink(fragment: string): { setup: Setup; complaints: string[] } {
  const refuse = (complaint: string) => ({ setup: DEFAULT_SETUP, complaints: [complaint] });
  if (fragment.length > MAX_LINK_LENGTH) return refuse('It is too long.');
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  if ((fields.get('v') ?? VERSION) !== VERSION) return refuse('It is from another version of the playground.');

  const complaints: string[] = [];
  const unread = new Set(fields.keys());
  unread.delete('v');
  function field<T>(name: string, fallback: T, read: (text: string) => T): T {
    const text = fields.get(name);
    unread.delete(name);
    try {
      return text === null ? fallback : read(text);
    } catch (error) {
      if (!(error instanceof SettingError)) throw error;
      complaints.push(error.message);
      return fallback;
    }
  }

  const { formula, formulas, bounds, isShifted, seed, budget, methods, frontMethods } = DEFAULT_SETUP;
  const both = <T>([a, b]: Pair<T>, prefix: string, read: (text: string) => T): Pair<T> => [
    field(`${prefix}a`, a, read),
    field(`${prefix}b`, b, read),
  ];
  const problem = field('problem', DEFAULT_SETUP.problem, (text) => oneOf('problem', text, PROBLEM_NAMES));
  const isFront = hasTwoObjectives({ problem });
  const setup: Setup = {
    problem,
    formulas: [field('f', formulas[0], readFormula), field('g', formulas[1], readFormula)],
    formula: field('formula', formula, readFormula),
    bounds: [
      field('x', bounds[0], (text) => readSpan('x', text)),
      field('y', bounds[1], (text) => readSpan('y', text)),
    ],
    isShifted: field('shift', isShifted, (text) => oneOf('shift', text, ['0', '1']) === '1'),
    seed: field('seed', seed, readSeed),
    budget: field('budget', budget, (text) => oneOf('budget', text, BUDGETS)),
    methods: both(methods, isFront ? SPARE : '', readMethod),
    frontMethods: both(frontMethods, isFront ? '' : SPARE, readFrontMethod),
  };
  if (unread.size) complaints.push(`There is no setting ${quote([...unread][0])}.`);
  return { setup, complaints };
}

const quote = (text: string) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

function oneOf<T>(noun: string, text: string, allowed: readonly T[]): T {
  const found = allowed.find((value) => String(value) === text);
  if (found === undefined) throw new SettingError(`There is no ${noun} ${quote(text)}.`);
  return found;
}

function readFormula(text: string): string {
  // The formula's field holds one line, and must show exactly what runs.
  if (text.length <= MAX_FORMULA_LENGTH) return text.replace(/[\r\n]+/g, ' ');
  throw new SettingError(`The formula is longer than ${MAX_FORMULA_LENGTH} characters.`);
}

function readSpan(axis: string, text: string): Range {
  const [lower, ...upper] = text.split(':');
  return readRange(axis, lower, upper.join(':'));
}

function readFrontMethod(text: string): FrontMethod {
  return oneOf('method for two objectives', text, Object.keys(FRONT_METHODS) as FrontMethod[]);
}

function readMethod(text: string): Method {
  const ids = text.split(' ').filter(Boolean);
  if (!ids.every(isPluginId))
    throw new SettingError(`There is no plugin ${quote(ids.find((id) => !isPluginId(id))!)}.`);
  const method = composeMethod(ids);
  for (const role of ['inertia', 'topology']) {
    if (method.filter((id) => PLUGINS[id].role === role).length > 1) {
      throw new SettingError(`A method takes one ${role} plugin.`);
    }
  }
  return method;
}
