import { execFileSync } from 'node:child_process';

/** Runs a module in a process of its own against the built packages, and returns what it prints. */
export function runBuilt(code, ...flags) {
  const load = (name) => JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url).href);
  const script = code.replace(/'@pso\/([\w-]+)'/g, (_, name) => load(name));
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], { encoding: 'utf8' });
}
