import { parseHTML } from 'linkedom';
import { createRandom, maximize, minimize } from '@pso/core';
import { recordingReport, runReport } from '@pso/report';
import { createRecorder, reviewRun } from '@pso/report/analysis';

export const all = (html, selector) => [...parseHTML(html).document.querySelectorAll(selector)];

/** A page's findings, by their topics. */
export const findingsOf = (html) =>
  Object.fromEntries(all(html, '.findings div').map((row) => [...row.children].map((cell) => cell.textContent)));

/** A recorded run of the swarm. */
export function recorded(objective, { goal = 'minimize', ...options }) {
  const recorder = createRecorder({ space: options.space, goal });
  const result = (goal === 'minimize' ? minimize : maximize)(objective, {
    seed: 1,
    maxEvaluations: 600,
    onError: 'skip',
    swarm: { maxVelocity: 0.5 },
    onEvaluation: recorder.add,
    ...options,
  });
  const recording = recorder.recording();
  return {
    result,
    page: (more) => runReport(result, { recording, ...more }),
    review: () => reviewRun(recording, result),
  };
}

/** A recording of `count` random points of the unit square, whatever method a real run would use. */
export function sampled(objective, goals, count = 400, space = { a: [0, 1], b: [0, 1] }) {
  const recorder = createRecorder({ space, goals });
  const random = createRandom(1);
  const evaluations = Array.from({ length: count }, () => {
    const x = Object.fromEntries(Object.keys(space).map((name) => [name, random.next()]));
    return { x, ...objective(x) };
  });
  evaluations.forEach(recorder.add);
  const recording = recorder.recording();
  return { evaluations, recording, page: () => recordingReport(recording) };
}

/** A recording of descents, each from a random start straight to one of `ends` in turn. */
export function descents(objective, space, ends) {
  const recorder = createRecorder({ space });
  const random = createRandom(1);
  for (const end of ends) {
    const starts = Array.from({ length: 30 }, () => space.map(([lower, upper]) => random.between(lower, upper)));
    const path = Array.from({ length: 50 }, (_, step) =>
      end.map((goal, j) => goal + (starts[0][j] - goal) * 0.7 ** step),
    );
    for (const x of [...starts, ...path]) recorder.add({ x, value: objective(x) });
  }
  return recorder.recording();
}
