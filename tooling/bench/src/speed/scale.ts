import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createOptimizer, minimize } from '@pso/core';
import { inFreshProcess } from '../shared/fresh-process.js';
import { median, range } from '../shared/numbers.js';
import { printTable } from '../shared/table.js';
import { nanoseconds, sphere, sphereSpace, timeRun } from './timing.js';

function bytesInUse() {
  if (!globalThis.gc) throw new Error('Measuring memory needs node --expose-gc.');
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export function scaling() {
  const shapes = [
    [1000, 40],
    [1e4, 40],
    [1e5, 40],
    [100, 1000],
    [100, 1e4],
  ];
  const rows = shapes.map(([dimension, size]) => {
    const time = timeRun({ dimension, size, evaluations: Math.max(2e8 / dimension, 100 * size) }) / dimension;
    const space = sphereSpace(dimension);
    const point = space.map(() => 0.5);
    const copies = 2e8 / dimension;
    const floor = nanoseconds(() => {
      for (let i = 0; i < copies; i++) point[0] = sphere(point.slice()) % 1;
    });
    const before = bytesInUse();
    let held = NaN;
    minimize(sphere, { space, swarm: { size }, maxIterations: 1, onProgress: () => (held = bytesInUse() - before) });
    return [dimension, size, time.toFixed(1), (floor / 2e8).toFixed(1), (held / dimension / size).toFixed(0)];
  });
  printTable(
    'Scaling',
    [
      'dimensions',
      'particles',
      'ns per coordinate and evaluation',
      'of which a fresh array and Sphere',
      'bytes per coordinate',
    ],
    rows,
  );
}

/** The optimum is off the origin, so the swarm comes to rest on it and its velocities die away. */
export function endurance() {
  const evaluations = 1e8;
  const marks: { time: number; bytes: number }[] = [];
  let calls = 0;
  let since = performance.now();
  function objective(x: number[]) {
    if (++calls % (evaluations / 100) === 0) {
      marks.push({ time: ((performance.now() - since) * 1e8) / evaluations, bytes: bytesInUse() });
      since = performance.now();
    }
    for (let i = 0; i < x.length; i++) x[i] -= 1;
    return sphere(x);
  }
  timeRun({ objective, dimension: 10, evaluations });
  const rows = [0, 4, 9].map((tenth) => {
    const part = marks.slice(10 * tenth, 10 * tenth + 10);
    return [
      tenth + 1,
      median(part.map(({ time }) => time)).toFixed(0),
      (part[part.length - 1].bytes / 2 ** 20).toFixed(1),
    ];
  });
  printTable('100 million evaluations in 10 dimensions', ['tenth of the run', 'ns per evaluation', 'MiB in use'], rows);
}

/** Milliseconds for many small runs in a row, and for many at once. */
export function timeCrowds() {
  const optionsOf = (seed: number) => ({ space: sphereSpace(5), maxEvaluations: 400, seed });
  const inARow = nanoseconds(() => range(1, 1e4).forEach((seed) => minimize(sphere, optionsOf(seed))));
  const atOnce = nanoseconds(() => {
    const optimizers = range(1, 1000).map((seed) => createOptimizer(optionsOf(seed)));
    while (!optimizers[0].done) {
      for (const optimizer of optimizers) for (const trial of optimizer.ask()) optimizer.tell(trial, sphere(trial.x));
    }
  });
  return [inARow / 1e6, atOnce / 1e6];
}

export function crowds() {
  const timeWith = (prelude: string) => inFreshProcess(import.meta.url, timeCrowds, [], prelude);
  const rounds = range(1, 5).map(() => [timeWith(''), timeWith('delete globalThis.WebAssembly')]);
  const rows = ['10,000 in a row', '1,000 at once'].map((label, i) => [
    label,
    ...[0, 1].map((kernel) => median(rounds.map((round) => round[kernel][i])).toFixed(0)),
  ]);
  printTable(
    'Milliseconds for runs of 400 evaluations in 5 dimensions',
    ['runs', 'vector kernel', 'TypeScript kernel'],
    rows,
  );
}

export function startup() {
  const pso = join(import.meta.dirname, '../../../../apps/cli/dist/pso.js');
  const commands = [
    ['--help'],
    ['run', 'sphere', '--dim', '2', '--max-evaluations', '200'],
    ['run', '--expr', '(x-1)^2', '--var', 'x=-5:5', '--max-evaluations', '200'],
  ];
  const time = (...args: string[]) => nanoseconds(() => execFileSync(process.execPath, args)) / 1e6;
  const rows = commands.map((args) => [
    `\`pso ${args.join(' ')}\``,
    median(range(1, 15).map(() => time(pso, ...args) - time('-e', ''))).toFixed(0),
  ]);
  printTable('Start-up', ['command', 'ms more than Node itself'], rows);
}
