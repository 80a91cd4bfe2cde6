import { chooseSuites, printMachine, usageOf } from '../shared/command-line.js';
import { overhead } from './overhead.js';
import { pagmo } from './pagmo.js';
import { programs } from './programs.js';
import { crowds, endurance, scaling, startup } from './scale.js';
import { surrogate } from './surrogate.js';

const suites = { pagmo, overhead, scaling, endurance, crowds, startup, surrogate, programs };
const chosen = chooseSuites<() => unknown>(suites, process.argv.slice(2), usageOf('bench:speed', suites));

printMachine();
for (const suite of chosen) await suite();
