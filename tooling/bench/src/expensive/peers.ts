export const PEERS = ['COBYQA', 'PyBADS', 'Optuna GP', 'Optuna TPE', 'pycma'] as const;

export type Peer = (typeof PEERS)[number];

/** Each peer's median on each problem, which is `Infinity` if infeasible. The README tells how they were run. */
export const PEER_MEDIANS: Record<string, Partial<Record<Peer, number>>> = {
  fermenter: { COBYQA: 2.20408, PyBADS: 1.44267, 'Optuna GP': 6.23113, 'Optuna TPE': 26.7046, pycma: 30.3777 },
  impedance: { COBYQA: 3.9956, PyBADS: 6.76799, 'Optuna GP': 247.422, 'Optuna TPE': 366.823, pycma: 208.333 },
  house: { COBYQA: 5.90074, PyBADS: 33.2472, 'Optuna GP': 159.951, 'Optuna TPE': 135.373, pycma: 87.0177 },
  beamline: { COBYQA: 0.214079, PyBADS: 2.22056, 'Optuna GP': 7.31691, 'Optuna TPE': 1.57676, pycma: 6.04522 },
  pumps: { COBYQA: 99.0875, PyBADS: 87.6, 'Optuna GP': 82.1225, 'Optuna TPE': 78.955, pycma: 79.6 },
  database: { COBYQA: 6.67158, PyBADS: 8.69291, 'Optuna GP': 7.55551, 'Optuna TPE': 7.51671, pycma: 7.0287 },
  coating: { COBYQA: 1.01732, PyBADS: 0.917904, 'Optuna TPE': 1.0962, pycma: 0.980562 },
  radiotherapy: { COBYQA: 1.33725, PyBADS: 2.07392, 'Optuna GP': 2.18294, 'Optuna TPE': 7.34131, pycma: 5.34276 },
  truss: { COBYQA: 219.371, PyBADS: 274.864, 'Optuna GP': 219.691, 'Optuna TPE': 300.432, pycma: 330.823 },
  motor: { COBYQA: Infinity, PyBADS: 93.6563, 'Optuna GP': 72.6024, 'Optuna TPE': 210.04, pycma: 207.71 },
  buck: { COBYQA: Infinity, PyBADS: 14.0029, 'Optuna GP': 9.52749, 'Optuna TPE': 22.466, pycma: 25.0193 },
  launcher: { COBYQA: 4.56487, PyBADS: 3.9295, 'Optuna GP': 4.41442, 'Optuna TPE': 4.27281, pycma: 4.44535 },
  compiler: { COBYQA: 5.46786, PyBADS: 4.84202, 'Optuna GP': 4.69581, 'Optuna TPE': 4.80933, pycma: 5.34879 },
  clinic: { COBYQA: 185.109, PyBADS: 167.821, 'Optuna GP': 159.988, 'Optuna TPE': 160.243, pycma: 166.333 },
  microphone: { COBYQA: 43.1273, PyBADS: 46.5396, 'Optuna GP': 46.1807, 'Optuna TPE': 45.2078, pycma: 46.4345 },
  engine: { COBYQA: 254.425, PyBADS: 266.899, 'Optuna GP': 274.212, 'Optuna TPE': 248.276, pycma: 241.243 },
};
