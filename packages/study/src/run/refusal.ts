import { OptionError } from '@pso/core';

/** An {@link OptionError} as plain data, which can leave a process. */
export type Refusal = Pick<OptionError, 'message' | 'path' | 'label'>;

export const errorOf = ({ message, ...place }: Refusal, cause?: unknown) =>
  Object.assign(new OptionError(message, cause === undefined ? {} : { cause }), place);

/** The error for the study as a whole, or for the part of it at `path`. `problem` follows that part's name directly. */
export function studyError(problem: string, path: (string | number)[] = [], cause?: unknown): OptionError {
  const [key, index] = path;
  const label = key === undefined ? 'study' : `study: ${key}${index === undefined ? '' : `[${index}]`}`;
  return errorOf({ message: label + problem, path, label }, cause);
}
