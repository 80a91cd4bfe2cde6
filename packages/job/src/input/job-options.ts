import { Option, type Command } from 'commander';
import { complain, quote, textEntry, type Entry } from '../input/entry.js';
import type { Fields } from '../input/settings.js';

/** A flag as commander takes it, its help, and its setting's key if that is not the flag's name in camel case. */
export type Flag = [syntax: string, help: string, key?: string];

/** Flags under the task that they serve, which heads them in `--help` and in docs/cli.md. */
export type FlagGroups = Record<string, Flag[]>;

const REPEATABLE = [
  'variables',
  'bounds',
  'subjectTo',
  'plugins',
  'initial',
  'known',
  'templates',
  'copy',
  'expr',
  'goals',
  'scoreLabel',
  'scoreLimits',
  'limits',
];
/** Of any other flag that is given twice, the last counts. */
const OBJECTIVE_FLAGS = ['module', 'export'];
const PLUGIN_WRAPPERS = ['every', 'onStagnation', 'allowance'];

export const MODULE_FLAGS: Flag[] = [
  ['--module <file>', 'a JavaScript module whose default export computes the score'],
  ['--export <name>', 'use this export of the module instead of the default one'],
];

export const QUEUE_FLAG: Flag = [
  '--queue <name>',
  'a name that a run and its workers share on Redis (default: derived from the module or program)',
];

export const PROGRAM_FLAGS: FlagGroups = {
  'Run a program': [
    [
      '--template <file>',
      "an input file in which {R1} or {R1:10.4f} is replaced by the variable's value, in a fresh folder for each evaluation (repeatable)",
      'templates',
    ],
    ['--copy <path>', 'copy this file or folder into each fresh folder (repeatable)'],
    ['--work-dir <folder>', 'where the fresh folders go (default: pso-work)'],
    [
      '--keep <which>',
      'which fresh folders to keep: best, failures, all or none (default: best, which also keeps the last five failures)',
    ],
    ['--score-file <file>', 'read the score from this file instead of standard output'],
    [
      '--score-label <word>',
      'read the score after this word, as in "gain = 1.5", instead of from the last line (repeat for several objectives)',
    ],
    [
      '--score-limit <limit>',
      "a constraint on another number that the program writes, as in 'ripple <= 2' (repeatable)",
      'scoreLimits',
    ],
    [
      '--persistent',
      'keep the program running: it reads each point as a line of JSON, and prints a line with the score',
    ],
  ],
};

export const FRONT_FLAGS: Flag[] = [
  ['--front <file>', 'write the best trade-offs, called the front, as CSV (- is standard output)'],
  [
    '--weights <numbers>',
    'pick a point of the front by how much each objective matters: 2,1 or cost=2,mass=1 (default: pick where the front bends most)',
  ],
  ['--best <objective>', 'pick the point that is best in this objective: its name, or f1, f2 and so on'],
  ['--limit <limit>', "pick only among the points within a limit, such as 'mass<=3' (repeatable)", 'limits'],
  ['--front-size <n>', 'keep at most this many points in the front (default: 5000)'],
  [
    '--reference <numbers>',
    "a poor value for each objective, from which the front's quality (hypervolume) is measured. Give the same to runs that you compare",
  ],
];

