import { FRONT_PROBLEMS, PLUGINS, type PluginId } from './catalogue.js';
import { hasTwoObjectives, METHOD_NAMES, OWN_FORMULA, OWN_FORMULAS, type Setup } from './setup.js';

type Import = readonly [name: string, from: string];

/** A string literal. Only printable ASCII goes in unescaped, so a formula can neither end it nor hide in it. */
function literal(text: string): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replace(/[^ -~]|['\\]/g, escape)}'`;
}

const writeCompile = (formula: string) => `compileFormula(${literal(formula)}, ['x', 'y'])`;
const writeSpace = ({ bounds }: Setup) =>
  `const space = [${bounds.map((range) => `[${range.join(', ')}]`).join(', ')}];`;

function writeProblem({ problem, isShifted, seed }: Setup): { imports: Import[]; lines: string[] } {
  const imports = (isShifted ? ['getProblem', 'shifted'] : ['getProblem']).map((name): Import => [name, 'problems']);
  const call = `getProblem(${literal(problem)}, 2)`;
  const lines = isShifted
    ? [`const problem = ${call};`, `const { evaluate, space } = shifted(problem, { seed: ${seed} });`]
    : [`const { evaluate, space } = ${call};`];
  return { imports, lines };
}

function writeFormula(setup: Setup): { imports: Import[]; lines: string[] } {
  const lines = [`const evaluate = ${writeCompile(setup.formula)};`, writeSpace(setup)];
  return { imports: [['compileFormula', 'formula']], lines };
}

function writeFrontProblem({ problem }: Setup): { imports: Import[]; lines: string[] } {
  const { pair } = FRONT_PROBLEMS[problem];
  const [factory, choice] = pair ? ['bbobPair', pair.join(', ')] : ['getFrontProblem', literal(problem)];
  const lines = [
    `const problem = ${factory}(${choice}, { dimension: 2 });`,
    'const { evaluate, space, goals } = problem;',
  ];
  return { imports: [[factory, 'problems']], lines };
}

function writeFormulas(setup: Setup): { imports: Import[]; lines: string[] } {
  const lines = [
    ...setup.formulas.map((formula, k) => `const ${'fg'[k]} = ${writeCompile(formula)};`),
    'const evaluate = (x) => ({ values: [f(x), g(x)] });',
    writeSpace(setup),
    "const goals = ['minimize', 'minimize'];",
  ];
  return { imports: [['compileFormula', 'formula']], lines };
}

function writePlugin(id: PluginId): string {
  const { factory, options = {} } = PLUGINS[id];
  const entries = Object.entries<string>(options).map(([name, value]) => `${name}: ${literal(value)}`);
  return `${factory}(${entries.length ? `{ ${entries.join(', ')} }` : ''})`;
}

function writeImports(imports: Import[]): string[] {
  return [...new Set(imports.map(([, from]) => from))].sort().map((source) => {
    const names = new Set(imports.filter(([, from]) => from === source).map(([name]) => name));
    return `import { ${[...names].sort().join(', ')} } from '@pso/${source}';`;
  });
}

function writeFrontCode(setup: Setup): string[] {
  const { imports, lines } = setup.problem === OWN_FORMULAS ? writeFormulas(setup) : writeFrontProblem(setup);
  const plugins: Import[] = setup.frontMethods.includes('smpso') ? [['smpso', 'smpso']] : [];
  return [
    ...writeImports([['paretoFront', 'pareto'], ...imports, ...plugins]),
    '',
    ...lines,
    `const options = { space, goals, seed: ${setup.seed}, maxEvaluations: ${setup.budget} };`,
    'const run = (...plugins) =>',
    '  paretoFront(evaluate, { ...options, plugins }).front;',
    '',
    ...setup.frontMethods.map((method, i) => `const ${'ab'[i]} = run(${method === 'smpso' ? 'smpso()' : ''});`),
    ...METHOD_NAMES.map((name, i) => `console.log('${name}', ${'ab'[i]}.length, ${'ab'[i]}[0]?.values);`),
    '',
  ];
}

/** An ES module that makes the same two runs as the page, and prints their results. */
export function writeCode(setup: Setup): string {
  if (hasTwoObjectives(setup)) return writeFrontCode(setup).join('\n');
  const { imports, lines } = setup.problem === OWN_FORMULA ? writeFormula(setup) : writeProblem(setup);
  const plugins = setup.methods.flat().map((id): Import => [PLUGINS[id].factory, PLUGINS[id].from]);
  return [
    ...writeImports([['minimize', 'core'], ...imports, ...plugins]),
    '',
    ...lines,
    `const options = { space, seed: ${setup.seed}, maxEvaluations: ${setup.budget} };`,
    'const run = (...plugins) =>',
    '  minimize(evaluate, { ...options, plugins });',
    '',
    ...setup.methods.map((method, i) => `const ${'ab'[i]} = run(${method.map(writePlugin).join(', ')});`),
    ...METHOD_NAMES.map((name, i) => `console.log('${name}', ${'ab'[i]}.value, ${'ab'[i]}.x);`),
    '',
  ].join('\n');
}
