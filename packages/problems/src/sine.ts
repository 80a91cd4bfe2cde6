// Sines are most of the cost of many problems. In half turns, reducing the angle is one exact subtraction, which
// makes these faster than Math.sin and Math.cos. They are good to about 1e-15.

/** Turns radians into half turns. */
export const PER_PI = 1 / Math.PI;

/** sin πr for |r| ≤ ½, by its Taylor series, grouped so that the processor can work on the parts at once. */
function series(r: number): number {
  const r2 = r * r;
  const r4 = r2 * r2;
  const r8 = r4 * r4;
  const low = Math.PI - 5.16771278004997 * r2 + r4 * (2.5501640398773455 - 0.5992645293207921 * r2);
  const middle =
    0.08214588661112823 - 0.0073704309457143504 * r2 + r4 * (0.00046630280576761255 - 2.1915353447830217e-5 * r2);
  const high = 7.952054001475513e-7 - 2.2948428997269873e-8 * r2 + r4 * 5.392664662608129e-10;
  return r * (low + r8 * (middle + r8 * high));
}

/** sin πx */
export function sinPi(x: number): number {
  const whole = Math.floor(x + 0.5);
  return (1 - 2 * (whole & 1)) * series(x - whole);
}

/** sin² πx, which is (1 − cos 2πx) / 2 */
export function sinPiSquared(x: number): number {
  const sine = series(x - Math.floor(x + 0.5));
  return sine * sine;
}
