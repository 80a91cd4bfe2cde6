import { option } from '@pso/core';
import type { QueueStatus } from './status.js';

const nameRule = option.custom<string>(
  '',
  "the objective's name",
  (value) => typeof value === 'string' && value !== '',
);

export const callback = <T>() =>
  option.custom<(news: T) => void, undefined>(undefined, 'a function', (value) => typeof value === 'function');

/** The options that a run and a worker both take. */
export const sharedRules = {
  name: (value: unknown, label: string) => nameRule(value ?? null, label),
  onStatus: callback<QueueStatus>(),
};
