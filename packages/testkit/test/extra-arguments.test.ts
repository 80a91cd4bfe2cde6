import { auto } from '@pso/auto';
import * as core from '@pso/core';
import { earlyStopping } from '@pso/early-stopping';
import * as fit from '@pso/fit';
import * as formula from '@pso/formula';
import * as inertia from '@pso/inertia';
import { loadJob } from '@pso/job';
import * as bfgs from '@pso/local-search-bfgs';
import * as clus from '@pso/local-search-clus';
import * as cma from '@pso/local-search-cma';
import * as golden from '@pso/local-search-golden';
import * as interp from '@pso/local-search-interp';
import * as lm from '@pso/local-search-lm';
import * as quadratic from '@pso/local-search-quadratic';
import * as node from '@pso/node';
import * as pareto from '@pso/pareto';
import * as problems from '@pso/problems';
import { smpso } from '@pso/smpso';
import { surrogate } from '@pso/surrogate';
import { readTable } from '@pso/table';
import * as testkit from '@pso/testkit';
import * as topology from '@pso/topology';
import { expect, test } from 'vitest';

const { OptionError } = core;
/** Leaves out what a package passes on from core. */
const ownOf = (exports) => Object.fromEntries(Object.entries(exports).filter(([name]) => !(name in core)));

const functions = [
  inertia,
  topology,
  clus,
  golden,
  bfgs,
  cma,
  interp,
  lm,
  quadratic,
  { auto, earlyStopping, smpso, surrogate, loadJob, readTable },
  ownOf(pareto),
  problems,
  formula,
  fit,
  testkit,
  // `replaceFile` is internal.
  { ...node, replaceFile: undefined },
]
  .flatMap((exports) => Object.entries(exports))
  .filter(([, value]) => typeof value === 'function' && !(value.prototype instanceof Error));

// `length` counts optional parameters too. In the last of them, the same object must be refused for another reason.
test.each(functions)('%s refuses an argument after its last', async (_, factory) => {
  const errorWithExtraAt = (place) =>
    Promise.resolve()
      .then(() => factory(...Array(place), { extra: true }))
      .then(
        () => undefined,
        (error) => error,
      );
  const error = await errorWithExtraAt(factory.length);
  expect(error).toBeInstanceOf(OptionError);
  expect(error.message).toMatch(/but was also given .*extra/);
  if (factory.length === 0) return;
  const other = await errorWithExtraAt(factory.length - 1);
  expect(other).toBeInstanceOf(OptionError);
  expect(other.message).not.toMatch(/was also given/);
});
