const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
/** Beyond this many deviations, the continued fraction converges quickly and the series does not. */
const TAIL = 3;
const TERMS = 30;

/** ln φ(z), the logarithm of the standard normal density. */
export function logNormalDensity(z: number): number {
  return (-z * z) / 2 - LOG_ROOT_TWO_PI;
}

/** Φ(z) for a moderate z, from Φ(z) = ½ + φ(z) (z + z³/3 + z⁵/15 + …). */
function centralProbability(z: number): number {
  let term = z;
  let sum = z;
  for (let k = 1; k < TERMS; k++) {
    term *= (z * z) / (2 * k + 1);
    sum += term;
  }
  return 0.5 + Math.exp(logNormalDensity(z)) * sum;
}

/** The c in Laplace's continued fraction for the tail, Φ(−x) = φ(x) / (x + c). */
function tailCorrection(x: number): number {
  let fraction = 0;
  for (let k = TERMS; k >= 1; k--) fraction = k / (x + fraction);
  return fraction;
}

/** ln Φ(z) for the standard normal distribution, accurate far into the lower tail. */
export function logNormalCdf(z: number): number {
  if (Math.abs(z) <= TAIL) return Math.log(centralProbability(z));
  const x = Math.abs(z);
  const logTail = logNormalDensity(x) - Math.log(x + tailCorrection(x));
  return z < 0 ? logTail : Math.log1p(-Math.exp(logTail));
}

/** ln (φ(z) + z Φ(z)): the expected improvement in deviations, whose logarithm does not underflow (Ament et al., 2023). */
export function logExpectedImprovement(z: number): number {
  if (z >= -TAIL) return Math.log(Math.exp(logNormalDensity(z)) + z * Math.exp(logNormalCdf(z)));
  const correction = tailCorrection(-z);
  return logNormalDensity(z) + Math.log(correction / (correction - z));
}
