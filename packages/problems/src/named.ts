import { refuseExtraArguments } from '@pso/core';
import { designDefinition, type DesignName } from './designs/suite.js';
import { paperDefinition } from './paper/suite.js';
import type { PaperProblemName } from './paper/table.js';
import { instantiate, type DesignOutcome, type ProblemFactory } from './problem.js';

function paper(name: PaperProblemName): ProblemFactory {
  return function (dimension, options) {
    refuseExtraArguments(name, arguments, 2);
    return instantiate(paperDefinition(name), dimension, options);
  };
}

function design(name: DesignName): ProblemFactory<DesignOutcome> {
  return function (dimension, options) {
    refuseExtraArguments(name, arguments, 2);
    return instantiate(designDefinition(name), dimension, options);
  };
}

/** Ackley: ±32, with optimum 0. Default dimension 10. */
export const ackley: ProblemFactory = /* @__PURE__ */ paper('ackley');

/** Booth: 2 dimensions in ±10, with optimum 0. */
export const booth: ProblemFactory = /* @__PURE__ */ paper('booth');

/** Easom: 2 dimensions in ±100, with optimum −1. */
export const easom: ProblemFactory = /* @__PURE__ */ paper('easom');

/** Griewank: ±600, with optimum 0. Default dimension 10. */
export const griewank: ProblemFactory = /* @__PURE__ */ paper('griewank');

/** Dixon-Price: ±10, with optimum 0. Default dimension 10. */
export const dixonPrice: ProblemFactory = /* @__PURE__ */ paper('dixon-price');

/** Levy: ±10, with optimum 0. Default dimension 10. */
export const levy: ProblemFactory = /* @__PURE__ */ paper('levy');

/** Michalewicz: m = 10, in 5 dimensions from 0 to π, with optimum −4.687658. */
export const michalewicz: ProblemFactory = /* @__PURE__ */ paper('michalewicz');

/** Noisy Quartic: ±1.28, with optimum 0, plus uniform noise in [0, 1) from `options.seed`. Default dimension 10. */
export const noisyQuartic: ProblemFactory = /* @__PURE__ */ paper('noisy-quartic');

/** Noncontinuous Rastrigin: ±5.12, with optimum 0. Default dimension 10. */
export const noncontinuousRastrigin: ProblemFactory = /* @__PURE__ */ paper('noncontinuous-rastrigin');

/** Rastrigin: ±5.12, with optimum 0. Default dimension 10. */
export const rastrigin: ProblemFactory = /* @__PURE__ */ paper('rastrigin');

/** Rosenbrock: ±30, with optimum 0. Default dimension 10. */
export const rosenbrock: ProblemFactory = /* @__PURE__ */ paper('rosenbrock');

/** Rotated Ellipsoid: the sum of squared partial sums, in ±100, with optimum 0. Default dimension 10. */
export const rotatedEllipsoid: ProblemFactory = /* @__PURE__ */ paper('rotated-ellipsoid');

/** Salomon: ±100, with optimum 0. Default dimension 5. */
export const salomon: ProblemFactory = /* @__PURE__ */ paper('salomon');

/** Schaffer's f6: 2 dimensions in ±100, with optimum 0. */
export const schafferF6: ProblemFactory = /* @__PURE__ */ paper('schaffer-f6');

/** Schwefel: ±500, with optimum −418.982887 D. Default dimension 10. */
export const schwefel: ProblemFactory = /* @__PURE__ */ paper('schwefel');

/** Schwefel P2.22: ±10, with optimum 0. Default dimension 10. */
export const schwefelP222: ProblemFactory = /* @__PURE__ */ paper('schwefel-p2.22');

/** Shubert: 2 dimensions in ±10, with optimum −186.730909 at 18 points. */
export const shubert: ProblemFactory = /* @__PURE__ */ paper('shubert');

/** Sphere: ±100, with optimum 0. Default dimension 10. */
export const sphere: ProblemFactory = /* @__PURE__ */ paper('sphere');

/** Step: ±10, with optimum 0. Default dimension 10. */
export const step: ProblemFactory = /* @__PURE__ */ paper('step');

/** Sum Squares: ±10, with optimum 0. Default dimension 10. */
export const sumSquares: ProblemFactory = /* @__PURE__ */ paper('sum-squares');

/** Trid: ±D², with optimum −D (D + 4) (D − 1) / 6. Default dimension 6. */
export const trid: ProblemFactory = /* @__PURE__ */ paper('trid');

/** The lightest coil spring: x is the wire diameter, the coil diameter and the turns. Best known 0.0126652. */
export const tensionSpring: ProblemFactory<DesignOutcome> = /* @__PURE__ */ design('tension-spring');

/** The cheapest welded beam: x is the weld’s size and length, and the bar’s height and width. Best known 1.724852. */
export const weldedBeam: ProblemFactory<DesignOutcome> = /* @__PURE__ */ design('welded-beam');

/**
 * The cheapest pressure vessel: x is the shell’s and the heads’ thickness, as whole counts of 0.0625 in, then the
 * radius and the length in inches. Best known 6059.714.
 */
export const pressureVessel: ProblemFactory<DesignOutcome> = /* @__PURE__ */ design('pressure-vessel');

/** Himmelblau’s nonlinear problem, g04 of the CEC 2006 suite. Best known −30665.539. */
export const himmelblauG04: ProblemFactory<DesignOutcome> = /* @__PURE__ */ design('himmelblau-g04');
