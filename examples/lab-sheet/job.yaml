# Which oven settings give the highest yield? There is no objective and no budget: the lab does the evaluating.
variables:
  celsius: 60:140:step=1
  minutes: 5:120:step=5
  catalyst: [nickel, copper]
maximize: true
scoreLimits: ['purity >= 95']
journal: lab.jsonl
seed: 1
