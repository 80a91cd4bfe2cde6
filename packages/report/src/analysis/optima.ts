import { byRank, type Point, type RunData } from './record/data.js';
import { isWithin, type Region } from './region.js';

// Distances are the greatest difference in any variable, as a share of its range tried.
/** An optimum has no better point within this distance, and the search has left it when it is farther away. */
export const BASIN_RADIUS = 0.05;
/** The search has settled where it keeps within this distance. */
const SETTLED_RADIUS = 0.005;
/** Settling takes this many evaluations, and as many again for each variable: more than a few gradients do. */
const SETTLING = { base: 10, perVariable: 4 };
/** And in a long run, this many periods. */
const SETTLING_PERIODS = 2;
const MAX_CANDIDATES = 400;

/** A place where the search settled, with no better point nearby. */
export interface Optimum {
  point: Point;
  /** Whether its value cannot be told from the best. */
  isAsGood: boolean;
  /** How many times the search came from elsewhere and descended to it. */
  arrivals: number;
  /** The evaluations spent at its first arrival. */
  firstAt: number;
}

interface Visit {
  point: Point;
  places: Float64Array;
  /** The evaluations that it is the best of. */
  weight: number;
}

/** Points in order of rank, each outside the basins of those before it. */
function candidatesAmong(ranked: readonly Visit[]): Visit[] {
  const candidates: Visit[] = [];
  for (const visit of ranked) {
    if (candidates.length === MAX_CANDIDATES) break;
    if (!candidates.some(({ places }) => isWithin(places, visit.places, BASIN_RADIUS))) candidates.push(visit);
  }
  return candidates;
}

function arrivalsAt(optimum: Visit, path: readonly Visit[], isThere: (visit: Visit) => boolean, absence: number) {
  const arrivals: number[] = [];
  let away = Infinity;
  let isDescending = false;
  for (const visit of path) {
    if (!isWithin(visit.places, optimum.places, BASIN_RADIUS)) {
      away += visit.weight;
      continue;
    }
    if (away < absence && !isThere(visit)) {
      // A point that strays through the basin does not end an absence, but a stay in it does.
      away = Math.max(0, away - visit.weight);
      continue;
    }
    // A method that takes up its best point again lands on it at once. That can be seen only where every point is kept.
    if (away >= absence) isDescending = visit.weight > 1 || arrivals.length === 0 || !isThere(visit);
    away = 0;
    if (!isDescending || !isThere(visit)) continue;
    arrivals.push(visit.point.evaluation);
    isDescending = false;
  }
  return arrivals;
}

/**
 * The feasible places where the search settled, the best first. They are told apart by `variables`, and values within
 * `tolerance` count as equal.
 */
export function findOptima(data: RunData, region: Region, variables: readonly number[], tolerance: number): Optimum[] {
  const path = data.periods.flatMap(({ leader, evaluations }): Visit[] =>
    leader ? [{ point: leader, places: region.placesOf(leader, variables), weight: evaluations }] : [],
  );
  const ranked = path.filter(({ point }) => point.feasible).sort((a, b) => byRank(a.point, b.point));
  const periodLength = data.periods[0]?.evaluations ?? 1;
  const settling = Math.max(SETTLING.base + SETTLING.perVariable * variables.length, SETTLING_PERIODS * periodLength);

  return candidatesAmong(ranked).flatMap((candidate) => {
    const { point, places } = candidate;
    const isThere = (visit: Visit) =>
      Math.abs(visit.point.cost - point.cost) <= tolerance && isWithin(visit.places, places, SETTLED_RADIUS);
    const stay = path.reduce((total, visit) => total + (isThere(visit) ? visit.weight : 0), 0);
    if (stay < settling) return [];
    if (ranked.find((visit) => isWithin(visit.places, places, BASIN_RADIUS)) !== candidate) return [];
    const arrivals = arrivalsAt(candidate, path, isThere, settling);
    const isAsGood = point.cost - data.best!.cost <= tolerance;
    return [{ point, isAsGood, arrivals: arrivals.length, firstAt: arrivals[0] }];
  });
}

/** The variables of `point` that lie outside the basin of `other`, the farthest first. */
export function differingVariables(region: Region, point: Point, other: Point): number[] {
  const [here, there] = [point, other].map((one) => region.placesOf(one, region.varied));
  return region.varied
    .map((variable, k) => ({ variable, distance: Math.abs(here[k] - there[k]) }))
    .filter(({ distance }) => distance > BASIN_RADIUS)
    .sort((a, b) => b.distance - a.distance)
    .map(({ variable }) => variable);
}
