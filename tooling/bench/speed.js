import { cpus } from 'node:os';
import { crowds, endurance, scaling, startup } from './suites/scale.js';
import { overhead, pagmo } from './suites/speed.js';

const suites = { pagmo, overhead, scaling, endurance, crowds, startup };
const chosen = process.argv.slice(2);

if (chosen.some((name) => !Object.hasOwn(suites, name))) {
  console.log(`Usage: npm run bench:speed -- [${Object.keys(suites).join('] [')}]`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen.length ? chosen : Object.keys(suites)) await suites[name]();
