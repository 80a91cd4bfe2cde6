# The program runs in this file's folder, once for each point.
program: [python3, oven.py, '{gain}', '{reset}', '{rate}']
variables:
  gain: { log: [0.001, 1] } # share of full power for each °C
  reset: { log: [10, 1000] } # integral time, in seconds
  rate: { log: [1, 100] } # derivative time, in seconds
# The score is rugged and the budget small, so CMA-ES gets all of it. Without this line, the method is auto.
plugins: [cma]
workers: 2
timeout: 60s
maxEvaluations: 300
seed: 1
