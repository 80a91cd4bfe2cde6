import { isDeepStrictEqual } from 'node:util';
import type { Goals } from '@pso/core';
import { paretoFront, paretoFrontAsync, type AsyncFrontOptions } from '@pso/pareto';
import { complain } from '@pso/table/text';
import type { Job } from '../input/job-options.js';
import type { PluginSpec } from '../input/plugin-specs.js';
import { builtInName, describeMethod, locatePlugins } from '../load/plugins.js';
import type { Method } from './method.js';
import { pickRuleOf, referenceOf } from './preference.js';

/** The settings that go by one value, each with what to do about it. */
const OF_ONE_VALUE = {
  maximize: 'Give each objective its direction, as in --goals min,max.',
  target: 'Stop with --stall or a budget, and pick a good enough point with --limit.',
  noise: 'Let the objective average its own samples.',
  baseline: 'Give that point with --initial.',
};

function refuseSingleSettings(job: Job): void {
  for (const key of Object.keys(OF_ONE_VALUE) as (keyof typeof OF_ONE_VALUE)[]) {
    if (job[key] === undefined || job[key] === false) continue;
    complain(
      { label: job.labels[key]! },
      `it goes by one value, and this run has several objectives. ${OF_ONE_VALUE[key]}`,
    );
  }
}

const leavesOutSurrogate = (options: unknown) =>
  [{ without: 'surrogate' }, { without: ['surrogate'] }].some((form) =>
    isDeepStrictEqual({ ...Object(options) }, form),
  );

/** `auto` stands for the default method, and `surrogate` for its opening. The other plugins join or replace it. */
function methodOf({ plugins, labels }: Job): { plugins: PluginSpec[]; surrogate: boolean | undefined } {
  if (plugins?.length === 0) {
    complain({ label: labels.plugins! }, 'the bare swarm finds no front. The swarm for several objectives is smpso.');
  }
  const [auto, model] = ['auto', 'surrogate'].map((own) => plugins?.find(({ name }) => builtInName(name) === own));
  if (model?.options !== undefined) complain(model, "the surrogate's options are for one objective.");
  const hasOptions = auto?.options !== undefined;
  if (hasOptions && (model || !leavesOutSurrogate(auto.options))) {
    complain(auto, "auto's options are for one objective, except for without=surrogate alone.");
  }
  return {
    plugins: plugins?.filter((plugin) => plugin !== auto && plugin !== model) ?? [],
    surrogate: model ? true : hasOptions ? false : undefined,
  };
}

/** A run with several objectives. It refuses the settings that do not suit it. */
export function severalObjectives(job: Job, goals: Goals): Method {
  refuseSingleSettings(job);
  const { plugins, surrogate } = methodOf(job);
  const reference = referenceOf(job, goals);
  // A slip in these must not come to light only after the run.
  pickRuleOf(job, goals);
  const names = describeMethod(plugins, true);
  return {
    options: { goals, reference, surrogate },
    title: (name) => name,
    describe: (hasOwnMethod) => (hasOwnMethod ? names : ['pareto', names].filter(Boolean).join(' + ')),
    locatePlugins: () => locatePlugins(plugins),
    run: (objective, options) => paretoFront(objective as never, options as AsyncFrontOptions),
    runAsync: (target, options) => paretoFrontAsync(target as never, options as AsyncFrontOptions),
  };
}
