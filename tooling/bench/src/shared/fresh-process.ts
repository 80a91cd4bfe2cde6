import { execFileSync } from 'node:child_process';

/** Calls `action`, an export of `module`, in a new process, after `prelude`. Arguments and result travel as JSON. */
export function inFreshProcess<Args extends unknown[], Result>(
  module: string,
  action: (...args: Args) => Result,
  args: Args,
  prelude = '',
): Result {
  const script = `${prelude};
    const { ${action.name}: action } = await import(${JSON.stringify(module)});
    console.log(JSON.stringify(action(...${JSON.stringify(args)})));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  return JSON.parse(output) as Result;
}
