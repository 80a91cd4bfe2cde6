import { createTally, option, readOptions, refuseExtraArguments } from '@pso/core';
import type { Goals, SeveralValues, Values } from '@pso/core';
import { BoundedFront, type Member } from './archive/bounded-front.js';
import { thin } from './archive/cells.js';
import { Directions, goalsRule } from './goals.js';
import { compareValues } from './vectors.js';

export const frontSizeRule = option.integer(5000, { min: 2, max: 100_000 });

/** The items of at most `size` members, from the best in the first objective to the worst. */
export function itemsOf<T>(members: readonly Member<T>[], size: number): T[] {
  return thin(members, size)
    .sort(compareValues)
    .map(({ item }) => item);
}

/** The options of {@link collectFront}. */
export interface CollectOptions {
  /** The objectives. */
  goals: Goals;
  /** The most points in the front. Default 5,000. */
  frontSize?: number | undefined;
  /** How far from 0 an equality may be. Default 1e-4. */
  equalityTolerance?: number | undefined;
}

/** The front of the evaluations that it is given, in bounded memory. */
export interface FrontCollector<T> {
  /** Returns whether the evaluation joined the front. One that failed or is not feasible does not. */
  add(evaluation: T): boolean;
  /** The front so far, from the best in the first objective to the worst. */
  front(): T[];
}

/** Finds the front of evaluations that you already have, such as a journal's entries, as a run would. */
export function collectFront<T extends Partial<SeveralValues>>(options: CollectOptions): FrontCollector<T> {
  refuseExtraArguments('collectFront', arguments, 1);
  const { goals, frontSize, equalityTolerance } = readOptions('collectFront', options, {
    goals: goalsRule,
    frontSize: frontSizeRule,
    equalityTolerance: option.number(undefined, { min: 0 }),
  });
  const tally = createTally<T>({ goals, equalityTolerance });
  const front = new BoundedFront<T>(frontSize);
  return {
    add(evaluation) {
      const { score } = tally.add(evaluation);
      return !!score.values && score.violation === 0 && front.offer(score.values, () => evaluation);
    },
    front: () => itemsOf(front.members(), frontSize),
  };
}

/** At most `size` points of a front, spread evenly and with the best in each objective, for a table or a plot. */
export function thinFront<T extends { values: Values }>(
  result: { front: readonly T[]; goals: Goals },
  size: number,
): T[] {
  refuseExtraArguments('thinFront', arguments, 2);
  const directions = new Directions(goalsRule(result?.goals, 'thinFront: goals'));
  const count = option.integer(0, { min: 1 })(size ?? null, 'thinFront: the size');
  return itemsOf(directions.membersOf(result.front, 'thinFront'), count);
}
