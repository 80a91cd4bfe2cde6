import type { Goals } from '@pso/core';
import { importPreference, type PickRule } from '@pso/job';
import type { Job } from '@pso/job/settings';

/** The user's own way to pick a point of the front, if there is a front and the settings give one. */
export async function ownPickOf(settings: Job, goals: Goals | undefined): Promise<PickRule | undefined> {
  const isGiven = settings.weights || settings.best !== undefined || settings.limits?.length;
  if (!goals || !isGiven) return undefined;
  const { pickRuleOf } = await importPreference();
  return pickRuleOf(settings, goals);
}
