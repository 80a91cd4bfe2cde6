import { parseArgs } from 'node:util';
import { chooseSuites, readWholeNumbers, usageOf } from '../shared/command-line.js';
import { BUDGETS, FUNCTIONS } from './bbob-cases.js';
import { ablation, bbob } from './bbob.js';
import { expensive, expensiveOpen, expensiveParallel, expensiveParts, unseen } from './expensive.js';
import { few } from './few.js';
import { fitIntervals } from './fit-intervals.js';
import { fits } from './fits.js';
import { fronts } from './fronts.js';
import { hard } from './hard.js';
import { idleVariables } from './idle-variables.js';
import { imprecise } from './imprecise.js';
import { nist } from './nist.js';
import { pairs } from './pairs.js';
import { designs, large, paper } from './problems.js';
import type { Settings } from './settings.js';
import { stepwise } from './stepwise.js';
import { tables } from './tables.js';
import { variables } from './variables.js';
import { workers } from './workers.js';

const suites = {
  bbob,
  ablation,
  imprecise,
  few,
  expensive,
  'expensive-open': expensiveOpen,
  'expensive-parallel': expensiveParallel,
  'expensive-parts': expensiveParts,
  unseen,
  stepwise,
  'idle-variables': idleVariables,
  tables,
  workers,
  hard,
  variables,
  nist,
  fits,
  'fit-intervals': fitIntervals,
  fronts,
  pairs,
  designs,
  paper,
  large,
};
const usage = `${usageOf('bench:quality', suites)} [options]

  --dimensions 2,5,10,20     for bbob, for few (2,5,10) and for pairs (5,10)
  --instances 1,2,3,4,5      of BBOB
  --functions 1,8,15         of BBOB (all 24). For pairs, the first function of each
  --budgets 100,1000,10000   any of these evaluations per dimension, for bbob and ablation
  --evaluations 2000,20000   for fronts, and for pairs (200,2000,20000)
  --problems zdt1,wfg8       for fronts (all in its file), the expensive suites and unseen
  --no-peers                 leaves out scipy and pagmo, which take hours on their first run
  --seeds 10                 for paper, hard, variables and idle-variables, for tables (20), for fits and fronts (5),
                             for the expensive suites and unseen (11), for stepwise (21), and for fit-intervals (1,000)
  --fronts FILE              problems with known fronts, as JSON Lines
  --nist FILE                NIST's regressions, as JSON Lines, for nist and fits
  --tables FILE              tuning tables, as JSON Lines`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dimensions: { type: 'string' },
    instances: { type: 'string' },
    functions: { type: 'string' },
    budgets: { type: 'string' },
    evaluations: { type: 'string' },
    problems: { type: 'string' },
    'no-peers': { type: 'boolean' },
    seeds: { type: 'string' },
    fronts: { type: 'string' },
    nist: { type: 'string' },
    tables: { type: 'string' },
    help: { type: 'boolean' },
  },
});

type ListName = 'dimensions' | 'instances' | 'functions' | 'budgets' | 'evaluations' | 'seeds';
const wholeNumbers = (name: ListName, allowed?: number[]) => readWholeNumbers(name, values[name], allowed);

if (values.help) {
  console.log(usage);
  process.exit(0);
}

const INSTANCES = [1, 2, 3, 4, 5];
const settings: Settings = {
  dimensions: wholeNumbers('dimensions'),
  instances: wholeNumbers('instances') ?? INSTANCES,
  functions: wholeNumbers('functions', FUNCTIONS) ?? FUNCTIONS,
  budgets: wholeNumbers('budgets', BUDGETS) ?? BUDGETS,
  evaluations: wholeNumbers('evaluations'),
  problems: values.problems?.split(','),
  seedCount: wholeNumbers('seeds')?.[0],
  peers: !values['no-peers'],
  frontsFile: values.fronts,
  nistFile: values.nist,
  tablesFile: values.tables,
};
for (const suite of chooseSuites(suites, positionals, usage)) await suite(settings);
