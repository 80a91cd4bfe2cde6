# Each task of an array asks for one point, so the job needs no objective.
variables:
  a: -5:5
  b: -5:5
maxEvaluations: 200
journal: array.jsonl
