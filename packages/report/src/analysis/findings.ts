import type { StopReason } from '@pso/core';
import type { Analysis } from './analysis.js';
import type { Limit } from './constraints.js';
import type { Condition } from './failure-region.js';
import { differingVariables } from './optima.js';
import { textOfValue } from './variables.js';
import { brief, clipped, count, counted, gist, listed, percent, times, toldApart } from './words.js';

/** Something that a run's evaluations show. */
export interface Finding {
  /** What it is about. */
  topic: 'Bounds' | 'Progress' | 'Optima' | 'Failures' | 'Feasibility' | 'Noise';
  /** What was found, as a sentence. */
  text: string;
  /** What to do about it, as a sentence. Absent if it calls for nothing. */
  advice?: string;
}

/** After these, a larger budget is not wanted or is no use. */
export const FINAL_STOPS: (StopReason | undefined)[] = ['target', 'exhausted'];
/** A failing region is worth leaving out if it holds this share of all evaluations. */
const WASTEFUL = 0.05;
/** Of fewer evaluations, a percentage would claim too much. */
const FEW = 50;
/** A log scale is advised for a range whose ends are this far apart, if the best value is below this share of its top. */
const WIDE_RATIO = 1000;
const CRAMPED_SHARE = 0.01;

export const nameOf = ({ data }: Analysis, variable: number) => clipped(data.dimensions[variable].name);

export function valueText({ data }: Analysis, variable: number, number: number): string {
  return clipped(textOfValue(data.dimensions[variable], number, brief));
}

/** A best point that lies so low in a wide, positive range that an even search hardly looks there. */
function crampedFinding(analysis: Analysis): Finding | undefined {
  const { answer, data } = analysis;
  const cramped = data.dimensions.flatMap(({ lower, upper, isLog, levels }, variable) => {
    const isWide = !isLog && !levels && lower > 0 && upper >= WIDE_RATIO * lower && upper < Infinity;
    return isWide && answer!.numbers[variable] < CRAMPED_SHARE * upper ? [nameOf(analysis, variable)] : [];
  });
  if (cramped.length === 0) return undefined;
  const text = `The best point lies in the lowest ${percent(CRAMPED_SHARE)} of the range of ${listed(cramped)}.`;
  return { topic: 'Bounds', text, advice: 'A log scale may do better.' };
}

export function boundsFinding(analysis: Analysis): Finding | undefined {
  const { answer, data } = analysis;
  if (!answer) return undefined;
  const bounds = analysis.bounds();
  if (bounds.length === 0)
    return crampedFinding(analysis) ?? { topic: 'Bounds', text: 'The best point is not against any bound.' };
  const pressing = bounds.filter(({ variable }) => !analysis.idleVariables().includes(variable));
  const places = (pressing.length ? pressing : bounds).map(({ variable, side }) => {
    const bound = valueText(analysis, variable, data.dimensions[variable][side]);
    return `${nameOf(analysis, variable)} (${side}, ${bound})`;
  });
  const text = `The best point is against the bound${places.length > 1 ? 's' : ''} of ${listed(places)}`;
  if (pressing.length === 0) return { topic: 'Bounds', text: `${text}, on which the value hardly depends.` };
  // Until a point is feasible, the search has not pressed against anything.
  return { topic: 'Bounds', text: `${text}.`, advice: answer.feasible ? 'A wider range may do better.' : undefined };
}

export function progressFinding(analysis: Analysis): Finding | undefined {
  const ending = analysis.ending();
  if (!ending) return undefined;
  const { from, to, isImproving } = ending;
  const end = `the last ${counted(ending.evaluations, 'evaluation')}`;
  if (from === to) return { topic: 'Progress', text: `The best value did not improve in ${end}.` };
  const move = from === undefined ? `first feasible` : toldApart(from, to).join(' to ');
  if (!isImproving) return { topic: 'Progress', text: `The best value had levelled off: ${move} in ${end}.` };
  const advice = FINAL_STOPS.includes(analysis.result?.stopReason) ? undefined : 'A longer run may do better.';
  return { topic: 'Progress', text: `Still improving: ${move} in ${end}.`, advice };
}

