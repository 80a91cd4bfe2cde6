// Turns a caller's options into a run.
import { baselineLayer } from './baseline/layer.js';
import { checkAt } from './check.js';
import { checkOptions, withoutUndefined, type CheckedOptions, type Entry } from './check-options.js';
import { OneGoal } from './goal/one.js';
import { repeatsLayer } from './layers/cache.js';
import { knownLayer } from './layers/known.js';
import { lateLayer } from './layers/late.js';
import { readKnown, type Known } from './layers/read-known.js';
import { retryLayer } from './layers/retry.js';
import { subjectToLayer } from './layers/subject-to.js';
import { checkVolume, defaultBudget } from './limits.js';
import type { Evaluator } from './objective.js';
import type { Layer } from './run/layer.js';
import { Run } from './run/run.js';
import type { Scorer, Settings } from './run/settings.js';
import { Codec } from './space/codec.js';
import { Variables } from './space/space.js';
import { stepsLayer } from './steps/layer.js';
import { cheapConstraints } from './subject-to/cheap-constraints.js';
import { outcomeWith, Rules } from './subject-to/rules.js';
import { SubjectTo } from './subject-to/subject-to.js';
import { readSwarmOptions } from './swarm/options.js';

const isPointList = (initial: unknown): initial is unknown[] =>
  Array.isArray(initial) && typeof initial[0] !== 'number';

function readInitial(initial: unknown, codec: Codec<unknown>): Float64Array[] {
  if (!isPointList(initial)) return [codec.encode(initial, 'initial')];
  checkVolume('initial: size', initial.length, codec.stride);
  return Array.from(initial, (x, i) => codec.encode(x, `initial[${i}]`));
}

/** Checks the options that depend on the space, and copies whatever the caller could change later. */
function settingsOf({ name, ...entry }: Entry, options: CheckedOptions): Settings {
  const { maxSteps, maxIterations, maxTimeMs, equalityTolerance, initial = [], baseline } = options;
  const codec = new Codec<unknown>(new Variables(options.space), [
    ...(isPointList(initial) ? initial : [initial]),
    ...(baseline === undefined ? [] : [baseline]),
  ]);
  const baselineRow =
    baseline === undefined ? undefined : checkAt(['baseline'], 'baseline', () => codec.encode(baseline, 'baseline'));
  const guesses = checkAt(['initial'], 'initial', () => readInitial(initial, codec));
  const isBaseline = (row: Float64Array) => codec.key(row, 0) === codec.key(baselineRow!, 0);
  const goal = entry.createGoal?.(equalityTolerance) ?? new OneGoal(entry.goal ?? options.goal, equalityTolerance);
  const batchSize = options.batchSize ?? options.concurrency;
  const isUnlimited = Math.min(options.maxEvaluations, maxSteps, maxIterations, maxTimeMs) === Infinity;
  checkAt(['batchSize'], `${name}: batchSize`, () => checkVolume(`${name}: batchSize`, batchSize, codec.stride));
  checkAt(['swarm'], 'swarm', () => readSwarmOptions(options.swarm, codec.stride));
  return {
    codec,
    goal,
    scorer: goal,
    seed: options.seed ?? Math.floor(Math.random() * 2 ** 32),
    batchSize,
    schedule: options.schedule ?? 'batches',
    onDemand: options.onDemand,
    plugins: options.plugins,
    swarm: withoutUndefined(options.swarm),
    initial: baselineRow ? [baselineRow, ...guesses.filter((row) => !isBaseline(row))] : guesses,
    baseline: baselineRow,
    cheapConstraints: undefined,
    maxEvaluations: isUnlimited ? defaultBudget(codec.dimension) : options.maxEvaluations,
    maxSteps,
    earlyStopping: options.earlyStopping,
    maxIterations,
    maxTimeMs,
    statedLimits: { maxEvaluations: options.maxEvaluations, maxSteps, maxTimeMs },
    target: options.target,
    stall: options.stall,
    signal: options.signal,
    equalityTolerance,
    onError: options.onError,
    history: options.history,
    onProgress: options.onProgress,
    onEvaluation: options.onEvaluation,
    concurrency: options.concurrency,
    timeoutMs: options.timeoutMs,
  };
}

/** The constraints that the run itself has, beside the objective's. */
interface Constraints {
  readonly rules?: Rules;
  readonly subjectTo?: SubjectTo;
}

function constraintsOf({ limits, subjectTo }: CheckedOptions, { codec, equalityTolerance }: Settings): Constraints {
  return {
    rules: (limits ?? subjectTo) && new Rules(codec, limits, subjectTo),
    subjectTo: subjectTo && new SubjectTo(subjectTo, codec, equalityTolerance),
  };
}

/** The settings of a run whose scores and plugins have those too. */
function withConstraints(settings: Settings, { rules, subjectTo }: Constraints): Settings {
  if (!rules) return settings;
  const { goal, codec } = settings;
  const score: Scorer['score'] = (outcome, rows, offset, used) =>
    goal.score(outcomeWith(outcome, rules.limitsFor(outcome, rows, offset, used)));
  return { ...settings, scorer: { score }, cheapConstraints: subjectTo && cheapConstraints(subjectTo, codec) };
}

/** From the search to the objective. The journal comes last also because it is the one that must be closed again. */
function createLayers({ options, settings, constraints, known }: Setup): Layer[] {
  const { rules, subjectTo } = constraints;
  const { cache, noise, retries, journal } = options;
  const layers = [
    settings.baseline && baselineLayer(settings, !!noise),
    subjectTo && subjectToLayer(subjectTo),
    known && knownLayer(known, settings, rules),
    cache?.createLayer(settings, rules) ?? (noise ? undefined : repeatsLayer(settings.codec)),
    journal || settings.onDemand ? lateLayer : undefined,
    noise?.createLayer(settings, rules),
    retries > 0 ? retryLayer(retries) : undefined,
    stepsLayer,
    journal?.createLayer(settings, rules),
  ];
  return layers.filter((created) => created !== undefined);
}

/** A caller's options, checked. */
export interface Setup {
  readonly options: CheckedOptions;
  readonly settings: Settings;
  readonly constraints: Constraints;
  readonly known: Known | undefined;
}

export function readSetup(entry: Entry, given: unknown, defaults?: Evaluator['defaults']): Setup {
  const options = checkOptions(entry, given, defaults);
  const plain = settingsOf(entry, options);
  const constraints = constraintsOf(options, plain);
  const settings = withConstraints(plain, constraints);
  const checkKnown = () => checkAt(['known'], 'known', () => readKnown(options.known, settings, constraints.rules));
  return { options, constraints, settings, known: options.known === undefined ? undefined : checkKnown() };
}

export function startRun<X>(setup: Setup): Run<X> {
  const layers = createLayers(setup);
  const { seed, batchSize, schedule } = setup.options;
  let { settings } = setup;
  for (const { defaults } of layers) {
    if (defaults) settings = { ...settings, ...defaults, ...withoutUndefined({ seed, batchSize, schedule }) };
  }
  try {
    return new Run<X>(settings, layers);
  } catch (error) {
    for (const created of layers) created.close?.();
    throw error;
  }
}
