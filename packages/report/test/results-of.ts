/** The results of one problem from each method's final values, where `null` is an infeasible run. */
export function resultsOf(values, problem = {}) {
  const methods = Object.keys(values);
  const info = { name: 'f', dimension: 2, goal: 'minimize', maxEvaluations: 100, ...problem };
  const runOf = (method, value, i) => {
    const curve = Number.isFinite(value) ? [[10, value]] : [];
    return { problem: info.name, method, seed: i + 1, value, evaluations: 100, iterations: 4, failures: 0, curve };
  };
  return {
    name: info.name,
    settings: { problems: [info.name], methods: methods.map((name) => ({ name })) },
    problems: [info],
    methods,
    baseline: methods[0],
    seeds: values[methods[0]].map((_, i) => i + 1),
    runs: methods.flatMap((method) => values[method].map((value, i) => runOf(method, value, i))),
    complete: true,
  };
}
