import { redact } from '@pso/job/settings';

/** Keeps a name from a file or a program's output from moving the cursor or recolouring the terminal. */
export const printable = (text: string) =>
  text.replace(/[^\P{Cc}\n\t]/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** A message for standard error. */
export const notice = (message: string) => `pso: ${printable(redact(message.replaceAll('\r\n', '\n')))}\n`;

/** The command as a POSIX shell would take it. */
export function commandLine(argv: readonly string[]): string {
  const quoted = (word: string) =>
    /^[\w@%+=:,./{}-]+$/.test(word) && !/\{.*,/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ['pso', ...argv].map((word) => quoted(redact(word))).join(' ');
}

/** A number to `digits` significant digits, for a glance. */
export function brief(value: number | null, digits = 4): string {
  if (value === null) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size && (size < 1e-3 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

export function duration(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (seconds < 60) return `${ms < 9950 ? (ms / 1000).toFixed(1) : seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  const hours = Math.floor(seconds / 3600);
  return hours < 48
    ? `${hours} h ${Math.floor(seconds / 60) % 60} min`
    : `${Math.floor(hours / 24)} days ${hours % 24} h`;
}

/** Lines of aligned columns. `alignments` has an `l` or an `r` for each column, and is `l` where it ends. */
export function table(rows: readonly (readonly string[])[], alignments = '', indent = ''): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  const pad = (cell: string, i: number) => (alignments[i] === 'r' ? cell.padStart(widths[i]) : cell.padEnd(widths[i]));
  return cells.map((row) => `${(indent + row.map(pad).join('  ')).trimEnd()}\n`).join('');
}

/** JSON has no NaN or Infinity, so they become the strings that `Number` and Python's `float` read back. */
export function json(data: unknown): string {
  const spell = (_: string, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  // JSON.stringify escapes only the controls below the space, and a terminal also obeys those from DEL on.
  const escape = (control: string) => `\\u00${control.charCodeAt(0).toString(16)}`;
  return `${JSON.stringify(data, spell, 2).replace(/[\x7f-\x9f]/g, escape)}\n`;
}
