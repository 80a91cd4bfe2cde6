// Finds the cheapest timber joists for a floor. The loads, strengths and prices are illustrative: don't build on them.
import { choice, integer, minimize, real } from '@pso/auto';

// Lengths are in mm, forces in N, and prices for a cubic metre.
const SPAN = 4800;
const ROOM_WIDTH = 6000;
const LOAD = 0.0025;
const PRICE_TO_FIT_A_JOIST = 18;
const TIMBERS = {
  spruce: { strength: 10, stiffness: 8000, price: 520 },
  larch: { strength: 15, stiffness: 11_000, price: 610 },
  glulam: { strength: 19, stiffness: 12_600, price: 980 },
};

function assess({ timber, joists, width, depth }) {
  const { strength, stiffness, price } = TIMBERS[timber];
  const spacing = ROOM_WIDTH / (joists - 1);
  // A simply supported beam under a uniform load w: M = wL²/8 and δ = 5wL⁴/384EI.
  const w = LOAD * spacing;
  const stress = (w * SPAN ** 2) / 8 / ((width * depth ** 2) / 6);
  const sag = (5 * w * SPAN ** 4) / (384 * stiffness * ((width * depth ** 3) / 12));
  return {
    value: joists * ((price * width * depth * SPAN) / 1e9 + PRICE_TO_FIT_A_JOIST),
    // Each is met at 0 or below. As shares of their limits, they weigh the same whatever their units.
    constraints: [stress / strength - 1, sag / (SPAN / 360) - 1, spacing / 650 - 1, depth / width / 4.5 - 1],
  };
}

const { x, value, feasible, constraints } = minimize(assess, {
  space: {
    timber: choice(Object.keys(TIMBERS)),
    joists: integer(5, 30),
    width: choice([38, 47, 63, 75, 100]),
    depth: real(100, 300),
  },
  maxEvaluations: 10_000,
  seed: 1,
});

if (!feasible) throw new Error('No design that was tried meets every limit.');
console.log(`Design: ${x.joists} ${x.timber} joists of ${x.width} × ${x.depth.toFixed(1)} mm`);
console.log(`Cost: ${value.toFixed(2)}`);
['Stress', 'Sag', 'Spacing', 'Slenderness'].forEach((limit, i) => {
  console.log(`${limit}: ${(100 * (1 + constraints[i])).toFixed(1)} % of its limit`);
});
