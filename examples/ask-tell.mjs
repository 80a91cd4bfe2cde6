// A lab's own loop runs the experiments, and asks the optimizer what to try. The lab here is simulated.
import { createOptimizer, real } from '@pso/auto';

const REACTORS = 4;
const COST_A_MINUTE = 0.1;

/** The yield of B in A → B → C, in percent. Heat speeds up both steps, and the unwanted one more. */
function measureYield({ celsius, minutes }) {
  const rate = (at80, activationKelvin) => at80 * Math.exp(activationKelvin * (1 / 353.15 - 1 / (celsius + 273.15)));
  const [k1, k2] = [rate(0.08, 6000), rate(0.01, 9000)];
  return ((100 * k1) / (k2 - k1)) * (Math.exp(-k1 * minutes) - Math.exp(-k2 * minutes));
}

const optimizer = createOptimizer({
  goal: 'maximize',
  space: { celsius: real(30, 140), minutes: real(5, 240, { log: true }) },
  batchSize: REACTORS,
  maxEvaluations: 200,
  onError: 'skip',
  seed: 1,
});

const running = [];
let clock = 0;
let finished = 0;
while (!optimizer.done) {
  // Fill the free reactors. `ask` gives fewer trials, or none, while the search waits for those that are out.
  for (const trial of optimizer.ask(REACTORS - running.length)) {
    running.push({ trial, endsAt: clock + trial.x.minutes });
  }

  // Short experiments overtake long ones, and results may be told in any order.
  const { trial, endsAt } = running.sort((a, b) => a.endsAt - b.endsAt).shift();
  clock = endsAt;
  if (++finished % 30 === 0) optimizer.tell(trial, new Error('The sample was spilt.'));
  else optimizer.tell(trial, measureYield(trial.x) - COST_A_MINUTE * trial.x.minutes);
}

const { x, value, evaluations, failures } = optimizer.result();
console.log(`Temperature: ${x.celsius.toFixed(1)} °C`);
console.log(`Time: ${x.minutes.toFixed(1)} minutes`);
console.log(`Yield less the cost of time: ${value.toFixed(3)}`);
console.log(`Experiments: ${evaluations}, of which ${failures} failed, in ${(clock / 60).toFixed(0)} lab hours`);
