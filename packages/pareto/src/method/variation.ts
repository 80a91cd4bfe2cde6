import type { PluginContext, ScoredPoint, Search } from '@pso/core';
import { power } from '@pso/numerics';
import { Bandit } from './bandit.js';
import { Moves } from './moves.js';
import type { Population } from './population.js';
import type { Turn } from './shares.js';

/** A new point, with the choices to credit for its gain. */
interface Offspring {
  readonly point: readonly number[];
  readonly choices: readonly { bandit: Bandit; arm: number }[];
}

/** It changes `point`, which is a copy of the parent's. */
type Move = (point: number[], parent: ScoredPoint, choose: (bandit: Bandit) => number) => void;

/** A step's size, as a share of the range, falls in one of `count` classes. Each is `decades` wide. */
const SIZES = { count: 6, largest: 0.3, decades: 0.7 };
// Steps along a difference of two points, as multiples of it
const ALONG_DIFFERENCE = [0.2, 1] as const;
const BETWEEN = [0.2, 0.8] as const;
const BEYOND = [-1.5, -0.2] as const;

/** Makes new points from those of the front, by the moves that have lately gained most. */
export class Variation {
  private readonly moves: Move[];
  private readonly moveChoice: Bandit;

  constructor(
    private readonly context: PluginContext,
    private readonly population: Population,
  ) {
    const { random, box } = context;
    const moves = new Moves(context);
    const variableChoice = new Bandit(box.dimension);
    const sizeChoice = new Bandit(SIZES.count);
    /** The arm after the sizes draws the variable afresh. */
    const sizeChoiceOfVariable: Bandit[] = [];
    const sizeIn = (sizeClass: number) => SIZES.largest * power(10, -SIZES.decades * (sizeClass + random.next()));

    function addDifference(point: number[], parent: ScoredPoint, share: number): void {
      const from = population.neighbourOf(parent);
      const to = population.neighbourOf(parent, from);
      moves.addDifference(point, from.point, to.point, random.between(...ALONG_DIFFERENCE), share);
    }

    this.moves = [
      (point, parent) => addDifference(point, parent, 1),
      (point, parent) => addDifference(point, parent, random.next() ** 2),
      (point, parent) => moves.towards(point, population.neighbourOf(parent).point, random.between(...BETWEEN)),
      (point, parent) => moves.towards(point, population.neighbourOf(parent).point, random.between(...BEYOND)),
      (point, parent) => moves.cross(point, population.neighbourOf(parent).point),
      (point) => moves.cross(point, population.parent().point),
      (point, _, choose) => moves.shake(point, sizeIn(choose(sizeChoice))),
      (point, _, choose) => {
        const j = choose(variableChoice);
        const sizeClass = choose((sizeChoiceOfVariable[j] ??= new Bandit(SIZES.count + 1)));
        if (sizeClass === SIZES.count || box.kinds[j] === 'choice') moves.redraw(point, j);
        else moves.step(point, j, sizeIn(sizeClass));
      },
    ];
    this.moveChoice = new Bandit(this.moves.length);
  }

  /** Makes about `limit` points, in batches. */
  *run(limit: number, batchSize: number): Search<Turn> {
    const { population } = this;
    let total = 0;
    let spent = 0;
    for (; spent < limit; spent += batchSize) {
      population.settle();
      const offspring: Offspring[] = [];
      for (let i = 0; i < batchSize; i++) offspring.push(this.next());
      const scores = yield offspring.map(({ point }) => point);
      for (let i = 0; i < batchSize; i++) {
        const gain = population.gainOf(scores[i]);
        for (const { bandit, arm } of offspring[i].choices) bandit.credit(arm, gain);
        total += gain;
      }
    }
    return { spent, gain: total };
  }

  private next(): Offspring {
    const { random, subjectTo } = this.context;
    const choices: Offspring['choices'][number][] = [];
    function choose(bandit: Bandit): number {
      const arm = bandit.choose(random);
      choices.push({ bandit, arm });
      return arm;
    }
    const parent = this.population.parent();
    const point = parent.point.slice();
    this.moves[choose(this.moveChoice)](point, parent, choose);
    // A repair ends on the constraint, which is where much of a constrained front lies. Without a front, most would fail.
    const isBarred = subjectTo && this.population.hasFront && subjectTo.check(point).violation > 0;
    return { point: (isBarred && subjectTo.repair(point)) || point, choices };
  }
}
