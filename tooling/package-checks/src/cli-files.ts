/** Job files for a snapshot, by name. Each keeps a journal of the same name. */
export const jobFiles: Record<string, string> = {
  'formula.yaml': `expr: (x - 1)^2 + n * rate
variables:
  x: [-5, 5]
  n: { integer: [1, 8] }
  rate: { log: [0.01, 1] }
subjectTo:
  - x + n <= 1.5
plugins:
  - random-inertia
  - clus: { maxT: 10 }
    every: 2
swarm: { size: 10 }
cache: true
maxEvaluations: 80
journal: formula.jsonl
`,
  'problem.json': `{
  "problem": "rosenbrock",
  "dim": 2,
  "shifted": true,
  "plugins": ["linear-decreasing", "ring"],
  "workers": 2,
  "maxIterations": 3,
  "journal": "problem.jsonl"
}
`,
  'conditional.yaml': `expr: (x - 1)^2 + n + r / 100
variables:
  x: { real: [-5, 5], step: 0.25 }
  n: { integer: [1, 3] }
  r: { ordered: [10, 22, 47] }
  width: { real: [0, 1], when: n>=2 }
plugins: none
maxEvaluations: 60
journal: conditional.jsonl
`,
  'front.yaml': `expr: [w * h, w * h^2]
goals: { mass: min, strength: max }
variables: { w: [1, 5], h: [1, 9] }
subjectTo: [w + h <= 12]
plugins: [smpso]
maxEvaluations: 60
journal: front.jsonl
`,
};

/** A study of methods that every release must run alike. */
export const studyFile = `name: Stored study
problems:
  - booth
  - name: Bowl
    expr: (x - 1)^2 + y^2
    variables: { x: [-5, 5], y: [-5, 5] }
    subjectTo: [x + y <= 0.5]
    threshold: 0.2
methods:
  - { name: PSO, plugins: none }
  - { name: R-PSOCLUS, plugins: [random-inertia, clus] }
seeds: 2
maxEvaluations: 200
`;
