import { createHash } from 'node:crypto';

/** 64 bits rule out an accident, and keep a snapshot small. */
const HEX_DIGITS = 16;

/** JSON alone would write NaN and the infinities alike. */
const keepNumbers = (_: string, value: unknown) => (typeof value === 'number' ? String(value) : value);

/** Stands for plain data that is too long to store. */
export function digest(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data, keepNumbers)).digest('hex').slice(0, HEX_DIGITS);
}
