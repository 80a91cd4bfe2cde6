program: [python3, model.py]
persistent: true # one start for each worker, in place of one for each point
variables:
  start: [50, 100] # °C
  room: [0, 40] # °C
  minutes: { log: [1, 200] } # the time constant
workers: 2
timeout: 60s
maxEvaluations: 2000
seed: 1
