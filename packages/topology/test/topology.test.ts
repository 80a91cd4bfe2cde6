import { minimize } from '@pso/core';
import { randomInformants, ring, vonNeumann } from '@pso/topology';
import { expect, test } from 'vitest';

/** Every particle's informants, for each move of a run. */
function linksOf(plugin, size, { objective = () => 0, restartWith = 0 } = {}) {
  const moves = [];
  const spy = {
    name: 'spy',
    setup(context) {
      const { neighbourhood } = context.use(plugin);
      return {
        neighbourhood(particle) {
          if (particle === 0) moves.push([]);
          moves.at(-1).push(neighbourhood(particle).toSorted((a, b) => a - b));
          if (restartWith && moves.length === 1) context.swarm.restart({ size: restartWith });
          return neighbourhood(particle);
        },
      };
    },
  };
  const sizer = { name: 'sizer', setup: ({ swarm }) => (swarm.restart({ size }), {}) };
  minimize(objective, { space: [[0, 1]], plugins: [sizer, spy], maxIterations: 3, seed: 1 });
  return moves;
}

test('a ring links each particle to its neighbours on both sides', () => {
  expect(linksOf(ring(), 4)[0]).toEqual([
    [1, 3],
    [0, 2],
    [1, 3],
    [0, 2],
  ]);
  expect(linksOf(ring({ radius: 2 }), 9)[0][0]).toEqual([1, 2, 7, 8]);
});

test('a ring wider than the swarm links everyone once', () => {
  expect(linksOf(ring({ radius: 50 }), 3)[0]).toEqual([
    [1, 2],
    [0, 2],
    [0, 1],
  ]);
  expect(linksOf(ring(), 1)[0]).toEqual([[]]);
});

test.each([9, 13, 20, 49])('a von Neumann grid of %i gives everyone four mutual neighbours', (size) => {
  const [links] = linksOf(vonNeumann(), size);
  links.forEach((informants, particle) => {
    expect(new Set(informants).size).toBe(4);
    for (const informant of informants) expect(links[informant]).toContain(particle);
  });
});

test('the neighbours in a grid are beside, above and below', () => {
  expect(linksOf(vonNeumann(), 25)[0][12]).toEqual([7, 11, 13, 17]);
});

test('each particle informs `count` random others', () => {
  const informants = linksOf(randomInformants({ count: 2 }), 10)[0].flat();
  for (let particle = 0; particle < 10; particle++) expect(informants.filter((i) => i === particle)).toHaveLength(2);
});

test('random links stay while the leader improves, and change when it does not', () => {
  let calls = 0;
  const improving = linksOf(randomInformants(), 10, { objective: () => -calls++ });
  expect(improving[2]).toEqual(improving[0]);
  const stuck = linksOf(randomInformants(), 10);
  expect(stuck[1]).not.toEqual(stuck[0]);
});

test.each([ring, vonNeumann, randomInformants])('%o follows a restart to another size', (factory) => {
  for (const size of [4, 30]) {
    const links = linksOf(factory(), 12, { restartWith: size }).at(-1);
    expect(links).toHaveLength(size);
    expect(Math.max(...links.flat())).toBe(size - 1);
  }
});

test('options are checked', () => {
  expect(() => ring({ radius: 0 })).toThrow(/radius must be/);
  expect(() => vonNeumann({ radius: 1 })).toThrow(/takes none/);
  expect(() => randomInformants({ count: 1.5 })).toThrow(/count must be/);
});
