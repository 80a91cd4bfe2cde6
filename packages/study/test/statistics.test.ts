import { describe, expect, test } from 'vitest';
import { analyze, convergence, holm, quantile, targetShares, wilcoxon } from '@pso/study';
import reference from './fixtures/scipy-reference.json';

/** Results from final values by problem and method. `null` is an infeasible run, and an object a run as it is. */
function resultsOf(values, settings = {}) {
  const methods = Object.keys(Object.values(values)[0]);
  const runOf = (run) => ({ evaluations: 100, curve: [], ...(typeof run === 'object' && run ? run : { value: run }) });
  return {
    problems: Object.keys(values).map((name) => ({ name, dimension: 1, goal: 'minimize', ...settings })),
    methods,
    baseline: methods[0],
    runs: Object.entries(values).flatMap(([problem, byMethod]) =>
      methods.flatMap((method) => byMethod[method].map((run, i) => ({ problem, method, seed: i + 1, ...runOf(run) }))),
    ),
  };
}

const upTo = (n, offset = 0) => Array.from({ length: n }, (_, i) => i + 1 + offset);

describe.each(reference.cases)('as SciPy has it: $name', ({ a, b, ...expected }) => {
  test('the signed-rank test, either way round', () => {
    const outcome = wilcoxon(a, b);
    expect(outcome.statistic).toBe(expected.statistic);
    expect(outcome.p / expected.p).toBeCloseTo(1, 10);
    expect(outcome.exact).toBe(outcome.pairs <= 50);
    expect(wilcoxon(b, a)).toEqual({ ...outcome, effectSize: 0 - outcome.effectSize });
  });

  test('the measures', () => {
    const [measures] = analyze(resultsOf({ f: { a } })).measures;
    expect(measures.mean).toBeCloseTo(expected.mean, 12);
    expect(measures.median).toBeCloseTo(expected.quartiles[1], 12);
    expect(measures.standardDeviation).toBeCloseTo(expected.standardDeviation, 12);
    expect(quantile(a, 0.25)).toBeCloseTo(expected.quartiles[0], 12);
    expect(quantile(a, 0.75)).toBeCloseTo(expected.quartiles[2], 12);
  });
});

describe('wilcoxon', () => {
  test('equal and empty samples are no evidence', () => {
    const none = { pairs: 0, statistic: 0, p: 1, exact: true, effectSize: 0 };
    expect(wilcoxon([3, 3, Infinity], [3, 3, Infinity])).toEqual(none);
    expect(wilcoxon([], [])).toEqual(none);
    expect(wilcoxon([1e-9, 2e-9], [0, 0], { tolerance: 1e-8 })).toEqual(none);
  });

  test('the effect is the balance of the ranks, and an infinite difference has the highest', () => {
    expect(wilcoxon([1, -2, 3, Infinity], [0, 0, 0, 0])).toMatchObject({ statistic: 2, effectSize: (8 - 2) / 10 });
  });

  test('refuses samples that are not paired numbers', () => {
    expect(() => wilcoxon([1, 2], [1])).toThrow(/equally long/);
    expect(() => wilcoxon([NaN], [1])).toThrow(/NaN/);
  });
});

test('holm multiplies in order of size, never falls, and stops at 1', () => {
  expect(holm([0.04, 0.01, 0.03, 0.005])).toEqual([0.06, 0.03, 0.06, 0.02]);
  expect(holm([0.6, 0.7])).toEqual([1, 1]);
  expect(holm([])).toEqual([]);
  expect(() => holm([2])).toThrow(/from 0 to 1/);
});

