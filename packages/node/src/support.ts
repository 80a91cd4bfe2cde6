import { readFileSync } from 'node:fs';

export const isWindows = process.platform === 'win32';

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value of a JSON text, or `undefined` if it is not JSON. */
export const parseJson = (text: string) => attempt<unknown>(() => JSON.parse(text));

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code;

/** Quotes a user's text for a message. */
export const quote = (text: string) => JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);

/** Runs an action whose failure changes nothing that matters, such as tidying up. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What Linux tells of a process after its name: its state, its parent, its group and more. Empty if it tells nothing. */
export function statFields(pid: number): string[] {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  return stat ? stat.slice(stat.lastIndexOf(')') + 2).split(' ') : [];
}
