import { shaped } from '../constraints.js';
import { scoreOf, type FullScore } from '../score.js';

/** Some samples of one point, as one score. */
export interface Mean {
  readonly score: FullScore;
  readonly standardError: number;
  readonly samples: number;
}

const mean = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** `info` is that of the evaluation by which the point was found. With no sample, the score is a failure. */
export function meanOf(samples: readonly FullScore[], info: string | undefined, equalityTolerance: number): Mean {
  function meansOf(list: 'constraints' | 'equalities') {
    const means = samples[0]?.[list].map((_, k) => mean(samples.map((sample) => sample[list][k] ?? 0)));
    return means && shaped(means, samples[0].details?.names?.[list]);
  }
  const value = mean(samples.map((sample) => sample.value));
  const outcome = { value, constraints: meansOf('constraints'), equalities: meansOf('equalities') };
  const variance = mean(samples.map((sample) => (sample.value - value) ** 2));
  return {
    score: { ...scoreOf(outcome, 1, equalityTolerance), info },
    standardError: Math.sqrt(variance / (samples.length - 1)),
    samples: samples.length,
  };
}
