import { expect, test } from 'vitest';
import { allowanceMs } from '../src/models.js';
import { Refiner } from '../src/refiner.js';
import { schedule } from '../src/scheduler.js';

const feasible = (value) => ({ value, violation: 0, point: [0], constraints: [], equalities: [] });

/**
 * Plays rows against each other, one evaluation a turn, and returns who had each turn. A row's `step` gets the run's
 * best point, and returns the one that it evaluates. With `isFresh`, the row reports that as its end.
 */
function play(rows, evaluations, best = feasible(1000)) {
  const run = { box: { dimension: 1 }, best, evaluations: 1 };
  const turns = [];
  const members = Object.entries(rows).map(([name, { prior = 1, entryCost = 0, step = (at) => at, isFresh }]) => ({
    prior: () => (typeof prior === 'function' ? prior(run) : prior),
    entryCost,
    *turn() {
      const found = step(run.best, run.evaluations);
      turns.push(name);
      yield [[0]];
      run.evaluations++;
      if ((found.violation - run.best.violation || found.value - run.best.value) < 0) run.best = found;
      return isFresh ? found : undefined;
    },
  }));
  const search = schedule(members, run);
  while (turns.length < evaluations) search.next([]);
  return turns;
}

const shareOf = (name, turns) => turns.filter((turn) => turn === name).length / turns.length;
const lowering = (gain) => (best) => ({ ...best, value: best.value - gain });

test('without evidence, the budget goes by the priors', () => {
  expect(shareOf('a', play({ a: { prior: 3 }, b: { prior: 1 } }, 400))).toBeCloseTo(0.75, 1);
});

test('a member that gains gets nearly all, and one that does not is still tried', () => {
  const share = shareOf('idle', play({ idle: {}, gaining: { step: lowering(1) } }, 400));
  expect(share).toBeGreaterThan(0.02);
  expect(share).toBeLessThan(0.08);
});

test('the budget follows the evidence when that changes', () => {
  const gaining = (from, to) => (best, at) => lowering(at >= from && at < to ? 1 : 0)(best);
  const turns = play({ early: { step: gaining(0, 200) }, late: { step: gaining(200, 400) } }, 400);
  expect(shareOf('early', turns.slice(50, 200))).toBeGreaterThan(0.9);
  expect(shareOf('late', turns.slice(250))).toBeGreaterThan(0.9);
});

test('gains that are trifling beside the run’s own earn nothing', () => {
  const step = (best, at) => lowering(at < 100 ? 1 : 1e-6)(best);
  expect(shareOf('polishing', play({ idle: {}, polishing: { step } }, 190).slice(120))).toBeCloseTo(0.5, 1);
});

test('until a point is feasible, a gain is less violation', () => {
  const nearing = (best) => ({ ...best, violation: best.violation - 1 });
  const turns = play({ value: { step: lowering(1) }, nearing: { step: nearing } }, 200, { value: 0, violation: 1000 });
  expect(shareOf('nearing', turns)).toBeGreaterThan(0.85);
});

test('the objective’s scale and offset do not matter', () => {
  const turnsAt = (scale, offset) =>
    play({ slow: { step: lowering(scale) }, quick: { step: lowering(3 * scale) } }, 200, feasible(offset));
  expect(turnsAt(2 ** -40, 0)).toEqual(turnsAt(2 ** 20, 2 ** 40));
});

test('an entry cost makes a member join late, however well the others do', () => {
  expect(play({ gaining: { step: lowering(1) }, late: { entryCost: 50 } }, 100).indexOf('late')).toBe(51);
});

test('a member with nothing to do is passed over, plays as soon as it has, and has saved nothing up', () => {
  const turns = play({ resting: { prior: (run) => (run.evaluations > 100 ? 1 : 0) }, busy: {} }, 200);
  expect(turns.indexOf('resting')).toBe(100);
  expect(shareOf('resting', turns.slice(130))).toBeCloseTo(0.5, 1);
});

test('members that start afresh are ranked by where they end', () => {
  const endingAt = (value) => ({ isFresh: true, step: (_, at) => feasible(value + 1 / at) });
  const turns = play({ poor: endingAt(30), fair: endingAt(20), good: endingAt(10) }, 300, feasible(0));
  const [poor, fair, good] = ['poor', 'fair', 'good'].map((name) => shareOf(name, turns));
  expect(fair / good).toBeCloseTo(0.35, 1);
  expect(poor / good).toBeCloseTo(0.12, 1);
});

test('finding the best optimum again is no achievement', () => {
  const rows = { repeating: { isFresh: true }, exploring: { isFresh: true, step: (_, at) => feasible(2000 + at) } };
  expect(shareOf('repeating', play(rows, 300))).toBeLessThan(0.3);
});

test.each([
  ['keeps a search whose pace would close the gap', 1, 1],
  ['begins again from a best point that it would not catch up with', 100, 2],
])('a refiner %s', (_, lead, expectedStarts) => {
  const run = { best: feasible(0), evaluations: 0 };
  let starts = 0;
  function begin(start) {
    starts++;
    return {
      best: start,
      *run() {
        yield [[0]];
        return (this.best = lowering(1)(this.best));
      },
    };
  }
  const refiner = new Refiner(run, begin, 2);
  for (let turn = 0; turn < 3; turn++) Array.from(refiner.turn(1));
  run.best = lowering(lead)(refiner.task.best);
  Array.from(refiner.turn(1));
  expect(starts).toBe(expectedStarts);
});

test('models get less time on a larger budget, under a short time limit, and without any limit', () => {
  const allowance = (limits) =>
    allowanceMs({ statedLimits: { maxEvaluations: Infinity, maxSteps: Infinity, maxTimeMs: Infinity, ...limits } });
  const most = allowance({ maxEvaluations: 100 });
  expect([allowance({ maxEvaluations: 300 }), allowance({ maxTimeMs: 36e5 })]).toEqual([most, most]);
  expect(allowance({ maxEvaluations: 3000 })).toBe(most / 10);
  expect(allowance({ maxSteps: 30_000 })).toBe(most / 10);
  expect(allowance({ maxEvaluations: 100, maxTimeMs: 200 })).toBeLessThan(20);
  expect(allowance({})).toBeLessThan(1000);
});
