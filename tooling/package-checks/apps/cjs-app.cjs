/* eslint-disable @typescript-eslint/no-require-imports -- this is the CommonJS user */
const assert = require('node:assert/strict');
const { integer, maximizeAsync, real } = require('@pso/core');
const { linearDecreasing } = require('@pso/inertia');

const options = { space: { a: real(-5, 5), n: integer(0, 9) }, plugins: [linearDecreasing()], seed: 1 };
maximizeAsync(async ({ a, n }) => -((a - 1) ** 2) - (n - 3) ** 2, options).then(({ x }) => {
  assert.equal(x.n, 3);
  assert.ok(Math.abs(x.a - 1) < 1e-3);
});
