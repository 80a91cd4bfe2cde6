// Fits an SIR epidemic model to an outbreak of influenza among the 763 boys of a boarding school.
// Data: "Influenza in a boarding school", British Medical Journal, 1978, 1:587, as tabulated in R's `outbreaks`.
import { minimize, real } from '@pso/auto';

const BOYS = 763;
const IN_BED = [3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4];
const STEPS_A_DAY = 20;

/** One Runge–Kutta step of dy/dt = slope(y). */
function advance(slope, y, dt) {
  const along = (k, h) => y.map((value, i) => value + h * k[i]);
  const k1 = slope(y);
  const k2 = slope(along(k1, dt / 2));
  const k3 = slope(along(k2, dt / 2));
  const k4 = slope(along(k3, dt));
  return y.map((value, i) => value + (dt / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
}

/** The number infected on each day, from S′ = −βSI/N and I′ = βSI/N − γI. */
function simulate({ beta, gamma, firstCases }) {
  const slope = ([S, I]) => [(-beta * S * I) / BOYS, (beta * S * I) / BOYS - gamma * I];
  let state = [BOYS - firstCases, firstCases];
  return IN_BED.map(() => {
    const [, infected] = state;
    for (let step = 0; step < STEPS_A_DAY; step++) state = advance(slope, state, 1 / STEPS_A_DAY);
    return infected;
  });
}

// The value is the sum of their squares. Given the residuals themselves, auto needs far fewer evaluations.
const misfit = (parameters) => ({ residuals: simulate(parameters).map((I, day) => I - IN_BED[day]) });

// Log scales suit values of which not even the order of magnitude is known.
const { x, value } = minimize(misfit, {
  space: {
    beta: real(0.01, 20, { log: true }),
    gamma: real(0.01, 20, { log: true }),
    firstCases: real(0.01, 100, { log: true }),
  },
  maxEvaluations: 300,
  seed: 1,
});

console.log(`Infection rate: ${x.beta.toFixed(4)} a day`);
console.log(`Recovery rate: ${x.gamma.toFixed(4)} a day`);
console.log(`Cases on day 1: ${x.firstCases.toFixed(4)}`);
console.log(`RMS error: ${Math.sqrt(value / IN_BED.length).toFixed(3)} boys`);
console.table(simulate(x).map((model, day) => ({ day: day + 1, measured: IN_BED[day], model: Math.round(model) })));
