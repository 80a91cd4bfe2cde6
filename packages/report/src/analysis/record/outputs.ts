import type { JsonValue } from '@pso/core';
import type { Output } from './data.js';

const MAX_OUTPUTS = 24;
const MAX_DEPTH = 3;
/** A longer list is a curve or a field, and would crowd out the other outputs. */
const MAX_LIST_LENGTH = 8;
const MAX_TEXT_LENGTH = 60;

/** Flattens `info` into columns, which are named by their paths in the order that they first appear. */
export class Outputs {
  readonly names: string[] = [];

  read(info: JsonValue): (Output | undefined)[] {
    const outputs: (Output | undefined)[] = [];
    this.visit(info, '', 0, outputs);
    return outputs;
  }

  private visit(data: JsonValue, path: string, depth: number, outputs: (Output | undefined)[]): void {
    if (data === null) return;
    if (typeof data !== 'object') return this.store(data, path || 'info', outputs);
    const isList = Array.isArray(data);
    if (depth === MAX_DEPTH || (isList && data.length > MAX_LIST_LENGTH)) return;
    for (const [key, field] of Object.entries(data)) {
      const inner = isList ? `${path || 'info'}[${key}]` : path ? `${path}.${key}` : key;
      this.visit(field, inner, depth + 1, outputs);
    }
  }

  private store(output: Output, name: string, outputs: (Output | undefined)[]): void {
    if (!this.names.includes(name) && this.names.length < MAX_OUTPUTS) this.names.push(name);
    const column = this.names.indexOf(name);
    if (column < 0) return;
    // A slice of a long text would keep all of it in memory.
    outputs[column] = typeof output === 'string' ? [...output.slice(0, MAX_TEXT_LENGTH)].join('') : output;
  }
}
