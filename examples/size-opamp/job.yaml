# The op-amp that meets five specifications with the least power.
program: [ngspice, -b, opamp.cir]
templates: [opamp.cir]
scoreLabel: power # mW
scoreLimits:
  - gain >= 70 # dB, at DC
  - bandwidth >= 20 # MHz, at unity gain
  - margin >= 60 # degrees of phase
  - slew >= 15 # V/µs
  - swing >= 2.7 # V, with both output transistors in saturation
variables:
  Wpair: { log: [2, 200] } # µm
  Wload: { log: [2, 200] }
  Wtail: { log: [2, 200] }
  Wdrive: { log: [10, 1000] }
  Wsink: { log: [5, 500] }
  L: { log: [0.5, 3] } # µm, of every transistor
  Ibias: { log: [2e-6, 1e-4] } # amperes
  Cc: { log: [2e-13, 1e-11] } # farads
timeout: 60s
maxEvaluations: 100
seed: 1
