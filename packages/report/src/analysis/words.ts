import { formatNumber } from '../tables/table.js';

const MAX_NAME_LENGTH = 60;

/** A number for a glance. */
export const brief = (number: number) => formatNumber(number);

export const count = (amount: number) => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (amount: number, noun: string) => `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export const times = (amount: number) => ['once', 'twice'][amount - 1] ?? `${count(amount)} times`;

/** Only none is 0%, and only all is 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  return share < 1 && share > 0.99 ? '>99%' : `${Math.round(100 * share)}%`;
}

/** `40–75%`, or a single share where the two read the same. */
export function percentRange([low, high]: readonly [number, number]): string {
  const [from, to] = [low, high].map((share) => Math.round(100 * share));
  return from === to ? percent(high) : `${from}–${to}%`;
}

/** A user's name or value, short and on one line. */
export function clipped(text: string): string {
  const line = text.slice(0, MAX_NAME_LENGTH).replace(/[\n\t]/g, ' ');
  return text.length > MAX_NAME_LENGTH ? `${line}…` : line;
}

/** A message in a few words. Of several lines the last is kept, since a program's own words end it. */
export function gist(message: string): string {
  return clipped(message.trim().split('\n').at(-1)!);
}

/** `a, b and c`, or `a, b, c and 5 more`. */
export function listed(items: readonly string[], most = 3): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${count(items.length - most)} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** Two values with as many digits as it takes to tell them apart. */
export function toldApart(a: number, b: number): [string, string] {
  let digits = 4;
  while (digits < 17 && formatNumber(a, digits - 1) === formatNumber(b, digits - 1)) digits++;
  return [formatNumber(a, digits), formatNumber(b, digits)];
}
