import { locate } from '../check.js';
import { countsOf } from '../constraints.js';
import { OptionError } from '../errors.js';
import type { Layer } from '../run/layer.js';
import type { Settings } from '../run/settings.js';
import { isStopped, stateOf, type FullScore } from '../score.js';
import type { Rules } from '../subject-to/rules.js';
import { Lookup } from './lookup.js';
import type { Known } from './read-known.js';

const shapeOf = ({ constraints, equalities }: FullScore, less = countsOf()) =>
  `${constraints.length - less.constraints} constraints and ${equalities.length - less.equalities} equalities`;

/** Enters the `known` evaluations, and keeps them from being made again. */
export function knownLayer({ points, leftOut }: Known, { codec }: Settings, rules: Rules | undefined): Layer {
  const scores = new Map<number, FullScore>();
  const shapes = new Set<string>();
  for (const { row, score } of points) {
    if (isStopped(score)) continue;
    const key = codec.key(row, 0);
    // A journal holds a point's failed attempts beside the one that succeeded.
    if (!score.failure || !scores.has(key)) scores.set(key, score);
    if (!score.failure) shapes.add(shapeOf(score));
  }

  // A known point that lacks the objective's constraints would pass for feasible, and could become the result.
  function checkShapes(evaluated: FullScore): void {
    const expected = shapeOf(evaluated);
    // The objective's last constraints may happen to equal those of the rules, which were then not added again.
    const own = shapeOf(evaluated, countsOf(rules?.last));
    const other = [...shapes].find((shape) => shape !== expected && shape !== own);
    shapes.clear();
    if (!other) return;
    const problem = `known has an evaluation with ${other}, but the objective returns ${expected}.`;
    const advice = "Give each the objective's own, and none that an earlier run's rules added.";
    throw locate(new OptionError(problem, { code: 'conflict', advice }), ['known'], 'known');
  }

  return {
    begin: ({ ledger }) => ledger.enterGiven(points),
    wrap: (source, run) => (scores.size > 0 ? new Lookup(source, run, { scores, sharesEvaluations: false }) : source),
    observe({ score, part }) {
      if (part && stateOf(score) === 'complete' && shapes.size > 0) checkShapes(score);
    },
    summarize: () => ({ known: { used: points.length, leftOut } }),
  };
}
