import type { Parameters } from '../input/parameters.js';
import type { FitResult } from '../result.js';
import type { Estimate } from '../statistics/estimate.js';
import type { Finding } from './caveats.js';

type ErrorBars = Pick<FitResult, 'standardErrors' | 'intervals' | 'withheld' | 'correlations'>;

/** The errors by name, less those that a finding withholds. */
export function errorBarsOf(estimate: Estimate, { names, free }: Parameters, findings: Finding[]): ErrorBars {
  const bars = names.map((name) => {
    const j = free.findIndex((parameter) => parameter.name === name);
    const finding = findings.find(({ withholds, parameters }) => withholds && parameters.includes(name));
    const { reason, keepsError } = j < 0 ? { reason: 'fixed', keepsError: false } : (finding?.withholds ?? {});
    const error = !reason || keepsError ? estimate.standardErrors[j] : null;
    const reach = estimate.quantile * estimate.standardErrors[j];
    const value = estimate.best.point[j];
    const interval: [number, number] | null = reason ? null : [value - reach, value + reach];
    return { name, j, reason, error, interval };
  });
  const byName = <T>(some: typeof bars, read: (bar: (typeof bars)[number]) => T) =>
    Object.fromEntries(some.map((bar) => [bar.name, read(bar)]));

  const withError = bars.filter(({ error }) => error !== null);
  return {
    standardErrors: byName(bars, ({ error }) => error),
    intervals: byName(bars, ({ interval }) => interval),
    withheld: byName(
      bars.filter(({ reason }) => reason),
      ({ reason }) => reason,
    ),
    correlations: byName(withError, ({ j }) => byName(withError, (other) => estimate.correlations[j][other.j])),
  };
}
