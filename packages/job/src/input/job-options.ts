// Every option of a job. A row gives its flag, its key, its help, its check and its line in the manual.
import { memoryCache, reevaluate } from '@pso/core';
import type { JobFile } from './document.js';
import { readFrontFile, readFrontSize, readLimits, readNumbers } from './front-settings.js';
import { readGoals } from './goals.js';
import { readFormulas, readSource } from './objectives.js';
import { group, type OptionTable, type Settings } from './option.js';
import { readPluginSpecs } from './plugin-specs.js';
import { readLabels, readProgram } from './program-settings.js';
import {
  integerOr,
  listOf,
  oneOf,
  readBoolean,
  readCount,
  readDuration,
  readInteger,
  readNumber,
  readPath,
  readText,
  switchOr,
} from './values.js';
import { readBounds, readStart, readStarts, readVariables } from './variables.js';

const onlyFor = (purpose: string, ...keys: string[]) => ({ keys, purpose });
const FOR_PROGRAM = onlyFor('a program', 'program');

/** A switch that stands for one of the library's layers. It may have that layer's options as its value. */
const layerOf =
  <Options extends object>(create: (options?: Options) => unknown) =>
  (given: boolean | Options) =>
    given ? create(given === true ? undefined : given) : undefined;

/** How a program is driven: in a job, for a worker, and for a problem of a study. */
export const PROGRAM = group(
  'Run a program',
  {
    templates: {
      flag: '--template <file>',
      help: 'an input file in which `{R1}` or `{R1:10.4f}` is filled in, in a fresh folder',
      repeats: true,
      addsToFile: true,
      unsetBy: 'off',
      read: listOf(readPath),
    },
    copy: {
      flag: '--copy <path>',
      help: 'copy this file or folder into each fresh folder',
      repeats: true,
      addsToFile: true,
      unsetBy: 'off',
      read: listOf(readPath),
    },
    workDir: {
      flag: '--work-dir <folder>',
      help: 'where the fresh folders go',
      default: '`pso-work`',
      unsetBy: 'off',
      read: readPath,
    },
    keep: {
      flag: '--keep <which>',
      help: 'which folders stay: `best` (with the last five failures), `failures`, `all` or `none`',
      default: '`best`',
      read: oneOf('best', 'failures', 'all', 'none'),
    },
    scoreFile: {
      flag: '--score-file <file>',
      help: 'read the score from this file',
      default: 'standard output',
      unsetBy: 'off',
      read: readText,
    },
    scoreLabel: {
      flag: '--score-label <word>',
      help: 'read the score after this word, as in `gain = 1.5`: one for each objective',
      default: 'the last line',
      repeats: true,
      aliases: ['scoreLabels'],
      unsetBy: 'false',
      read: readLabels,
    },
    scoreLimits: {
      flag: '--score-limit <limit>',
      help: "a constraint on another number that it writes, as in `'ripple <= 2'`",
      repeats: true,
      addsToFile: true,
      unsetBy: 'off',
      read: listOf(readText),
    },
    stepLabel: {
      flag: '--step-label <word>',
      help: 'it prints its value so far after this word at each step, and is ended if it falls behind',
      unsetBy: 'false',
      read: readText,
    },
    persistent: {
      flag: '--persistent',
      help: 'keep it running: it reads each point as a line of JSON, and prints a line with the score',
      read: readBoolean,
    },
  },
  { needs: FOR_PROGRAM, study: 'problem', externalProgram: true },
);

