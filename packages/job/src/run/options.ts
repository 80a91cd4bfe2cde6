import { createSpace, OptionError, type AsyncOptions, type SearchSpace, type Space } from '@pso/core';
import { COMMA_ADVICE } from '@pso/table/text';
import type { Namer } from '../errors.js';
import { asValueOf } from '../input/conditions.js';
import { JOB, type Job } from '../input/job-options.js';
import { passedOn, pathOf, type Receiver, type Setting } from '../input/option.js';
import type { Start } from '../input/variables.js';

function startIn(space: SearchSpace, start: Start, label: string): unknown {
  const { names, domains } = space;
  if (!Array.isArray(start)) {
    return Object.fromEntries(
      Object.entries(start).map(([name, value]) => [name, asValueOf(space.domain(name), value)]),
    );
  }
  if (start.length !== domains.length) {
    const advice = start.length > domains.length ? COMMA_ADVICE : '';
    throw new OptionError(
      `${label} must have ${domains.length} values, one for each variable, but has ${start.length}. ${advice}`.trim(),
    );
  }
  const values = start.map((value, i) => asValueOf(domains[i], value));
  return names ? Object.fromEntries(names.map((name, i) => [name, values[i]])) : values;
}

/** A job's starting points, as the library's option. */
export function initialOf({ initial, labels }: Job, space: Space): AsyncOptions['initial'] {
  if (!initial) return undefined;
  const checked = createSpace(space);
  const starts = initial.map((start) => startIn(checked, start, labels.initial!));
  return (starts.length === 1 ? starts[0] : starts) as AsyncOptions['initial'];
}

/** The library's options that a job's settings give as they stand. */
export function libraryOptions(job: Job, space: Space): AsyncOptions {
  const history = job.history || !!job.report;
  const baseline = job.baseline && startIn(createSpace(space), job.baseline, job.labels.baseline!);
  const points = { initial: initialOf(job, space), baseline: baseline as AsyncOptions['baseline'] };
  return { ...passedOn(JOB, job, 'library'), space, ...points, history };
}

/** Names a receiver's options as the user did: by the flag, or by the file's key and line. */
export function namerOf({ labels }: Job, receiver: Receiver = 'library'): Namer {
  return (path) => {
    const [first, variable] = path;
    if (first === 'space') return typeof variable === 'number' ? labels.bounds : labels[`space.${variable}`];
    const candidates = (Object.entries(JOB) as [string, Setting][]).flatMap(([key, row]) => {
      const own = pathOf(key, row, receiver) ?? [key];
      return own.every((step, i) => step === path[i]) ? [{ key, rest: path.slice(own.length) }] : [];
    });
    const found = candidates.find(({ key }) => labels[key]) ?? candidates.at(-1);
    return found && [labels[found.key] ?? found.key, ...found.rest].join(': ');
  };
}
