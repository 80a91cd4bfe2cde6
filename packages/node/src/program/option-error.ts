import { OptionError } from '@pso/core';

/** The error for an option of `externalProgram`. `problem` follows the option's name directly. */
export function optionError(name: string, problem: string, code: string): OptionError {
  const label = `externalProgram: ${name}`;
  return Object.assign(new OptionError(label + problem, { code }), { path: [name], label });
}
