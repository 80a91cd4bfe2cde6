export const sum = (numbers: readonly number[]) => numbers.reduce((total, number) => total + number, 0);

export const mean = (numbers: readonly number[]) => sum(numbers) / numbers.length;

export const geometricMean = (numbers: readonly number[]) => Math.exp(mean(numbers.map(Math.log)));

/** Of an even count, the upper of the middle two. */
export const median = (numbers: readonly number[]) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
