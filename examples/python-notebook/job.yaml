variables:
  radius: 1:10
  height: 1:30
maxEvaluations: 30
journal: can.jsonl
seed: 1