/** Only of which optima there are. Whether the run converged is for `progressFinding` alone to say. */
export function optimaFinding(analysis: Analysis): Finding | undefined {
  if (!analysis.answer?.feasible) return undefined;
  const topic = 'Optima';
  const optima = analysis.optima();
  const [best, ...others] = optima;
  if (!best) return { topic, text: 'This run cannot tell whether there are other optima. Another seed may.' };
  if (!best.isAsGood) {
    const poorer = optima.length > 1 ? `${count(optima.length)} optima that are` : 'an optimum that is';
    return { topic, text: `The search also found ${poorer} worse than the best point.` };
  }
  const equals = others.filter(({ isAsGood }) => isAsGood);
  if (equals.length > 0) {
    const apart = new Set(equals.flatMap(({ point }) => differingVariables(analysis.region(), point, best.point)));
    const names = listed([...apart].map((variable) => nameOf(analysis, variable)));
    const text = `${count(equals.length + 1)} points that differ in ${names} are about equally good.`;
    return { topic, text, advice: "Compare them in the report's table of optima." };
  }
  const arrivals = times(best.arrivals);
  if (others.length === 0)
    return { topic, text: `The search found no other optimum, and came to this one ${arrivals}.` };
  const text = `The search found ${count(optima.length)} optima, and came to the best ${arrivals}.`;
  const isDoubtful = best.arrivals === 1 && !FINAL_STOPS.includes(analysis.result?.stopReason);
  return { topic, text, advice: isDoubtful ? 'Another seed may find a better one.' : undefined };
}

function conditionText(analysis: Analysis, { variable, relation, number }: Condition): string {
  const { levels } = analysis.data.dimensions[variable];
  const name = nameOf(analysis, variable);
  if (relation === '=' || !levels)
    return `${name} ${relation} ${levels ? valueText(analysis, variable, number) : brief(number)}`;
  const [side, level] = relation === '<' ? ['at most', Math.floor(number)] : ['at least', Math.ceil(number)];
  return `${name} is ${side} ${valueText(analysis, variable, level)}`;
}

export function failuresFinding(analysis: Analysis): Finding | undefined {
  const topic = 'Failures';
  const { evaluations, failures, failureKinds } = analysis.data;
  if (evaluations === 0) return undefined;
  if (failures === 0) return { topic, text: 'No evaluation failed.' };
  const cause = `Most often: ${gist(failureKinds[0].message)}`;
  if (failures === evaluations) return { topic, text: `Every evaluation failed. ${cause}` };
  const region = analysis.failureRegion();
  if (!region) {
    return {
      topic,
      text: `${percent(failures / evaluations)} of evaluations failed, in no region that stands out. ${cause}`,
    };
  }
  const where = region.conditions.map((condition) => conditionText(analysis, condition)).join(' and ');
  const inside = Math.round((region.coverage * failures) / region.rateInside);
  const share = inside < FEW ? `${Math.round(region.coverage * failures)} of ${inside}` : percent(region.rateInside);
  const text = `${share} failed where ${where}, and ${percent(region.rateOutside)} elsewhere.`;
  const isWasteful = region.coverage * failures >= WASTEFUL * evaluations;
  return { topic, text, advice: isWasteful ? 'Mend the cause, or leave that region out.' : undefined };
}

/** Which constraints a point misses. `subject` is what to call it. */
export function missFinding(limits: readonly Limit[], subject: string): Finding {
  const missed = limits.filter(({ state }) => state === 'missed').map(({ name }) => name);
  const never = limits.filter(({ missedShare }) => missedShare === 1).map(({ name }) => name);
  const text = never.length ? `No evaluation met ${listed(never)}.` : `${subject} misses ${listed(missed)}.`;
  return {
    topic: 'Feasibility',
    text,
    advice: 'Allow more evaluations, or check that the constraints can be met within the bounds.',
  };
}

export function feasibilityFinding(analysis: Analysis): Finding | undefined {
  const topic = 'Feasibility';
  const limits = analysis.limits();
  if (limits.length === 0) return undefined;
  const named = (state: string) => limits.filter((limit) => limit.state === state).map(({ name }) => name);
  const [missed, binding] = [named('missed'), named('binds')];
  if (missed.length > 0) return missFinding(limits, 'The best point');
  if (binding.length > 0)
    return { topic, text: `${listed(binding)} bind${binding.length > 1 ? '' : 's'} at the best point.` };
  if (!analysis.answer!.feasible) return undefined;
  return { topic, text: named('slack').length ? 'No constraint binds at the best point.' : 'Every constraint is met.' };
}

export function noiseFinding(analysis: Analysis): Finding | undefined {
  if (analysis.result?.samples || analysis.data.confirmed || !analysis.noise()) return undefined;
  const text = `The same point gives values that differ by about ${brief(Number(analysis.noise().toPrecision(1)))}.`;
  return { topic: 'Noise', text, advice: 'The best single value is partly luck.' };
}
