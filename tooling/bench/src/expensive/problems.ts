// The peers' medians hold only while these problems give the same values, down to the last digit.
import { fermenter, house, impedance } from './calibrations.js';
import { buck, motor, truss } from './designs.js';
import { beamline, clinic, engine, microphone, pumps } from './irregular.js';
import { coating, database, radiotherapy } from './many-variables.js';
import { compiler, launcher } from './mixed.js';
import type { ExpensiveProblem, Point } from './problem.js';

type Problems = readonly ExpensiveProblem<Point>[];

/** The half that guided the tuning of auto. */
export const TUNING_PROBLEMS: Problems = [fermenter, house, pumps, database, radiotherapy, truss, buck, microphone];

const OTHER_PROBLEMS: Problems = [impedance, beamline, coating, motor, launcher, compiler, clinic, engine];

export const EXPENSIVE_PROBLEMS: Problems = [...TUNING_PROBLEMS, ...OTHER_PROBLEMS];
