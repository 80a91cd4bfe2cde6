import type { ChoiceValue, JournalRecord, SpaceDescription } from '@pso/core';
import { isObject } from '../support.js';

/** One evaluation in a journal file. */
export interface JournalEntry {
  /** Its place in the order that the search asked in, from 0. */
  id: number;
  /** How many times replay had departed from the journal when it was made. */
  segment: number;
  /** The iteration that it fell in: 0 for the first swarm. */
  iteration: number;
  /** The point, as the objective was given it. */
  x: number[] | Record<string, ChoiceValue>;
  /** What the objective returned. NaN if it threw or timed out. */
  value: number;
  /** The constraints, if the objective returned any. */
  constraints?: number[];
  /** The equalities, if the objective returned any. */
  equalities?: number[];
  /** The message, if the objective threw or timed out. */
  error?: string;
}

/** JSON has no NaN or infinities, and `JSON.stringify` drops the sign of zero. */
const formatNumber = (number: number) =>
  Object.is(number, -0) ? '-0.0' : Number.isFinite(number) ? String(number) : `"${number}"`;

const formatList = (list: readonly number[]) => `[${list.map(formatNumber).join()}]`;

const NOT_FINITE = new Map<unknown, number>([NaN, Infinity, -Infinity].map((number) => [String(number), number]));
const readNumber = (value: unknown) => (typeof value === 'number' ? value : NOT_FINITE.get(value));
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** `null` for something that is neither absent nor a list of numbers. */
function readList(value: unknown): number[] | undefined | null {
  if (!Array.isArray(value)) return value === undefined ? undefined : null;
  const list = value.map(readNumber);
  return list.includes(undefined) ? null : (list as number[]);
}

/** Writes and reads the lines after the header, for one space. */
export class RecordFormat {
  private readonly keys: string[] | undefined;
  private readonly choiceIndices: (Map<unknown, number> | undefined)[];

  constructor(private readonly space: SpaceDescription) {
    this.keys = space.names?.map((name) => JSON.stringify(name));
    this.choiceIndices = space.variables.map((variable) =>
      variable.type === 'choice' ? new Map(variable.values.map((value, i) => [value, i])) : undefined,
    );
  }

  format({ id, segment, iteration, point, outcome, error }: JournalRecord): string {
    const { value, constraints, equalities } = typeof outcome === 'number' ? { value: outcome } : outcome;
    let line = `{"id":${id},${segment ? `"segment":${segment},` : ''}"iteration":${iteration}`;
    line += `,"x":${this.formatPoint(point)},"value":${formatNumber(value)}`;
    if (constraints) line += `,"constraints":${formatList(constraints)}`;
    if (equalities) line += `,"equalities":${formatList(equalities)}`;
    if (error !== undefined) line += `,"error":${JSON.stringify(error)}`;
    return `${line}}\n`;
  }

  /** The entry that a line's JSON stands for, or what is wrong with it. */
  read(json: unknown): JournalEntry | string {
    if (!isObject(json)) return 'it is not a JSON object';
    const { id, segment = 0, iteration, x, error } = json;
    const value = readNumber(json.value);
    const constraints = readList(json.constraints);
    const equalities = readList(json.equalities);
    if (!isCount(id) || !isCount(segment) || !isCount(iteration)) return 'its id, segment or iteration is not a count';
    if (!this.isPoint(x)) return "its x does not fit the header's space";
    if (value === undefined) return 'its value is not a number';
    if (constraints === null || equalities === null) return 'its constraints or equalities are not a list of numbers';
    if (error !== undefined && typeof error !== 'string') return 'its error is not text';
    const entry: JournalEntry = { id, segment, iteration, x, value };
    if (constraints) entry.constraints = constraints;
    if (equalities) entry.equalities = equalities;
    if (error !== undefined) entry.error = error;
    return entry;
  }

  toRecord({ id, segment, iteration, x, value, constraints, equalities, error }: JournalEntry): JournalRecord {
    const point = Array.isArray(x)
      ? x
      : this.space.names!.map((name, i) => this.choiceIndices[i]?.get(x[name]) ?? (x[name] as number));
    const outcome = constraints || equalities ? { value, constraints, equalities } : value;
    return { id, segment, iteration, point, outcome, error };
  }

  private formatPoint(point: number[]): string {
    if (!this.keys) return formatList(point);
    const fields = this.space.variables.map((variable, i) => {
      const text = variable.type === 'choice' ? JSON.stringify(variable.values[point[i]]) : formatNumber(point[i]);
      return `${this.keys![i]}:${text}`;
    });
    return `{${fields.join()}}`;
  }

  private isPoint(x: unknown): x is JournalEntry['x'] {
    const { names, variables } = this.space;
    if (names ? !isObject(x) : !Array.isArray(x) || x.length !== variables.length) return false;
    return variables.every((variable, i) => {
      const value = (x as Record<string, unknown>)[names ? names[i] : i];
      if (variable.type === 'choice') return this.choiceIndices[i]!.has(value);
      const isWithin = typeof value === 'number' && value >= variable.lower && value <= variable.upper;
      return isWithin && (variable.type === 'real' || Number.isInteger(value));
    });
  }
}
