// Chooses a regression model and its settings by cross-validation. Each setting exists only for the model that has it.
import { choice, integer, minimize, real, when } from '@pso/auto';

const FOLDS = 5;
const NOISE = 0.1;

// Simulated data: a bump on a wave. Lehmer's generator makes them the same in every run.
let state = 2024;
const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

function sample() {
  const [a, b] = [2 * uniform() - 1, 2 * uniform() - 1];
  return { a, b, y: Math.sin(5 * a) * Math.cos(3 * b) + Math.exp(-4 * (a * a + b * b)) + NOISE * normal() };
}

const training = Array.from({ length: 100 }, sample);
const unseen = Array.from({ length: 1000 }, sample);

const sum = (items, termOf) => items.reduce((total, item, i) => total + termOf(item, i), 0);
const squaredDistance = (p, q) => (p.a - q.a) ** 2 + (p.b - q.b) ** 2;

/** Solves equations whose matrix is positive definite, and so needs no pivoting. A row ends with its right side. */
function solve(rows) {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    for (const row of rows) {
      const factor = row[k] / rows[k][k];
      if (row !== rows[k]) for (let j = k; j <= n; j++) row[j] -= factor * rows[k][j];
    }
  }
  return rows.map((row, k) => row[n] / row[k]);
}

// Each model takes data and settings, and returns a function that predicts.
const MODELS = {
  neighbours: (data, { k }) => {
    return (p) => {
      const nearest = data.toSorted((q, r) => squaredDistance(p, q) - squaredDistance(p, r)).slice(0, k);
      return sum(nearest, ({ y }) => y) / k;
    };
  },
  ridge: (data, { kernel, degree, width, penalty }) => {
    const similarity =
      kernel === 'gaussian'
        ? (p, q) => Math.exp(-squaredDistance(p, q) / (2 * width ** 2))
        : (p, q) => (1 + p.a * q.a + p.b * q.b) ** degree;
    const weights = solve(data.map((p) => [...data.map((q) => similarity(p, q) + (p === q ? penalty : 0)), p.y]));
    return (p) => sum(data, (q, i) => weights[i] * similarity(p, q));
  },
};

function meanSquaredError(settings, fitted, tested) {
  const predict = MODELS[settings.model](fitted, settings);
  return sum(tested, (p) => (predict(p) - p.y) ** 2) / tested.length;
}

const folds = Array.from({ length: FOLDS }, (_, fold) => ({
  fitted: training.filter((_, i) => i % FOLDS !== fold),
  tested: training.filter((_, i) => i % FOLDS === fold),
}));

const crossValidate = (settings) =>
  Math.sqrt(sum(folds, ({ fitted, tested }) => meanSquaredError(settings, fitted, tested)) / FOLDS);

const { x, value, evaluations } = minimize(crossValidate, {
  space: {
    model: choice(['neighbours', 'ridge']),
    k: when({ model: 'neighbours' }, integer(1, 50, { log: true })),
    penalty: when({ model: 'ridge' }, real(1e-6, 10, { log: true })),
    kernel: when({ model: 'ridge' }, choice(['polynomial', 'gaussian'])),
    degree: when({ kernel: 'polynomial' }, integer(1, 8)),
    width: when({ kernel: 'gaussian' }, real(0.02, 5, { log: true })),
  },
  maxEvaluations: 100,
  seed: 1,
});

console.log(`Best of ${evaluations} settings: ${JSON.stringify(x)}`);
console.log(`Cross-validated RMS error: ${value.toFixed(4)}`);
// The least of many estimates tends to be too low, so the winner is also tried on data that played no part in choosing it.
console.log(`RMS error on unseen data: ${Math.sqrt(meanSquaredError(x, training, unseen)).toFixed(4)}`);
