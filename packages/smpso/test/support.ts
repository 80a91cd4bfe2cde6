import { smpso } from '@pso/smpso';

export const cube = (dimension, lower = -5, upper = 5) => Array.from({ length: dimension }, () => [lower, upper]);

const goals = ['minimize', 'minimize'];

export const twoBowls = ([x, y]) => ({ values: [x * x + y * y, (x - 2) ** 2 + (y - 1) ** 2] });

export const base = { space: cube(2), goals, plugins: [smpso()], seed: 1, maxEvaluations: 1000, reference: [5, 5] };

/** The front of `twoBowls` is √f₁ + √f₂ = √5. */
export const BEST_VOLUME = (25 * 5) / 6;
