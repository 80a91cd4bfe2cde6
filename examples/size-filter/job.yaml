# Each evaluation gets a fresh folder, with a filter.cir in which the variables are filled in.
program: [ngspice, -b, filter.cir]
templates: [filter.cir]
scoreLabel: error # ngspice prints "error = 1.234e-02" among much else
variables:
  R1: { log: [1e3, 1e5] } # ohms
  R2: { log: [1e3, 1e5] }
  C1: { log: [1e-9, 1e-6] } # farads
workers: 2
timeout: 60s
target: 1e-4 # within 0.01 dB
maxEvaluations: 600
seed: 1
