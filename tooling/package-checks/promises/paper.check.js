import { expect, test } from 'vitest';
import { releases } from '../lib/releases.js';

test.each(releases())('the paper’s variants give the same runs as in $commit', async ({ stored, json }) => {
  expect(await json('paper-runs.mjs')).toEqual(JSON.parse(stored('paper-runs.json')));
});
