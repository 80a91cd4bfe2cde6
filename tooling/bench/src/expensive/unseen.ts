// Tune nothing on these: they show whether what was tuned on the other problems carries over.
import { choice, integer, real } from '@pso/core';
import { mean, sum } from '../shared/numbers.js';
import { generator } from './generator.js';
import { calibration, diluted, logReal, named, sigmoid, tabulate } from './problem.js';
import type { ExpensiveProblem, Point, Reals } from './problem.js';

const { ceil, exp, hypot, log, max, min, sqrt, PI } = Math;

const SAMPLE_HOURS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 36, 48];

/** Narrow valley: a swallowed drug's passage through two compartments, fitted to the logarithms of its blood levels. */
const drug = calibration({
  name: 'drug',
  budget: 90,
  bestKnown: 0.563476,
  noise: 0.04,
  seed: 201,
  space: {
    absorption: logReal(0.3, 8),
    clearance: logReal(1, 40),
    central: logReal(5, 150),
    exchange: logReal(0.5, 40),
    peripheral: logReal(10, 500),
  },
  truth: { absorption: 2.9, clearance: 3.4, central: 16, exchange: 9, peripheral: 150 },
  model({ absorption, clearance, central, exchange, peripheral }) {
    const dose = 100;
    const back = exchange / peripheral;
    const total = (clearance + exchange) / central + back;
    const spread = sqrt(total ** 2 - (4 * back * clearance) / central);
    const rates = [absorption, (total + spread) / 2, (total - spread) / 2];
    // The partial fractions of the level's Laplace transform.
    const weights = rates.map((rate, i) => (back - rate) / ((rates[(i + 1) % 3] - rate) * (rates[(i + 2) % 3] - rate)));
    const decay = (hour: number) => sum(rates.map((rate, i) => weights[i] * exp(-rate * hour)));
    return SAMPLE_HOURS.map((hour) => log(((dose * absorption) / central) * decay(hour)));
  },
});

/** Constrained: the lightest welded girder (sizes in mm, mass in kg) that does not yield, sag, buckle or tip over. */
const girder: ExpensiveProblem = {
  name: 'girder',
  budget: 80,
  bestKnown: 3504.55,
  space: {
    depth: real(400, 2000),
    web: logReal(4, 30),
    width: real(150, 900),
    flange: logReal(8, 70),
    stiffenerGap: logReal(500, 6000),
    braceGap: logReal(1500, 18_000),
  },
  evaluate({ depth, web, width, flange, stiffenerGap, braceGap }) {
    const span = 18_000;
    const modulus = 210_000;
    const area = depth * web + 2 * width * flange;
    const load = 45 + 7.7e-5 * area;
    const inertia = (web * depth ** 3) / 12 + (width * flange * (depth + flange) ** 2) / 2;
    const moment = (load * span ** 2) / 8;
    const bending = (moment * (depth / 2 + flange)) / inertia;
    const shear = (load * span) / (2 * depth * web);
    const sag = (5 * load * span ** 4) / (384 * modulus * inertia);
    const plateFactor = 5.34 / min(depth, stiffenerGap) ** 2 + 4 / max(depth, stiffenerGap) ** 2;
    const bucklingShear = 0.9 * modulus * plateFactor * web ** 2;
    const tippingMoment = (PI ** 2 * modulus * flange * width ** 3 * (depth + flange)) / (12 * braceGap ** 2);
    const stiffeners = (1.6e-5 * depth * width * 5 * span) / stiffenerGap;
    return {
      value: 7.85e-6 * area * span + stiffeners + (90 * span) / braceGap,
      constraints: [
        bending / 210 - 1,
        sag / 45 - 1,
        (1.5 * shear) / bucklingShear - 1,
        (2 * moment) / tippingMoment - 1,
        width / (24 * flange) - 1,
      ],
    };
  },
};

const PANELS = {
  thinFilm: { kilowatts: 0.3, price: 11, winterShare: 0.42 },
  standard: { kilowatts: 0.41, price: 14, winterShare: 0.33 },
  twoSided: { kilowatts: 0.47, price: 21, winterShare: 0.4 },
};
const BATTERIES = {
  lead: { usable: 0.5, efficiency: 0.8, price: 45 },
  lithium: { usable: 0.9, efficiency: 0.95, price: 85 },
  flow: { usable: 1, efficiency: 0.7, price: 70 },
};
const GENERATORS = {
  none: { price: 0, perUnit: 6 },
  petrol: { price: 250, perUnit: 1.4 },
  diesel: { price: 700, perUnit: 0.6 },
};

type Microgrid = Record<'panels' | 'modules' | 'tilt' | 'inverter', number> & {
  panel: keyof typeof PANELS;
  battery: keyof typeof BATTERIES;
  backup: keyof typeof GENERATORS;
};

const weather = generator(203);
const clearness = tabulate(365, () => 0.25 + 1.1 * weather.next());

