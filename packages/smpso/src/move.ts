import type { Box, Random, ScoredPoint } from '@pso/core';
import { clamp } from '@pso/numerics';

export interface Particle {
  readonly position: number[];
  /** In shares of each coordinate's range. */
  readonly velocity: number[];
  /** Its personal best, once it has been evaluated. */
  best: ScoredPoint | undefined;
}

const INERTIA = 0.1;
const MIN_ACCELERATION = 1.5;
const MAX_ACCELERATION = 2.5;
/** The paper's δ, as a share of a coordinate's range. */
const MAX_SPEED = 0.5;

/** The paper's χ for φ = C₁ + C₂. Unlike Clerc and Kennedy's, it is negative above 4, which turns the particle round. */
export function constriction(phi: number): number {
  return phi > 4 ? 2 / (2 - phi - Math.sqrt(phi * phi - 4 * phi)) : 1;
}

/** Moves a particle by v ← χ (w v + C₁ r₁ (p − x) + C₂ r₂ (g − x)), for its personal best p and its leader g. */
export function move(
  { position, velocity }: Particle,
  best: readonly number[],
  leader: readonly number[],
  { lower, upper, kinds }: Box,
  random: Random,
): void {
  const c1 = random.between(MIN_ACCELERATION, MAX_ACCELERATION);
  const c2 = random.between(MIN_ACCELERATION, MAX_ACCELERATION);
  const chi = constriction(c1 + c2);
  const cognitive = c1 * random.next();
  const social = c2 * random.next();
  for (let j = 0; j < position.length; j++) {
    if (kinds[j] === 'choice') {
      // Nothing lies between two choices, so it takes one of theirs, with odds that go by their pulls.
      position[j] = random.next() * (cognitive + social) < cognitive ? best[j] : leader[j];
      continue;
    }
    const range = upper[j] - lower[j];
    const toBest = (best[j] - position[j]) / range;
    const toLeader = (leader[j] - position[j]) / range;
    const speed = clamp(chi * (INERTIA * velocity[j] + cognitive * toBest + social * toLeader), -MAX_SPEED, MAX_SPEED);
    const reached = position[j] + speed * range;
    position[j] = clamp(reached, lower[j], upper[j]);
    velocity[j] = position[j] === reached ? speed : -speed;
  }
}
