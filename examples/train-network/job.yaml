module: train.mjs
variables:
  rate: { log: [0.001, 0.3] }
  decay: [0.8, 1] # what is left of the rate after each epoch
  width: { integer: [2, 16] }
  scale: { log: [0.1, 10] } # of the first weights
# Epochs in all, which would train 100 networks to the end.
maxSteps: 3000
seed: 1