/** Choices, integers and reals: the yearly cost of a farm's power from panels, batteries and a generator. */
const microgrid: ExpensiveProblem<Microgrid> = {
  name: 'microgrid',
  budget: 100,
  bestKnown: 2355.11,
  space: {
    panel: choice(Object.keys(PANELS)),
    battery: choice(Object.keys(BATTERIES)),
    backup: choice(Object.keys(GENERATORS)),
    panels: integer(4, 120),
    modules: integer(1, 30),
    tilt: real(0, 75),
    inverter: logReal(2, 40),
  },
  evaluate({ panels, modules, tilt, inverter, ...kinds }) {
    const panel = PANELS[kinds.panel];
    const battery = BATTERIES[kinds.battery];
    const backup = GENERATORS[kinds.backup];
    const capacity = 2.5 * modules * battery.usable;
    let stored = 0;
    let shortfall = 0;
    clearness.forEach((clear, day) => {
      const winter = (1 + Math.cos((2 * PI * day) / 365)) / 2;
      const aim = Math.cos(((tilt - 22 - 46 * winter) * PI) / 180);
      const peak = panels * panel.kilowatts * clear * aim * (1 - winter * (1 - panel.winterShare));
      const harvest = (5.5 * peak * inverter) / hypot(peak, inverter);
      const halfDemand = 9 + 4 * winter;
      const surplus = harvest - halfDemand;
      const atDusk = min(capacity, stored + min(surplus, battery.efficiency * surplus));
      shortfall += max(0, halfDemand - atDusk);
      stored = max(0, atDusk - halfDemand);
    });
    const racks = 60 * ceil(panels / 12);
    return (
      panels * panel.price + racks + modules * battery.price + 22 * inverter + backup.price + backup.perUnit * shortfall
    );
  },
};

const SCORED_SEASONS = 500;
const GOODS = [
  { demand: 4, holding: 0.5, delay: 2 },
  { demand: 11, holding: 0.1, delay: 5 },
  { demand: 7, holding: 0.25, delay: 3 },
];

function warehouseSeason(x: Reals, seed: number): number {
  const random = generator(seed);
  const days = 90;
  const costs = GOODS.map(({ demand, holding, delay }, i) => {
    const arrivals = new Float64Array(days + 2 * delay);
    let stock = x[`reorderAt${i}`] + x[`lot${i}`] / 2;
    let ordered = 0;
    let cost = 0;
    for (let day = 0; day < days; day++) {
      stock += arrivals[day];
      ordered -= arrivals[day];
      const wanted = demand * exp(0.6 * random.normal());
      cost += 6 * max(0, wanted - stock);
      stock = max(0, stock - wanted);
      cost += holding * stock;
      if (stock + ordered >= x[`reorderAt${i}`]) continue;
      arrivals[day + 1 + Math.floor(2 * delay * random.next())] += x[`lot${i}`];
      ordered += x[`lot${i}`];
      cost += 30;
    }
    return cost;
  });
  return sum(costs) / days;
}

/** Noisy: when and how much of three goods to reorder, with random demand and delays. The value is the daily cost. */
const warehouse: ExpensiveProblem = {
  name: 'warehouse',
  budget: 120,
  bestKnown: 45.9474,
  space: { ...named('reorderAt', 3, () => real(1, 150)), ...named('lot', 3, () => logReal(5, 400)) },
  evaluate: warehouseSeason,
  trueValue: (x) => mean(tabulate(SCORED_SEASONS, (k) => warehouseSeason(x, -1 - k))),
};

/** Crashes: the cost of a mole of B from a cooled tank in which A → B → C. A thermal runaway gives NaN. */
const reactor: ExpensiveProblem = {
  name: 'reactor',
  budget: 70,
  bestKnown: 2.79388,
  space: {
    kelvin: real(300, 400),
    minutes: logReal(1, 200),
    feed: real(0.5, 8),
    cooling: logReal(0.05, 5),
    catalyst: logReal(0.1, 10),
  },
  evaluate({ kelvin, minutes, feed, cooling, catalyst }) {
    const activation = 8000;
    const coldness = 1 / kelvin - 1 / 350;
    const first = 0.15 * minutes * catalyst ** 0.7 * exp(-activation * coldness);
    const second = 0.004 * minutes * sqrt(feed) * exp(-11_000 * coldness);
    const conversion = first / (1 + first);
    // The slope condition: the heat released must grow more slowly with temperature than the heat removed.
    const heatSlope = (110 * feed * conversion * (1 - conversion) * activation) / kelvin ** 2;
    if (heatSlope > 1 + 0.25 * cooling * minutes) return NaN;
    const product = (feed * conversion) / (1 + second);
    const equipment = 0.25 * minutes ** 0.6 + 0.5 * cooling * minutes ** 0.6;
    return (feed + equipment + 0.6 * catalyst + 0.01 * (kelvin - 290) + 1.5) / product;
  },
};

/** Five of 50 variables matter: the settings of a neural network's training. The value is its validation loss. */
const training = diluted({
  name: 'training',
  budget: 120,
  bestKnown: 0.665739,
  count: 50,
  positions: [4, 13, 27, 36, 45],
  seed: 206,
  model([a, b, c, d, e]) {
    const rate = 1e-5 * 1e4 ** a;
    const batch = 8 * 256 ** b;
    const width = 32 * 64 ** c;
    const decay = 1e-4 * 1e4 ** d;
    const dropout = 0.7 * e;
    const steps = 4e8 / (batch ** 0.6 * width);
    const unfinished = 1.5 / (1 + rate * steps * (1 - dropout)) ** 0.5;
    const jitter = 6 * sqrt(rate / batch);
    const instability = 2 * sigmoid(3 * log((rate * sqrt(width)) / 0.4));
    const underfit = 5 / sqrt(width * (1 - dropout)) + 0.5 * decay;
    const overfit = (0.03 * sqrt(width)) / (1 + 6 * dropout + 12 * sqrt(decay));
    return 0.1 + unfinished + jitter + instability + underfit + overfit;
  },
});

export const UNSEEN_PROBLEMS: readonly ExpensiveProblem<Point>[] = [
  drug,
  girder,
  microgrid,
  warehouse,
  reactor,
  training,
];
