import { isEmpty, refuse, textEntry, type Entry } from './entry.js';
import { readText } from './values.js';

export function readProgram(entry: Entry): { argv: string[]; cwd: string } {
  const text = entry.scalar?.text.trim();
  if (text !== undefined && (!text || /["'|<>&;$\\]/.test(text))) {
    refuse(entry, 'a list such as [python3, sim.py, "{a}"]', 'No shell reads it.');
  }
  const words = text?.split(/\s+/).map((word) => textEntry(word, entry)) ?? entry.items;
  const argv = (words?.length ? words : refuse(entry, 'a program with its arguments')).map((word) => {
    // To YAML, a bare {a} is a mapping.
    const [first, ...more] = word.fields ?? [];
    if (first && !more.length && isEmpty(first[1])) return `{${first[0]}}`;
    return (word.scalar ?? refuse(word, 'a text')).text;
  });
  return { argv, cwd: entry.folder };
}

/** One label, or one for each objective. */
export function readLabels(entry: Entry): string | string[] {
  const labels = entry.items?.map(readText) ?? [];
  return labels.length > 1 ? labels : (labels[0] ?? readText(entry));
}
