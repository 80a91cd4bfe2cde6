// One program that loads both the ESM and the CommonJS build of each package, as an app's dependencies may make it.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const names = ['@pso/core', '@pso/inertia', '@pso/local-search-clus', '@pso/problems', '@pso/auto'];
const esm = await Promise.all(names.map((name) => import(name)));
const cjs = names.map((name) => require(name));
assert.notEqual(esm[0].minimize, cjs[0].minimize);

function runs([core], [otherCore, { randomInertia }, { clus }, { rastrigin }, { auto }]) {
  const { evaluate } = rastrigin(2);
  const space = [otherCore.real(-5, 5), otherCore.integer(-5, 5)];
  const batch = otherCore.batched((points) => points.map(evaluate));
  const options = { space, maxEvaluations: 1000, seed: 1 };
  return [
    core.minimize(evaluate, { ...options, plugins: [randomInertia(), otherCore.every(2, clus())] }),
    core.minimize(batch, { ...options, plugins: [auto()] }),
  ].map(({ x, value, evaluations }) => ({ x, value, evaluations }));
}

const expected = runs(esm, esm);
for (const [host, guests] of [
  [esm, cjs],
  [cjs, esm],
]) {
  assert.deepEqual(runs(host, guests), expected);
  const [{ OptionError, PluginError, PsoError }] = host;
  const [, , { clus }] = guests;
  assert.throws(
    () => clus({ maxT: -1 }),
    (error) => error instanceof OptionError && error instanceof PsoError && !(error instanceof PluginError),
  );
}
