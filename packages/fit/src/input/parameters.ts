import { option, OptionError, readOptions, real } from '@pso/core';
import { isRecord } from '../options.js';
import type { Vector } from '../vectors.js';

/** Beyond this, a search from many starts takes too long to be of use. */
const MAX_FREE = 50;
/** A range that is wider than this tells nothing of its parameter's size. */
const HUGE_RANGE = 1e12;

export interface Bounds {
  lower: number;
  upper: number;
}

/** A parameter to be found. */
export interface FreeParameter extends Bounds {
  name: string;
  log: boolean;
  guess: number | undefined;
}

export const isBounded = ({ lower, upper }: FreeParameter) => upper - lower < HUGE_RANGE;

export const clamp = (value: number, { lower, upper }: Bounds) => Math.min(Math.max(value, lower), upper);

/** A value within the bounds. One that is outside them becomes a distance from a bound, and one that is not finite 1. */
export function reflected(wanted: number, parameter: FreeParameter): number {
  const { lower, upper } = parameter;
  const value = Number.isFinite(wanted) ? wanted : 1;
  if (value > lower && value < upper) return value;
  const distance = Math.abs(value) % (upper - lower);
  return clamp(value <= lower ? lower + distance : upper - distance, parameter);
}

function asRange(given: unknown, label: string): unknown {
  if (typeof given === 'number') return { lower: given, upper: given };
  if (Array.isArray(given) && given.length === 2) return { lower: given[0] as unknown, upper: given[1] as unknown };
  if (isRecord(given) && (given.type ?? 'real') === 'real' && given.step === undefined) return given;
  throw new OptionError(`${label} must be a real number: give a value, [lower, upper], { guess } or {}.`);
}

function readParameter(name: string, given: unknown): FreeParameter {
  const label = `The parameter ${name}`;
  const bound = (fallback: number) => option.custom<number>(fallback, 'a number', (value) => typeof value === 'number');
  const { lower, upper, log, guess } = readOptions(label, asRange(given, label), {
    type: option.oneOf('real', ['real']),
    lower: bound(-Infinity),
    upper: bound(Infinity),
    log: option.boolean(false),
    guess: option.number(undefined),
  });
  try {
    real(lower, upper, { log });
  } catch (error) {
    const { message, label: own = '', code } = error as OptionError;
    throw new OptionError(label + message.slice(own.length), { code });
  }
  if (guess !== undefined && (guess < lower || guess > upper)) {
    throw new OptionError(`${label}: the guess ${guess} is outside its bounds, ${lower} to ${upper}.`);
  }
  return { name, lower, upper, log, guess };
}

/** A model's parameters. A "point" lists the values of the free ones. */
export class Parameters {
  readonly names: string[];
  readonly free: FreeParameter[];
  private readonly all: FreeParameter[];

  constructor(given: Record<string, unknown>) {
    this.all = Object.entries(given).map(([name, parameter]) => readParameter(name, parameter));
    this.names = this.all.map(({ name }) => name);
    this.free = this.all.filter(({ lower, upper }) => lower < upper);
    if (this.free.length > MAX_FREE) {
      throw new OptionError(`A fit may have at most ${MAX_FREE} free parameters, but has ${this.free.length}.`);
    }
  }

  /** The values of all parameters, in the order of `names`. */
  valuesAt(point: Vector): number[] {
    let next = 0;
    return this.all.map(({ lower, upper }) => (lower < upper ? point[next++] : lower));
  }

  byName(point: Vector): Record<string, number> {
    return Object.fromEntries(this.valuesAt(point).map((value, i) => [this.names[i], value]));
  }
}
