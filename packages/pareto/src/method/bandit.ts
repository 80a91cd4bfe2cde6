import type { Random } from '@pso/core';
import { power } from '@pso/numerics';

/** This share of the choices is spread evenly, so that an arm that has been idle can show its worth. */
const EVEN_SHARE = 0.2;
/** It remembers about this many tries for each arm. */
const MEMORY_PER_ARM = 30;
/** An arm's share goes by its rate of gain to this power. */
const POWER = 1.5;

/** Chooses among arms in proportion to what each has lately gained for a try: probability matching. */
export class Bandit {
  private readonly gains: Float64Array;
  private readonly tries: Float64Array;
  private readonly cumulative: Float64Array;
  private sinceUpdate = 0;

  constructor(count: number) {
    this.gains = new Float64Array(count);
    this.tries = new Float64Array(count);
    this.cumulative = this.gains.map((_, arm) => (arm + 1) / count);
  }

  choose(random: Random): number {
    const { cumulative } = this;
    const drawn = random.next();
    let arm = 0;
    for (let last = cumulative.length - 1; arm < last;) {
      const middle = (arm + last) >> 1;
      if (cumulative[middle] <= drawn) arm = middle + 1;
      else last = middle;
    }
    return arm;
  }

  credit(arm: number, gain: number): void {
    this.gains[arm] += gain;
    this.tries[arm]++;
    if (++this.sinceUpdate >= this.gains.length) this.update();
  }

  private update(): void {
    const { gains, tries, cumulative } = this;
    const count = gains.length;
    this.sinceUpdate = 0;
    let allGains = 0;
    let allTries = 0;
    for (let arm = 0; arm < count; arm++) {
      allGains += gains[arm] *= 1 - 1 / MEMORY_PER_ARM;
      allTries += tries[arm] *= 1 - 1 / MEMORY_PER_ARM;
    }
    // Each arm begins with one try at the mean gain.
    const mean = allGains / allTries || 1;
    let sum = 0;
    for (let arm = 0; arm < count; arm++)
      cumulative[arm] = sum += power((gains[arm] / mean + 1) / (tries[arm] + 1), POWER);
    for (let arm = 0; arm < count; arm++) {
      cumulative[arm] = (EVEN_SHARE * (arm + 1)) / count + ((1 - EVEN_SHARE) * cumulative[arm]) / sum;
    }
  }
}
