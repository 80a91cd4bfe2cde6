// The same objective twice: as a function for the unbroken run, and as a program for the workers. It takes only sums
// and products, so both give the same bits.

export interface Point {
  a: number;
  b: number;
  c: number;
}

export const QUEUE_NAME = 'soak';
export const LEASE_MS = 1000;
export const TIMEOUT_MS = 2000;
export const WORKER_CONCURRENCY = 2;
export const RUN_CONCURRENCY = 2 * WORKER_CONCURRENCY;

/** What the objective says at the points where it really fails. */
export const TRUE_FAILURE = 'the mesh is too coarse';
const MAX_A = 1.5;
const EVALUATION_SECONDS = 0.15;

export function objective({ a, b, c }: Point): number {
  if (a > MAX_A) throw new Error(TRUE_FAILURE);
  const [u, v] = [b - a * a, c - b * b];
  return 100 * (u * u + v * v) + (1 - a) * (1 - a) + (1 - b) * (1 - b);
}

const AWK_OBJECTIVE = `BEGIN {
  if (a + 0 > ${MAX_A}) exit 1
  u = b - a * a; v = c - b * b
  printf "%.17g\\n", 100 * (u * u + v * v) + (1 - a) * (1 - a) + (1 - b) * (1 - b)
}`;

/** The arguments of `sh`, which the point's a, b and c follow. A child that was killed does not give TRUE_FAILURE. */
export const SHELL_ARGUMENTS = [
  '-c',
  `sleep ${EVALUATION_SECONDS} || exit
  LC_ALL=C awk -v a="$1" -v b="$2" -v c="$3" '${AWK_OBJECTIVE}'
  code=$?
  if [ $code = 1 ]; then echo '${TRUE_FAILURE}' >&2; fi
  exit $code`,
  'objective',
];

export function searchOptions(seed: number, maxEvaluations: number) {
  const space = { a: [-2, 2], b: [-2, 2], c: [-2, 2] } as const;
  return { space, seed, maxEvaluations, batchSize: RUN_CONCURRENCY, onError: 'skip' } as const;
}