/** How a front is kept, measured and exported, and which point is picked: in a job, and for `pso show`. */
export const FRONT = {
  front: {
    flag: '--front <file>',
    help: 'write the best trade-offs, called the front, as CSV (`-` is standard output)',
    unsetBy: 'off',
    read: readFrontFile,
  },
  weights: {
    flag: '--weights <numbers>',
    help: 'pick a point by how much each objective matters: `2,1` or `cost=2,mass=1`',
    default: 'the knee',
    read: readNumbers,
  },
  best: {
    flag: '--best <objective>',
    help: 'pick the point that is best in this objective: its name, or `f1`, `f2` and so on',
    read: readText,
  },
  limits: {
    flag: '--limit <limit>',
    help: "pick only among the points within a limit, such as `'mass<=3'`",
    repeats: true,
    addsToFile: true,
    read: readLimits,
  },
  frontSize: {
    flag: '--front-size <n>',
    help: 'keep at most this many points in the front',
    default: '5000',
    read: readFrontSize,
    library: true,
  },
  reference: {
    flag: '--reference <numbers>',
    help: "a poor value for each objective, from which the front's hypervolume is measured",
    read: readNumbers,
  },
} satisfies OptionTable;

/** Every option of a job, in the order of `pso run --help`. */
export const JOB = {
  ...group(
    'Say what to optimize',
    {
      program: {
        usage: '-- python3 sim.py {a}',
        help: "a program. In a file it is a list: `[python3, sim.py, '{a}']`",
        aliases: ['command'],
        read: readProgram,
      },
      problem: { usage: 'pso run booth', help: 'a test problem', unsetBy: 'false', read: readText },
      expr: {
        flag: '--expr <formula>',
        help: "a formula, such as `'(x-1)^2 + y^2'`: one for each objective",
        repeats: true,
        aliases: ['formula', 'formulas'],
        unsetBy: 'false',
        read: readFormulas,
      },
      module: {
        flag: '--module <file>',
        help: 'a JavaScript module whose default export computes the score',
        repeats: 'never',
        unsetBy: 'false',
        read: readPath,
      },
      export: {
        flag: '--export <name>',
        help: 'use this export of the module instead of the default one',
        repeats: 'never',
        unsetBy: 'false',
        needs: onlyFor('a module', 'module'),
        read: readText,
      },
      maximize: { flag: '--maximize', help: 'look for the highest score instead of the lowest', read: readBoolean },
    },
    { study: 'problem' },
  ),
  ...group(
    'Define the variables',
    {
      variables: {
        flag: '--var <name=values>',
        help: 'a named variable',
        examples:
          'a range x=-5:5 or x=0:inf, an integer n=1:8:int, a log scale rate=1e-5:1:log, steps x=0:1:step=0.1, a choice kind=relu,tanh, a series r=ordered:10,22,47, or one that depends on another, leak=0:1:when:kind=relu',
        repeats: true,
        addsToFile: true,
        aliases: ['vars'],
        read: readVariables,
      },
      bounds: {
        flag: '--bounds <lower:upper>',
        help: 'instead of `--var`, an array: one range for all its elements, or one for each',
        repeats: true,
        read: readBounds,
      },
      dim: {
        flag: '--dim <n>',
        help: 'the length of that array, or the number of variables of a test problem',
        aliases: ['dimension'],
        needs: onlyFor('a test problem, or for --bounds', 'problem', 'bounds'),
        read: readCount(1e6),
      },
      initial: {
        flag: '--initial <point>',
        help: 'a point to try first, such as `x=1,y=2` or `1,2`',
        repeats: true,
        read: readStarts,
      },
      baseline: {
        flag: '--baseline <point>',
        help: 'the point that you use today. It is tried first, and the result is compared with it',
        // A study's baseline is one of its methods.
        study: undefined,
        read: readStart,
      },
    },
    { study: 'problem' },
  ),
  ...group(
    'Add constraints',
    {
      subjectTo: {
        flag: '--subject-to <constraint>',
        help: "a rule that the variables must meet, such as `'x + y <= 1'`",
        repeats: true,
        addsToFile: true,
        aliases: ['constraints'],
        read: listOf(readSource),
      },
      equalityTolerance: {
        flag: '--equality-tolerance <number>',
        help: 'how far an equality may be off and still count as met',
        default: '1e-4',
        read: readNumber,
        library: true,
      },
    },
    { study: 'problem' },
  ),
  ...group(
    'Decide when to stop',
    {
      maxEvaluations: {
        flag: '--max-evaluations <n>',
        help: 'stop after this many evaluations',
        examples: 'with no limit of any kind, 10,000 for each variable and at most a million',
        read: readInteger,
      },
      maxSteps: {
        flag: '--max-steps <n>',
        help: 'take at most this many steps in all, for a generator or a program with `--step-label`',
        read: readInteger,
      },
      maxTime: {
        flag: '--max-time <time>',
        help: 'stop after this long: `30` (seconds), `500ms`, `10m`, `1h30m`',
        read: readDuration,
        library: 'maxTimeMs',
      },
      maxIterations: {
        flag: '--max-iterations <n>',
        help: 'stop after this many iterations, which are rounds of the search',
        read: readInteger,
      },
      target: {
        flag: '--target <value>',
        help: 'stop once a point meets the constraints and scores at least this well',
        read: readNumber,
      },
      stall: {
        flag: '--stall <n>',
        help: 'stop after n iterations with no improvement. `iterations=50,tolerance=1e-8` ignores small ones',
        read: integerOr('iterations', { iterations: readInteger, tolerance: readNumber }),
      },
      earlyStopping: {
        flag: '--early-stopping <true|false>',
        help: '`false` lets an evaluation that works in steps go on when it falls behind',
        default: '`true`',
        read: readBoolean,
      },
    },
    { library: true },
  ),
  ...PROGRAM,
  ...group('Evaluate in parallel', {
    workers: {
      flag: '--workers <n>',
      help: 'run this many copies of a program, or threads for a module',
      default: '1',
      read: readCount(1024),
      library: 'concurrency',
    },
    concurrency: {
      flag: '--concurrency <n>',
      help: 'instead of `--workers`: calls of an async module, or points on Redis, at once',
      default: '1, or 16 on Redis',
      read: readCount(1e5),
      library: true,
    },
    schedule: {
      flag: '--schedule <kind>',
      help: '`batches` waits for the slowest point of a batch; `steady` keeps each worker busy',
      default: '`batches`',
      study: 'method',
      read: oneOf('batches', 'steady'),
      library: true,
    },
    batchSize: {
      flag: '--batch-size <n>',
      help: 'how many points a local search proposes at a time',
      default: 'one for each worker',
      study: 'method',
      read: readInteger,
      library: true,
    },
    redis: {
      flag: '--redis <url>',
      help: 'evaluate on the machines that run `pso worker` (needs the package `@pso/bullmq`)',
      unsetBy: 'off',
      read: readText,
    },
    queue: {
      flag: '--queue <name>',
      help: 'a name that a run and its workers share on Redis',
      default: 'from the objective',
      unsetBy: 'false',
      needs: onlyFor('a run with --redis', 'redis'),
      read: readText,
    },
  }),
  ...group(
    'Handle failures',
    {
      timeout: {
        flag: '--timeout <time>',
        help: 'end an evaluation after this long, and count it as failed',
        study: 'problem',
        read: readDuration,
        library: 'timeoutMs',
      },
      retries: {
        flag: '--retries <n>',
        help: 'try a point up to n more times after an error or a time-out',
        default: '0',
        read: readInteger,
      },
      onError: {
        flag: '--on-error <throw|skip>',
        help: 'after an error, `throw` stops the run and `skip` goes on',
        default: '`skip` for a program, otherwise `throw`',
        read: oneOf('throw', 'skip'),
      },
    },
    { library: true },
  ),
  ...group(
    'Handle noise and repeated points',
    {
      noise: {
        flag: '--noise [evaluations]',
        help: 'for a score that varies: evaluate the best points again at the end, and report a mean',
        read: switchOr(integerOr('evaluations', { evaluations: readInteger, leaders: readInteger })),
        convert: layerOf(reevaluate),
      },
      cache: {
        flag: '--cache [size]',
        help: 'remember scores, so that no point is evaluated twice (default size: 100000)',
        read: switchOr(integerOr('size', { size: readInteger })),
        convert: layerOf(memoryCache),
      },
    },
    { study: 'method', library: true },
  ),
  ...group('Save, resume and repeat', {
    journal: {
      flag: '--journal <file>',
      help: 'save every evaluation in this file. The same command then resumes the run',
      unsetBy: 'off',
      read: readPath,
    },
    known: {
      flag: '--known <file>',
      help: 'start from evaluations made earlier: a journal, CSV or JSON',
      repeats: true,
      addsToFile: true,
      unsetBy: 'off',
      read: listOf(readPath),
    },
    seed: {
      flag: '--seed <integer>',
      help: 'the same seed repeats a run',
      default: 'random, and printed',
      read: readInteger,
      library: true,
    },
  }),
  ...group('See the result', {
    report: {
      flag: '--report <file>',
      help: 'write a report of the run, with plots, as one HTML file',
      unsetBy: 'off',
      read: readPath,
    },
    json: { flag: '--json', help: 'print the result as JSON', read: readBoolean },
    history: { flag: '--history', help: 'add a list of every improvement to the JSON', read: readBoolean },
    quiet: { flag: '-q, --quiet', help: 'show no progress bar', read: readBoolean },
  }),
  ...group('Trade off several objectives', {
    goals: {
      flag: '--goals <directions>',
      help: "each objective's direction: `min,max`, `cost=min,strength=max`, or n to minimize n",
      repeats: true,
      aliases: ['objectives'],
      study: 'problem',
      read: readGoals,
    },
    ...FRONT,
  }),
  ...group('Choose another method', {
    plugins: {
      flag: '--plugin <name[:options]>',
      help: 'a search method from `pso list plugins`',
      examples: 'clus, clus:maxT=50, your own ./mine.mjs, a package, or none for the plain particle swarm',
      default: '`auto`',
      repeats: true,
      study: 'method',
      read: readPluginSpecs,
    },
  }),
  ...group(
    'Tune the particle swarm',
    {
      swarmSize: {
        flag: '--swarm-size <n>',
        help: 'the number of particles, which are points that move together',
        default: '20',
        read: readInteger,
        library: 'swarm.size',
      },
      cognitive: {
        flag: '--cognitive <number>',
        help: 'how strongly a particle is pulled to its own best point',
        default: '1.494',
        read: readNumber,
        library: 'swarm.cognitive',
      },
      social: {
        flag: '--social <number>',
        help: "how strongly it is pulled to its neighbours' best point",
        default: '1.494',
        read: readNumber,
        library: 'swarm.social',
      },
      maxVelocity: {
        flag: '--max-velocity <fraction>',
        help: "a particle's longest step, as a fraction of half the range",
        default: '0.05',
        read: readNumber,
        library: 'swarm.maxVelocity',
      },
      boundary: {
        flag: '--boundary <rule>',
        help: 'what happens to a particle that leaves a range: `clamp`, `reflect` or `random`',
        default: '`clamp`',
        read: oneOf('clamp', 'reflect', 'random'),
        library: 'swarm.boundary',
      },
    },
    { study: 'method' },
  ),
  ...group(
    'Vary a test problem',
    {
      shifted: {
        flag: '--shifted [seed]',
        help: 'move its optimum to a random place (default seed: 1)',
        read: switchOr(readInteger),
      },
      rotated: {
        flag: '--rotated [seed]',
        help: 'rotate it, so that its variables interact (default seed: 1)',
        read: switchOr(readInteger),
      },
      instance: {
        flag: '--instance <n>',
        help: 'which numbered variant of a function from the suite BBOB to use',
        default: '1',
        read: readCount(1e5),
      },
    },
    { study: 'problem', needs: onlyFor('a test problem', 'problem') },
  ),
};

export type Key = keyof typeof JOB;

/** A job's settings. A study's problems and methods each have some of them. */
export type Job = Settings<typeof JOB> & {
  /** On what was read one way, and may have been meant another. */
  warnings?: string[];
  file?: JobFile;
};