describe('analyze', () => {
  const three = {
    better: { old: upTo(10, 1), new: upTo(10) },
    same: { old: upTo(10), new: upTo(10) },
    worse: { old: upTo(10), new: upTo(10, 1) },
    alsoBetter: { old: upTo(10, 5), new: upTo(10) },
  };

  test('counts wins, ties and losses, and ranks', () => {
    const { comparisons, tallies, meanRanks } = analyze(resultsOf(three));
    expect(comparisons.map(({ verdict }) => verdict)).toEqual(['win', 'tie', 'loss', 'win']);
    expect(comparisons[0]).toMatchObject({ p: 2 / 1024, adjustedP: 8 / 1024, effectSize: 1 });
    expect(tallies).toEqual([{ method: 'new', against: 'old', wins: 2, ties: 1, losses: 1 }]);
    expect(meanRanks.map(({ rank }) => rank)).toEqual([1.625, 1.375]);
  });

  test('a verdict follows the corrected p', () => {
    expect(analyze(resultsOf(three), { alpha: 0.005 }).tallies[0].ties).toBe(4);
  });

  test('higher is better when maximizing', () => {
    const { tallies, measures, meanRanks } = analyze(resultsOf(three, { goal: 'maximize' }));
    expect(tallies[0]).toMatchObject({ wins: 1, losses: 2 });
    expect(measures[0]).toMatchObject({ best: 11, worst: 2 });
    expect(meanRanks.map(({ rank }) => rank)).toEqual([1.375, 1.625]);
  });

  test('a run without a value loses, and counts against success', () => {
    const success = (iterations) => ({ value: 0, reached: { iterations, evaluations: 20 * iterations } });
    const flaky = [success(2), success(4), 3, null, { value: null, error: 'boom' }];
    const { measures, comparisons } = analyze(resultsOf({ f: { steady: upTo(5, 9), flaky } }, { threshold: 0.5 }));
    expect(measures[1]).toMatchObject({ runs: 5, failed: 1, infeasible: 1, mean: 1, worst: 3, successRate: 0.4 });
    expect(measures[1]).toMatchObject({ iterationsToThreshold: 3, evaluationsToThreshold: 60 });
    expect(measures[0]).toMatchObject({ successRate: 0, iterationsToThreshold: null });
    expect(comparisons[0].effectSize).toBe((6 - 9) / 15);
  });

  test('pairs by seed when runs are missing', () => {
    const results = resultsOf({ f: { a: [1, 100, 3], b: [2, 101, 4] } });
    results.runs.shift();
    expect(analyze(results).comparisons[0]).toMatchObject({ pairs: 2, effectSize: -1 });
  });

  test('keeps the spread of tiny, huge and equal values', () => {
    const values = { tiny: [1e-200, 2e-200, 3e-200], huge: [1e300, 2e300, 3e300], equal: [0.1, 0.1, 0.1] };
    const [tiny, huge, equal] = analyze(resultsOf({ f: values })).measures;
    expect(tiny.standardDeviation / 1e-200).toBeCloseTo(1, 12);
    expect(huge.standardDeviation / 1e300).toBeCloseTo(1, 12);
    expect(equal).toMatchObject({ mean: 0.1, standardDeviation: 0, successRate: null });
  });

  describe('the leader', () => {
    const leaderOf = (values, options) => analyze(resultsOf(values), options).leader;
    const zigzag = upTo(10).map((value, i) => value + (i < 4 ? -0.5 : 0.5));

    test('is the best if it beats the baseline and its rival, whose test is corrected for every pair', () => {
      const { leader, comparisons } = analyze(resultsOf({ f: { old: upTo(10, 2), b: upTo(10, 1), c: upTo(10) } }));
      expect(comparisons.map(({ adjustedP }) => adjustedP)).toEqual([4 / 1024, 4 / 1024]);
      expect(leader).toMatchObject({ method: 'c', isBest: true, seedsNeeded: 7 });
      expect(leader.comparisons).toMatchObject([{ against: 'b', verdict: 'win', adjustedP: 6 / 1024 }]);
    });

    test('may be the baseline, and its losses are told', () => {
      const leader = analyze(resultsOf(three, { goal: 'maximize' })).leader;
      expect(leader.tallies).toEqual([{ method: 'old', against: 'new', wins: 2, ties: 1, losses: 1 }]);
      expect(leader.conclusion).toMatch(/^old is the best.* On some problems it loses to new\.$/);
    });

    test('is not the best if a rival cannot be told from it, or with too few seeds', () => {
      const { isBest, conclusion } = leaderOf({ f: { old: upTo(10, 2), b: zigzag, c: upTo(10) } });
      expect([isBest, conclusion]).toEqual([false, expect.stringMatching(/cannot tell.* than c, .* against b\.$/)]);
      expect(leaderOf({ f: { a: upTo(4), b: upTo(4, 9) } }).conclusion).toMatch(/at least 6 seeds, and it has 4/);
      expect(leaderOf({ f: { a: upTo(4) } })).toBeUndefined();
    });
  });

  test.each([
    ['0 and 1e-26, from 30', 30, 0, 1e-26, 'tie'],
    ['the last digits of a large value', 5e9, 1e9, 1e9 + 1e-6, 'tie'],
    ['0 and 1e-26, in units of 1e-20', 1e-20, 0, 1e-26, 'win'],
    ['0 and 1e-9, from a penalty', 1e30, 0, 1e-9, 'win'],
  ])('rounding is no difference, unless a tolerance is given: %s', (_, first, better, worse, verdict) => {
    const runs = (value) => Array(10).fill({ value, curve: [[1, first]] });
    const results = resultsOf({ f: { old: runs(worse), new: runs(better) } });
    const { comparisons, meanRanks } = analyze(results);
    expect([comparisons[0].verdict, meanRanks[1].rank]).toEqual([verdict, verdict === 'tie' ? 1.5 : 1]);
    expect(analyze(results, { tolerance: 0 }).comparisons[0].verdict).toBe('win');
  });

  test('names a pair that is no method', () => {
    expect(() => analyze(resultsOf(three), { pairs: [['neww', 'old']] })).toThrow(/Did you mean "new"/);
  });
});

describe('curves', () => {
  const run = (...curve) => ({ value: curve.at(-1)[1], curve });
  const at = ({ points }, evaluations) => points.find((point) => point.evaluations === evaluations);

  test('convergence has quartiles from when half of the runs are feasible', () => {
    const runs = [run([1, 9], [50, 1]), run([10, 5], [100, 2]), run([20, 7])];
    const [curve] = convergence(resultsOf({ f: { a: runs } }));
    expect(curve.points[0]).toEqual({ evaluations: 10, lowerQuartile: 7, median: 9, upperQuartile: Infinity });
    expect(at(curve, 100)).toEqual({ evaluations: 100, lowerQuartile: 1.5, median: 2, upperQuartile: 4.5 });
  });

  test.each([1, -1])('targets are counted from the optimum, with sign %i', (sign) => {
    const runs = [run([1, sign * 1000], [10, sign * 5.9], [100, sign * 5]), null];
    const goal = sign > 0 ? 'minimize' : 'maximize';
    const [shares] = targetShares(resultsOf({ f: { a: runs } }, { goal, optimum: sign * 5 }));
    expect([1, 10, 100].map((count) => at(shares, count).share)).toEqual([0, 11 / 102, 0.5]);
  });

  test('without an optimum, the best of any run stands in', () => {
    const [a, b] = targetShares(resultsOf({ f: { a: [run([1, 10], [9, -10])], b: [run([1, 10], [9, -9.7])] } }));
    expect([at(a, 100).share, at(b, 100).share]).toEqual([1, 10 / 51]);
  });
});
