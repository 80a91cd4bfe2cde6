// The words that messages about users' files are made of.
import { OptionError } from '@pso/core';

const MAX_LINES_LISTED = 8;

export const quote = (text: string) => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

export function complain({ label }: { label: string }, message: string): never {
  throw new OptionError(`${label}: ${message}`);
}

/** What is left of a name once letter case, hyphens, underscores and spaces are set aside. */
export const squash = (name: string) => name.toLowerCase().replace(/[-_\s]/g, '');

export const count = (amount: number) => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (amount: number, noun: string) => `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}

export function listLines(lines: number[]): string {
  const rest = lines.length > MAX_LINES_LISTED ? ', …' : '';
  return `${lines.length === 1 ? 'line' : 'lines'} ${lines.slice(0, MAX_LINES_LISTED).join(', ')}${rest}`;
}
