const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

// The multipliers of MurmurHash3.
const A = 0xcc9e2d51;
const B = 0x1b873593;
const C = 0x85ebca6b;
const D = 0xc2b2ae35;

function mix(hash: number, word: number, first: number, second: number): number {
  const product = Math.imul(hash ^ word, first);
  const spread = Math.imul(product ^ (product >>> 15), second);
  return spread ^ (spread >>> 13);
}

/** A 53-bit hash of `count` numbers. It takes a small part of the time that joining them into a text does. */
export function fingerprint(numbers: ArrayLike<number>, offset: number, count: number): number {
  let high = 1;
  let low = 2;
  for (let j = offset; j < offset + count; j++) {
    // Adding 0 turns −0 into 0, and NaN has many bit patterns.
    number[0] = Number.isNaN(numbers[j]) ? Infinity : numbers[j] + 0;
    high = mix(mix(high, words[0], A, B), words[1], A, B);
    low = mix(mix(low, words[1], C, D), words[0], C, D);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
