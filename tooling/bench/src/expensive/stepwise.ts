// Objectives that work in steps, one of each kind. The stopping rule was not tuned on them.
import { integer, real, type Variable } from '@pso/core';
import { sum } from '../shared/numbers.js';
import { generator } from './generator.js';
import { logReal, named, tabulate, type Reals } from './problem.js';

export const STEP_COUNT = 20;

export interface StepwiseProblem {
  space: Record<string, Variable>;
  /** Yields the value so far. Lower is better. */
  steps(x: Reals): Generator<number, void>;
}

/** A cooling fin's resistance for its mass, on ever finer meshes. Its thickness is given at six stations. */
const fin: StepwiseProblem = {
  space: { length: real(0.5, 4), ...named('t', 6, () => logReal(0.01, 1)) },
  *steps(x) {
    const thicknessAt = (place: number) => {
      const station = Math.floor(5 * place);
      const share = 5 * place - station;
      return (1 - share) * x[`t${station}`] + share * x[`t${station + 1}`];
    };
    for (let level = 1; level <= STEP_COUNT; level++) {
      const cells = 2 * level;
      const width = x.length / cells;
      const thicknesses = tabulate(cells, (i) => thicknessAt((i + 0.5) / cells));
      // From the tip, each cell loses heat to the air and conducts the rest.
      const conductance = thicknesses.reduceRight((beyond, t) => 1 / (width / t + 1 / (beyond + width)), 0);
      yield 1 / conductance + 8 * width * sum(thicknesses);
    }
  },
};

const TIME_STEP = 0.05;
const plantRandom = generator(301);
const PLANTS = tabulate(STEP_COUNT, () => ({
  gain: Math.exp(0.4 * plantRandom.normal()),
  lag: Math.exp(0.4 * plantRandom.normal()),
  delay: 2 + Math.floor(10 * plantRandom.next()),
}));

function trackingError({ p, i, d, smoothing, weight }: Reals, { gain, lag, delay }: (typeof PLANTS)[number]): number {
  const commands = new Array<number>(delay).fill(0);
  let [inner, output, integral, smoothed, cost] = [0, 0, 0, 0, 0];
  for (let k = 0; k < 300; k++) {
    const slope = (output - smoothed) / (smoothing + TIME_STEP);
    smoothed += TIME_STEP * slope;
    integral += TIME_STEP * (1 - output);
    commands.push(Math.max(-5, Math.min(5, p * (weight - output) + i * integral - d * slope)));
    inner += (TIME_STEP * (gain * commands[k] - inner)) / lag;
    output += 2 * TIME_STEP * (inner - output);
    cost += TIME_STEP * Math.abs(1 - output);
  }
  return cost;
}

/** A PID controller's mean error, on one plant after another. */
const controller: StepwiseProblem = {
  space: {
    p: logReal(0.05, 20),
    i: logReal(0.01, 10),
    d: logReal(0.01, 10),
    smoothing: logReal(0.01, 2),
    weight: real(0, 1.5),
  },
  *steps(x) {
    let total = 0;
    for (const [k, plant] of PLANTS.entries()) yield (total += trackingError(x, plant)) / (k + 1);
  },
};

const sampleRandom = generator(302);
const signal = (t: number) => Math.sin(14 * t * t) + t;
const SAMPLES = tabulate(60, () => sampleRandom.next()).map((t) => ({ t, y: signal(t) + 0.2 * sampleRandom.normal() }));
const CHECKS = tabulate(50, (k) => (k + 0.5) / 50);

/** Radial basis functions, trained by gradient descent with momentum. Slow rates start badly, and may end best. */
const regression: StepwiseProblem = {
  space: {
    centres: integer(3, 30),
    width: logReal(0.01, 0.5),
    rate: logReal(1e-3, 1),
    momentum: real(0, 0.95),
    decay: logReal(1e-6, 0.1),
  },
  *steps({ centres, width, rate, momentum, decay }) {
    const featuresAt = (t: number) => tabulate(centres, (j) => Math.exp(-(((t - j / (centres - 1)) / width) ** 2)));
    const [training, checks] = [SAMPLES.map(({ t }) => featuresAt(t)), CHECKS.map(featuresAt)];
    const [weights, velocity] = [new Float64Array(centres), new Float64Array(centres)];
    const predict = (features: number[]) => features.reduce((total, feature, j) => total + feature * weights[j], 0);
    for (let epoch = 0; epoch < STEP_COUNT; epoch++) {
      training.forEach((features, k) => {
        const error = predict(features) - SAMPLES[k].y;
        features.forEach((feature, j) => {
          velocity[j] = momentum * velocity[j] + error * feature + decay * weights[j];
          weights[j] -= rate * velocity[j];
        });
      });
      const loss = sum(checks.map((features, k) => (predict(features) - signal(CHECKS[k])) ** 2)) / CHECKS.length;
      yield loss < 10 ? loss : 10;
    }
  },
};

export const STEPWISE_PROBLEMS = { fin, controller, regression };
