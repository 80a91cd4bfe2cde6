export const MAX_DIMENSION = 1e6;
export const MAX_SWARM_SIZE = 1e6;
export const MAX_BATCH_SIZE = 1e5;
/** Points × variables in one swarm or batch. */
export const MAX_COORDINATES = 5e7;
/** Leaves room for a range, times a swarm coefficient, to stay finite. */
export const MAX_BOUND = 1e300;
/** The longest delay that `setTimeout` takes. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

export const defaultBudget = (dimension: number) => Math.min(1e4 * Math.max(dimension, 1), 1e6);
