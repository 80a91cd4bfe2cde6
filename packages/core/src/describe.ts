/** A short rendering of any value, for a message. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value !== 'object' || value === null) return String(value) + (typeof value === 'bigint' ? 'n' : '');
  if (value instanceof Promise) return 'a promise';
  if (depth > 1) return '…';
  const isArray = Array.isArray(value);
  const entries = Object.entries(isArray ? value.slice(0, 7) : value);
  const items = entries.slice(0, 6).map(([key, item]) => (isArray ? '' : `${key}: `) + show(item, depth + 1));
  if (entries.length > 6) items.push('…');
  return isArray ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
}

export function messageOf(cause: unknown): string {
  const message = (cause as Partial<Error> | undefined)?.message ?? cause;
  return typeof message === 'string' ? message : show(cause);
}
