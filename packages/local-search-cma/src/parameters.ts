import { power, sum } from '@pso/numerics';

export const defaultPopulation = (dimension: number) => 4 + Math.floor(3 * Math.log(dimension));

const effectiveCount = (weights: number[]) => sum(weights) ** 2 / sum(weights.map((weight) => weight * weight));

/**
 * The constants of CMA-ES, named as in Hansen's tutorial. The covariance rates are Akimoto and Hansen's (2020),
 * which follow the `freedom` of the matrix, and so serve both its full and its diagonal form.
 */
export function parametersFor(n: number, lambda: number, freedom: number) {
  const raw = Array.from({ length: lambda }, (_, i) => Math.log((lambda + 1) / 2 / (i + 1)));
  const positive = raw.filter((weight) => weight > 0);
  const negative = raw.filter((weight) => weight < 0);
  const muEff = effectiveCount(positive);
  const c1 = 1 / (2 * (freedom / n + 1) * power(n + 1, 0.75) + muEff / 2);
  const cMu = Math.min((muEff + 1 / muEff - 2 + lambda / (2 * (lambda + 5))) * c1, 1 - c1);
  const cSigma = (muEff + 2) / (n + muEff + 5);
  // The least of α_μ, α_μeff and α_posdef
  const negativeMass = Math.min(
    1 + c1 / cMu,
    1 + (2 * effectiveCount(negative)) / (muEff + 2),
    (1 - c1 - cMu) / (n * cMu),
  );
  const [up, down] = [1 / sum(positive), -Math.max(0, negativeMass) / sum(negative)];
  const weights = Float64Array.from(raw, (weight) => weight * (weight > 0 ? up : down));
  return {
    weights,
    mu: positive.length,
    muEff,
    c1,
    cMu,
    cSigma,
    cC: Math.sqrt(muEff * c1) / 2,
    dSigma: 1 + cSigma + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1),
    /** E‖N(0, I)‖ */
    chi: Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n)),
    /** What is left of C after an update: 1 − c1 − cμ Σw */
    decay: 1 - c1 - cMu * (1 - Math.max(0, negativeMass)),
  };
}

export type Parameters = ReturnType<typeof parametersFor>;
