import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/workspace.js';
import { extractApi, reportPath } from '../lib/api-report.js';

test.each(entryPoints())('$specifier is documented, and matches its API report', (entry) => {
  const { report, faults } = extractApi(entry);
  const committed = existsSync(reportPath(entry)) ? readFileSync(reportPath(entry), 'utf8') : '';
  expect.soft(faults).toEqual([]);
  expect(report, 'The public surface changed. If that is meant, commit what `npm run api` writes').toBe(committed);
});
