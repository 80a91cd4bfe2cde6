import { isEmpty, type Entry } from './entry.js';
import { parseBoolean } from './values.js';

/** These are on when they have a value, so people turn them off with no, off or false. */
const SWITCHES = [
  'journal',
  'known',
  'report',
  'front',
  'redis',
  'files',
  'templates',
  'copy',
  'workDir',
  'scoreFile',
  'scoreLimits',
];
/** These take a word, and `no` or `off` may be one. */
const WORDS = ['problem', 'expr', 'module', 'export', 'queue', 'scoreLabel'];

/** Whether a file gives a key only to say that it is not set, as in `journal: null`. */
export function isUnset(key: string, entry: Entry): boolean {
  const { scalar } = entry;
  if (!scalar || scalar.isQuoted) return false;
  if (SWITCHES.includes(key)) return isEmpty(entry) || parseBoolean(scalar.text) === false;
  if (WORDS.includes(key) && scalar.value === false) return true;
  // No plugins could mean auto or the bare swarm, and a key with nothing after it is more likely a slip.
  return isEmpty(entry) && scalar.text !== '' && key !== 'plugins';
}
