import { parseArgs } from 'node:util';
import { range } from './lib/table.js';
import { ablation, bbob } from './suites/bbob.js';
import { designs, large, nist, paper } from './suites/problems.js';

const suites = { bbob, ablation, nist, designs, paper, large };
const usage = `Usage: npm run bench:quality -- [${Object.keys(suites).join('] [')}] [options]

  --dimensions 2,5,10,20   of BBOB
  --instances 1,2,3,4,5    of BBOB
  --no-peers               leaves out scipy and pagmo, which take hours on their first run
  --seeds 10               for the paper's problems
  --nist FILE              NIST's regressions, as JSON Lines`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dimensions: { type: 'string', default: '2,5,10,20' },
    instances: { type: 'string', default: '1,2,3,4,5' },
    'no-peers': { type: 'boolean' },
    seeds: { type: 'string', default: '10' },
    nist: { type: 'string' },
    help: { type: 'boolean' },
  },
});

if (values.help || positionals.some((name) => !Object.hasOwn(suites, name))) {
  console.log(usage);
  process.exit(values.help ? 0 : 2);
}

const settings = {
  dimensions: values.dimensions.split(',').map(Number),
  instances: values.instances.split(',').map(Number),
  peers: !values['no-peers'],
  seeds: range(1, Number(values.seeds)),
  nistFile: values.nist,
};
for (const name of positionals.length ? positionals : Object.keys(suites)) await suites[name](settings);
