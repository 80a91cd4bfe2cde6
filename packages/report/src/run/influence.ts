// What the page says of which variables matter.
import type { Analysis } from '../analysis/analysis.js';
import { nameOf } from '../analysis/findings.js';
import { partialShares } from '../analysis/model/expansion.js';
import { tiersOf, type Influence } from '../analysis/model/influence.js';
import { idleIn, MAX_VARIABLES, MIN_POINTS, type Model, type NoModel } from '../analysis/model/model.js';
import { count, counted, listed, percent, percentRange } from '../analysis/words.js';
import type { Statement } from '../html/page.js';

/** A smaller share of the variance is not worth naming. */
const NOTABLE_SHARE = 0.05;
const PENALTY_NOTE = 'This leaves aside some values so far from the rest that they look like penalties.';

function excuse(lack: NoModel): string {
  switch (lack.reason) {
    case 'too many variables':
      return `There are too many variables to tell which matter: the limit is ${count(MAX_VARIABLES)}.`;
    case 'too few points':
      return `Too few points to tell which variables matter: it takes ${MIN_POINTS} that lie apart, and the run has ${lack.points}.`;
    case 'constant':
      return `No variable changed the value, at ${count(lack.points)} points that lie apart.`;
    case 'poor fit':
      return (
        `A smooth model does not explain the values, so this run cannot tell which variables matter. From ${count(lack.points)} ` +
        `points that lie apart, it predicts ${percent(lack.fit)} of the variation at points that it has not seen.`
      );
  }
}

/** Puts one variable before another only where their ranges lie apart. */
function ranking(analysis: Analysis, idle: readonly number[]): string[] {
  const shares = (tier: readonly Influence[]) =>
    listed(tier.map(({ variable, range }) => `${nameOf(analysis, variable)} (${percentRange(range)})`));
  const [first, ...others] = tiersOf(analysis.influences());
  const isOpen = first.length > 1;
  if (isOpen && others.length === 0)
    return [`This run cannot rank the variables, since their shares of the variation may be equal: ${shares(first)}.`];
  const lead = `The value depends most on ${shares(first)}${isOpen ? ', in an order that this run cannot tell' : ''}.`;
  const [next] = others;
  if (!next || next.every(({ variable }) => idle.includes(variable))) return [lead];
  const isOne = next.length === 1;
  if (others.length > 1) return [lead, `Next ${isOne ? 'comes' : 'come'} ${shares(next)}.`];
  return [lead, `${shares(next)} ${isOne ? 'matters' : 'matter'} least.`];
}

function conclusion(analysis: Analysis, model: Model): string {
  const named = (variables: number[]) => listed(variables.map((variable) => nameOf(analysis, variable)));
  const slight = analysis.influences().filter(({ range }) => range[1] < NOTABLE_SHARE);
  const idle = idleIn(
    model,
    slight.map(({ variable }) => variable),
  );
  // Effects that interact in the logarithms need not do so in the values.
  const shares = model.warp.isLinear ? partialShares(model.expansion) : [];
  const pair = shares.find(({ variables, share }) => variables.length > 1 && share >= NOTABLE_SHARE + (1 - model.fit));
  return [
    ...ranking(analysis, idle),
    pair && `${named(pair.variables)} interact (about ${percent(pair.share)}).`,
    idle.length > 0 && `${named(idle)} ${idle.length > 1 ? 'have' : 'has'} next to no effect over the range tried.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function variablesFinding(analysis: Analysis): Statement | undefined {
  if (!analysis.answer) return undefined;
  const model = analysis.model();
  const text = 'reason' in model ? excuse(model) : conclusion(analysis, model);
  const proviso = analysis.modelled().length < analysis.spread().length ? ` ${PENALTY_NOTE}` : '';
  return { topic: 'Variables', text: text + proviso };
}

/** Where the shares come from, and how far they hold. */
export function basisOf({ data }: Analysis, { points, fit, warp }: Model): string {
  return (
    `These estimates come from a polynomial model of the values${warp.isLinear ? '' : ', on a logarithmic scale'}. ` +
    `A search's points crowd round its best, so the model uses only ${count(points.length)} points that lie apart, out of ` +
    `${counted(data.evaluations, 'evaluation')}. It predicts ${percent(fit)} of the variation at points that it has not ` +
    `seen. The shares hold over the range tried, and leave constraints aside. A variable with a small share may still ` +
    `matter close to the best point.`
  );
}
