import { option, refuseExtraArguments, required } from './check.js';

/** A seeded stream of random numbers. */
export interface Random {
  /** Uniform in [0, 1), with 53 random bits. */
  next(): number;
  /** Uniform between `lower` and `upper`. */
  between(lower: number, upper: number): number;
  /** A whole number from 0 to `count` − 1. */
  integer(count: number): number;
  /** Normal, with mean 0 and standard deviation 1. */
  normal(): number;
}

export const TWO_TO_MINUS_32 = 2 ** -32;

/** Doty-Humphrey's sfc32, chosen because four lanes of it fit the vector kernel. */
export class Sfc32 implements Random {
  private a: number;
  private b: number;
  private c = 0;
  private counter = 1;
  private spareNormal = NaN;

  constructor(seed: number, stream: string) {
    this.a = seed | 0;
    this.b = Math.floor(seed * TWO_TO_MINUS_32) | 0;
    // FNV-1a
    for (let i = 0; i < stream.length; i++) this.c = Math.imul(this.c ^ stream.charCodeAt(i), 0x01000193);
    for (let i = 0; i < 20; i++) this.word();
  }

  word(): number {
    const { a, b, c, counter } = this;
    const word = (a + b + counter) | 0;
    this.counter = (counter + 1) | 0;
    this.a = b ^ (b >>> 9);
    this.b = (c + (c << 3)) | 0;
    this.c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word;
  }

  next(): number {
    return ((this.word() >>> 0) + (this.word() >>> 11) * 2 ** -21) * TWO_TO_MINUS_32;
  }

  between(lower: number, upper: number): number {
    return lower + (upper - lower) * this.next();
  }

  integer(count: number): number {
    return Math.floor(this.next() * count);
  }

  // Marsaglia's polar method
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const u = (this.word() + 0.5) / 2 ** 31;
      const v = (this.word() + 0.5) / 2 ** 31;
      const square = u * u + v * v;
      if (square >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareNormal = v * scale;
      return u * scale;
    }
  }
}

/** A stream for `seed`, any safe integer. Streams of one seed with different names (default `''`) are independent. */
export function createRandom(seed: number, stream = ''): Random {
  refuseExtraArguments('createRandom', arguments, 2);
  return new Sfc32(required(option.integer(undefined))(seed, 'createRandom: seed'), stream);
}
