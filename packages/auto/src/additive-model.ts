// Predicts what several moves do together as the sum of what each does alone, and finds the moves that go best together.
import { compareScores, type Rank } from '@pso/core';
import { sum } from '@pso/numerics';
import type { Move } from './moves.js';

/** A move, with how it changes the value and each constraint. */
export interface Effect {
  readonly move: Move;
  readonly value: number;
  readonly limits: readonly number[];
}

/** Some moves together, with the predicted change in value and the predicted violation. */
export interface Combination extends Rank {
  readonly moves: readonly Move[];
}

/** How many combinations are kept while they are built up, variable by variable. */
const BEAM_WIDTH = 400;
const MULTIPLIER_SWEEPS = 3;
/** A multiplier is looked for within this factor of the ratio of a typical change in value to one in its constraint. */
const MULTIPLIER_REACH = 1e6;
const BISECTIONS = 30;
/** Predictions are sums, and may miss a constraint by this share of a typical change through rounding alone. */
const ROUNDING = 1e-9;

interface State {
  /** The value plus each constraint times its multiplier: the Lagrangian. */
  readonly cost: number;
  /** Equal for equal constraints. */
  readonly key: number;
  readonly last: Effect | undefined;
  readonly before: State | undefined;
}

const meanSize = (numbers: readonly number[]) => sum(numbers.map(Math.abs)) / numbers.filter(Boolean).length || 1;

export class AdditiveModel {
  /** The effects, by variable. A combination has at most one of each group. */
  private readonly groups: Effect[][];
  private readonly typicalChanges: number[];

  constructor(
    private readonly effects: readonly Effect[],
    /** The constraints before any move, and then the equalities. */
    private readonly limits: readonly number[],
    private readonly inequalityCount: number,
    private readonly equalityTolerance: number,
  ) {
    const axes = new Set(effects.map(({ move }) => move.axis));
    this.groups = [...axes].map((axis) => effects.filter(({ move }) => move.axis === axis));
    this.typicalChanges = limits.map((_, k) => meanSize(effects.map((effect) => effect.limits[k])));
  }

  /** The best `count` pairs of moves, best first. */
  pairs(count: number): Combination[] {
    const { effects } = this;
    const pairs = effects.flatMap((a, i) =>
      effects.slice(0, i).flatMap((b) => (a.move.axis === b.move.axis ? [] : this.predict([a, b]))),
    );
    return pairs.sort(compareScores).slice(0, count);
  }

  /** The best combination of any size, among those that cost least once the constraints are priced by multipliers. */
  best(): Combination {
    const multipliers = this.multipliers();
    const costOf = (effect: Effect) => effect.value + sum(effect.limits.map((change, k) => multipliers[k] * change));
    // Square roots of different numbers have no whole ratio, so different constraints seldom give the same sum.
    const keyOf = (effect: Effect) => sum(effect.limits.map((change, k) => change * Math.sqrt(k + Math.PI)));
    let states: State[] = [{ cost: 0, key: 0, last: undefined, before: undefined }];
    for (const group of this.groups) {
      const extended = group.flatMap((last) => {
        const [cost, key] = [costOf(last), keyOf(last)];
        return states.map((before) => ({ cost: before.cost + cost, key: before.key + key, last, before }));
      });
      const seen = new Set<number>();
      const isNew = ({ key }: State) => !seen.has(Math.fround(key)) && seen.add(Math.fround(key));
      const cheapestFirst = [...states, ...extended].sort((a, b) => a.cost - b.cost);
      states = cheapestFirst.filter(isNew).slice(0, BEAM_WIDTH);
    }
    return states.map((state) => this.predict(effectsOf(state))).sort(compareScores)[0];
  }

  private predict(effects: readonly Effect[]): Combination {
    let violation = 0;
    for (let k = 0; k < this.limits.length; k++) {
      let level = this.limits[k];
      for (const { limits } of effects) level += limits[k];
      const miss = k < this.inequalityCount ? level : Math.abs(level) - this.equalityTolerance;
      if (miss > ROUNDING * this.typicalChanges[k]) violation += miss;
    }
    return { moves: effects.map(({ move }) => move), value: sum(effects.map(({ value }) => value)), violation };
  }

  /** Raises each constraint's price, in turn, until the moves that pay at that price no longer overshoot it. */
  private multipliers(): number[] {
    const { groups, limits } = this;
    const multipliers = limits.map(() => 0);
    const costs = groups.map((group) => group.map(({ value }) => value));
    const typicalValue = meanSize(costs.flat());
    const levelAt = (k: number, rise: number) =>
      groups.reduce((level, group, g) => {
        const priced = group.map((effect, e) => costs[g][e] + rise * effect.limits[k]);
        const least = Math.min(...priced);
        return least < 0 ? level + group[priced.indexOf(least)].limits[k] : level;
      }, limits[k]);

    for (let turn = 0; turn < Math.min(MULTIPLIER_SWEEPS, limits.length) * limits.length; turn++) {
      const k = turn % limits.length;
      const isInequality = k < this.inequalityCount;
      const priceAt = (u: number) => (Math.sinh(u) * typicalValue) / this.typicalChanges[k];
      let high = Math.asinh(MULTIPLIER_REACH);
      let low = isInequality ? 0 : -high;
      if (isInequality && levelAt(k, -multipliers[k]) <= 0) high = 0;
      for (let count = 0; count < BISECTIONS && low < high; count++) {
        const middle = (low + high) / 2;
        if (levelAt(k, priceAt(middle) - multipliers[k]) > 0) low = middle;
        else high = middle;
      }
      const rise = priceAt(high) - multipliers[k];
      multipliers[k] += rise;
      groups.forEach((group, g) => group.forEach((effect, e) => (costs[g][e] += rise * effect.limits[k])));
    }
    return multipliers;
  }
}

function effectsOf(state: State): Effect[] {
  const effects = [];
  for (let link = state; link.last; link = link.before!) effects.push(link.last);
  return effects;
}
