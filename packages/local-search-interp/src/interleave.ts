import type { PluginContext, Random, Search } from '@pso/core';
import { Axis } from './axis.js';
import { heightOf, type Probes } from './probes.js';

/** The share of a predicted change by which a separable objective may miss it. */
const TOLERANCE = 1e-4;

/** A change of the objective that the profiles predict, and how far off it may be. */
interface Prediction {
  height: number;
  slack: number;
}

/** Moves `point` to a known sample on every axis. Only on a separable problem do their heights add up. */
function scramble(point: Float64Array, axes: readonly Axis[], random: Random): Prediction {
  const prediction = { height: 0, slack: 0 };
  for (const { index, profile } of axes) {
    if (profile.size < 2) continue;
    const i = (profile.best + 1 + random.integer(profile.size - 1)) % profile.size;
    if (profile.heights[i] === Infinity) continue;
    point[index] = profile.positions[i];
    prediction.height += profile.heights[i];
    prediction.slack += TOLERANCE * profile.heights[i] + 8 * profile.errors[i];
  }
  return prediction;
}

/** Searches all the axes in turn, one sample at a time, from a feasible base. */
class Interleaving {
  readonly axes: Axis[];
  private nextTest = 2;
  /** Set while the base is a sum of moves that nobody has evaluated: how far its score may be from the prediction. */
  private baseSlack: number | undefined;
  private largestError = 0;

  constructor(
    private readonly context: PluginContext,
    private readonly probes: Probes,
  ) {
    this.axes = Array.from(probes.base, (position, j) => new Axis(context.box, j, position, context.random));
  }

  /** Goes round until no axis has a sample worth taking. Returns `false` as soon as the axes prove to interact. */
  *pass(thoroughness: number): Search<boolean> {
    const { probes, axes } = this;
    const { batchSize, random } = this.context;
    let waiting = axes.toReversed();
    let served: Axis[] = [];
    while (probes.score.value > -Infinity) {
      if (this.baseSlack !== undefined) probes.addCopy();
      const testSlot = probes.points.length;
      const isTestDue = probes.spent >= this.nextTest && axes.length > 1 && testSlot < batchSize;
      const test = isTestDue ? scramble(probes.addCopy(), axes, random) : undefined;
      if (test) this.nextTest = probes.spent * 3;

      const error = probes.errorOf(probes.score);
      const chosen: Axis[] = [];
      while (probes.points.length < batchSize && waiting.length + served.length) {
        if (!waiting.length) [waiting, served] = [served.reverse(), waiting];
        const axis = waiting.pop()!;
        axis.profile.forgetBlurred(error);
        if (probes.add(axis, axis.next(thoroughness, error))) chosen.push(axis);
      }
      for (const axis of chosen) served.push(axis);
      if (!probes.points.length) break;
      probes.fill(chosen, batchSize);
      probes.fill(axes, batchSize);

      const scores = yield probes.points;
      const slack = 8 * (this.largestError = Math.max(this.largestError, error));
      let holds = true;
      if (this.baseSlack !== undefined) {
        holds = Math.abs(heightOf(scores[0], probes.score)) <= this.baseSlack + slack;
        probes.score = scores[0];
      }
      // A test point that fails or is infeasible says nothing about the objective.
      if (test && scores[testSlot].violation === 0) {
        holds &&= !(Math.abs(heightOf(scores[testSlot], probes.score) - test.height) > test.slack + slack);
      }
      const before = probes.score.value;
      const moves = probes.settle(scores);
      if (!holds) return false;
      this.baseSlack = moves > 1 ? TOLERANCE * (before - probes.score.value) + moves * slack : undefined;
    }
    return true;
  }
}

/**
 * Solves a separable problem, in passes that double in thoroughness until one finds no new valley.
 * Returns `false` if the problem is not separable.
 */
export function* interleave(context: PluginContext, probes: Probes, thoroughness: number): Search<boolean> {
  const search = new Interleaving(context, probes);
  for (let level = 1; ; level *= 2) {
    const before = probes.base.slice();
    if (!(yield* search.pass(level))) return false;
    const hasPaid = search.axes.some(({ profile, index }) => profile.hasRidgeTowards(before[index]));
    if (!hasPaid && level >= 2 * thoroughness) return true;
  }
}
