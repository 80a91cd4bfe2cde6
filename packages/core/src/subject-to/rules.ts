import { isRecord } from '../check.js';
import { endsInLimits, withLimits } from '../constraints.js';
import { messageOf, show } from '../describe.js';
import { ObjectiveError } from '../errors.js';
import { infoField, infoToJson, type JsonValue } from '../info.js';
import { adviceOnLimits, fieldsOf, stepwiseOf, type GivenOutcome } from '../outcome.js';
import type { Codec } from '../space/codec.js';
import type { Limits } from './types.js';

/** A user's function that gives limits: the option `subjectTo` or `limits`. */
export type RuleFunction = (x: unknown, info?: JsonValue) => unknown;

const SHAPE =
  'Return { constraints, equalities } with arrays of numbers, or with numbers under names. One may be left out.';

function adviceOn(returned: unknown): string | undefined {
  if (returned instanceof Promise) return 'It must not be async.';
  if (!isRecord(returned) || (returned.constraints ?? returned.equalities) === undefined) return SHAPE;
  return adviceOnLimits(returned, SHAPE);
}

/** Calls one such function, and checks what it returns. `point` makes a fresh copy of the point. */
export function callRule(name: string, point: () => unknown, rule: (x: unknown) => unknown): Limits {
  const errorAt = (deed: string, advice: string, cause?: unknown) => {
    const x = point();
    return Object.assign(new ObjectiveError(`${name} ${deed} at ${show(x)}.`, { advice, cause }), { x });
  };
  let returned;
  try {
    returned = rule(point());
  } catch (cause) {
    throw errorAt(`threw "${messageOf(cause)}"`, 'It must answer for every point of the space.', cause);
  }
  const advice = adviceOn(returned);
  if (advice) throw errorAt(`returned ${show(returned)}`, advice);
  return returned as Limits;
}

const asFields = (outcome: GivenOutcome): Exclude<GivenOutcome, number> =>
  typeof outcome === 'number' ? { value: outcome } : outcome;

/** An outcome with what the rules add to it, if anything. */
export const outcomeWith = (outcome: GivenOutcome, limits: Limits | undefined): GivenOutcome =>
  limits ? withLimits(fieldsOf(asFields(outcome)), limits) : outcome;

/** The constraints that a run adds to an objective's own. They are settings, so a stored outcome gets the present ones. */
export class Rules {
  /** What they gave last, which tells how many there are. */
  last: Limits = {};

  constructor(
    private readonly codec: Codec<unknown>,
    private readonly limits: RuleFunction | undefined,
    private readonly subjectTo: RuleFunction | undefined,
  ) {}

  limitsFor(outcome: GivenOutcome, rows: Float64Array, offset: number, used?: readonly number[]): Limits {
    const { subjectTo } = this;
    // A stopped trial has no outputs to hold to a limit.
    const limits = stepwiseOf(asFields(outcome))?.stoppedEarly ? undefined : this.limits;
    const point = () => this.codec.decodeUsed(rows, offset, used);
    // The info goes through JSON, so that it is the same when it comes from a journal.
    const info = () => infoField(infoToJson(asFields(outcome).info)).info;
    const ofOutputs = limits && callRule('limits', point, (x) => limits(x, info()));
    const ofPoint = subjectTo && callRule('subjectTo', point, subjectTo);
    return (this.last = withLimits(withLimits({}, ofOutputs), ofPoint));
  }

  /** The limits, unless a stored outcome has them already, as a result and the records of earlier releases do. */
  missingFrom(stored: GivenOutcome, rows: Float64Array, offset: number, used?: readonly number[]): Limits | undefined {
    const limits = this.limitsFor(stored, rows, offset, used);
    return endsInLimits(asFields(stored), limits) ? undefined : limits;
  }
}
