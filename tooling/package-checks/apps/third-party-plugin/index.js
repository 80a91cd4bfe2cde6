import { option, readOptions } from '@pso/core';

/** Tries random points near the leader. */
export default function jitter(options) {
  const { radius } = readOptions('jitter', options, { radius: option.number(0.01, { above: 0 }) });
  return {
    name: 'jitter',
    apiVersion: 1,
    setup: ({ box, random, batchSize }) => ({
      *localSearch({ point }) {
        const near = () => point.map((value, j) => value + radius * (box.upper[j] - box.lower[j]) * random.normal());
        yield Array.from({ length: batchSize }, near);
      },
    }),
  };
}
