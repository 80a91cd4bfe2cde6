/** The golden ratio, 1.618… */
export const PHI = (1 + Math.sqrt(5)) / 2;
