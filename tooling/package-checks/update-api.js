// npm run api [-- NAME…]: rewrites the API reports of all entry points, or of those named, such as `core`.
import { writeFileSync } from 'node:fs';
import { entryPoints } from '../scripts/workspace.js';
import { extractApi, reportPath } from './lib/api-report.js';

const entries = entryPoints();
const names = process.argv.length > 2 ? process.argv.slice(2) : entries.map(({ short }) => short);
for (const name of names) {
  const entry = entries.find(({ short }) => short === name);
  if (!entry) {
    console.error(`There is no entry point "${name}". They are ${entries.map(({ short }) => short).join(', ')}.`);
    process.exit(2);
  }
  const { report, faults } = extractApi(entry);
  writeFileSync(reportPath(entry), report);
  for (const fault of faults) console.error(`${entry.specifier}: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