export const RUN_FLAGS: FlagGroups = {
  'Say what to optimize': [
    ['--expr <formula>', "a formula, such as '(x-1)^2 + y^2' (repeat for several objectives)"],
    ...MODULE_FLAGS,
    ['--maximize', 'look for the highest score instead of the lowest'],
  ],
  'Define the variables': [
    [
      '--var <name=values>',
      'a variable (repeatable): a range x=-5:5 or x=0:inf, an integer n=1:8:int, a log scale rate=1e-5:1:log, steps x=0:1:step=0.1, a choice kind=relu,tanh, a series r=ordered:10,22,47, or one that depends on another, leak=0:1:when:kind=relu',
      'variables',
    ],
    [
      '--bounds <lower:upper>',
      'instead of --var, optimize an array: give one range for all its elements, or one for each',
    ],
    ['--dim <n>', 'the length of that array, or the number of variables of a test problem'],
    ['--initial <point>', 'a point to try first, such as x=1,y=2 or 1,2 (repeatable)'],
  ],
  'Add constraints': [
    [
      '--subject-to <constraint>',
      "a rule such as 'x + y <= 1'. A module or program never gets a point that breaks it (repeatable)",
    ],
    ['--equality-tolerance <number>', 'how far an equality may be off and still count as met (default: 1e-4)'],
  ],
  'Decide when to stop': [
    [
      '--max-evaluations <n>',
      'stop after this many evaluations (default, with no limit on time or iterations: 10,000 for each variable, at most a million)',
    ],
    ['--max-time <time>', 'stop after this long: 30 (seconds), 500ms, 10m, 1h30m'],
    ['--max-iterations <n>', 'stop after this many iterations, which are rounds of the search'],
    ['--target <value>', 'stop once a point meets the constraints and scores at least this well'],
    ['--stall <n>', 'stop after n iterations with no improvement. iterations=50,tolerance=1e-8 ignores small ones'],
  ],
  ...PROGRAM_FLAGS,
  'Evaluate in parallel': [
    ['--workers <n>', 'run this many copies of a program, or threads for a module (default: 1)'],
    [
      '--concurrency <n>',
      'instead of --workers: how many calls of an async module (default: 1) or points on Redis (default: 16) may be in progress',
    ],
    [
      '--schedule <batches|steady>',
      'batches waits for the slowest point of each batch; steady gives a free worker a new point at once (default: batches)',
    ],
    ['--batch-size <n>', 'how many points a local search proposes at a time (default: the number of workers)'],
    ['--redis <url>', 'evaluate on the machines that run "pso worker" (needs the package @pso/bullmq)'],
    QUEUE_FLAG,
  ],
  'Handle failures': [
    ['--timeout <time>', 'end an evaluation after this long, and count it as failed'],
    ['--retries <n>', 'try a point up to n more times after an error or a time-out (default: 0)'],
    [
      '--on-error <throw|skip>',
      'after an error, throw stops the run and skip goes on (default: skip for a program, otherwise throw)',
    ],
  ],
  'Handle noise and repeated points': [
    ['--noise [evaluations]', 'for a score that varies: evaluate the best points again at the end, and report a mean'],
    ['--cache [size]', 'remember scores, so that no point is evaluated twice (default size: 100000)'],
  ],
  'Save, resume and repeat': [
    ['--journal <file>', 'save every evaluation in this file. The same command then resumes the run'],
    ['--known <file>', 'start from evaluations made earlier: a journal, CSV or JSON (repeatable)'],
    ['--seed <integer>', 'the same seed repeats a run (default: a random one, which is printed)'],
  ],
  'See the result': [
    ['--report <file>', 'write a report of the run, with plots, as one HTML file'],
    ['--json', 'print the result as JSON'],
    ['--history', 'add a list of every improvement to the JSON'],
    ['-q, --quiet', 'show no progress bar'],
  ],
  'Trade off several objectives': [
    [
      '--goals <directions>',
      'whether to minimize or maximize each: min,max or cost=min,strength=max. A number n minimizes n objectives (default: minimize each formula)',
    ],
    ...FRONT_FLAGS,
  ],
  'Choose another method': [
    [
      '--plugin <name[:options]>',
      'a search method from "pso list plugins", such as clus or clus:maxT=50, your own ./mine.mjs, a package, or none for the plain particle swarm (repeatable; default: auto)',
      'plugins',
    ],
    ['--every <n>', 'run the preceding --plugin only in every nth iteration'],
    ['--on-stagnation <n>', 'run the preceding --plugin only after n iterations with no improvement'],
    [
      '--allowance <limits>',
      'limit the preceding --plugin to n evaluations in each iteration, or to a part of the run: share=0.2,total=5000',
    ],
  ],
  'Tune the particle swarm': [
    ['--swarm-size <n>', 'the number of particles, which are points that move together (default: 20)'],
    ['--cognitive <number>', 'how strongly a particle is pulled to its own best point (default: 1.494)'],
    ['--social <number>', "how strongly it is pulled to its neighbours' best point (default: 1.494)"],
    ['--max-velocity <fraction>', "a particle's longest step, as a fraction of half the range (default: 0.05)"],
    ['--boundary <rule>', 'what happens to a particle that leaves a range: clamp, reflect or random (default: clamp)'],
  ],
  'Vary a test problem': [
    ['--shifted [seed]', 'move its optimum to a random place (default seed: 1)'],
    ['--rotated [seed]', 'rotate it, so that its variables interact (default seed: 1)'],
    ['--instance <n>', 'which numbered variant of a BBOB benchmark function to use (default: 1)'],
  ],
};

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

/** Adds flags to a command. Parsing then fills `fields`, in the form that a job file's keys take. */
export function addFlags(command: Command, flags: readonly Flag[], fields: Fields, cwd: string): void {
  for (const [syntax, help, givenKey] of flags) {
    const option = new Option(syntax, help);
    const key = givenKey ?? option.attributeName();
    command.addOption(option).on(`option:${option.name()}`, (text?: string | null) => {
      const entry = textEntry(text ?? 'true', { label: option.long!, folder: cwd });
      const isFlag = (word: string) => command.options.some(({ long }) => long === word);
      if (text && isFlag(text)) complain(entry, `it needs a value, but is followed by ${text}.`);
      if (OBJECTIVE_FLAGS.includes(key)) refuseSecondObjective(fields[key], entry);
      if (PLUGIN_WRAPPERS.includes(key)) wrapLastPlugin(fields, key, entry);
      else if (!REPEATABLE.includes(key) || (key === 'bounds' && !fields.bounds)) fields[key] = entry;
      else
        fields[key] = {
          label: entry.label,
          folder: cwd,
          items: [...(fields[key]?.items ?? (fields[key] ? [fields[key]] : [])), entry],
        };
    });
  }
}
