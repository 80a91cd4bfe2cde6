import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { releases } from '../lib/releases.js';
import { findApiLosses } from '../src/api/losses.js';

/** Name a type here only if that is true of it: each entry allows a change that would otherwise break a program. */
const allowances = {
  madeOnlyByUs: [
    'Analysis',
    'Box',
    'FrontOptimizer',
    'Measures',
    'Optimizer',
    'PluginContext',
    'Random',
    'RedisWorker',
    'SeveralRuns',
    'SwarmView',
  ],
  madeOnlyByUsers: ['AutoOptions'],
  growingUnions: ['CheckName'],
  conditionalTypes: {
    ValueOf: ['RealVariable', 'IntegerVariable', "ChoiceVariable<'a' | 1>", 'readonly [0, 1]', 'Variable'],
    PointOf: [
      'Space',
      'number[][]',
      'Record<string, Variable>',
      "{ a: [0, 1]; readonly b: ChoiceVariable<'x' | 'y'> }",
    ],
  },
};

/** `study-node.api.md` is the report of `@pso/study/node`. Its heading names only the package. */
function specifierOf(file, report) {
  const [, name] = /API Report File for "@pso\/(.+)"/.exec(report);
  const subpath = file.slice(name.length, -'.api.md'.length).replaceAll('-', '/');
  return `@pso/${name}${subpath}`;
}

test.each(releases())('nothing in the API reports of $commit is lost', ({ project, stored }) => {
  const reports = readdirSync(join(project, 'api')).map((file) => {
    const report = stored(join('api', file));
    return [specifierOf(file, report), report];
  });
  expect(reports).not.toEqual([]);
  expect(findApiLosses(project, new Map(reports), allowances)).toEqual([]);
});
