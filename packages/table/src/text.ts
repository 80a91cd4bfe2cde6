// What our packages share for reading users' text. It is apart from the main entry, so that it loads without the CSV parser.

/** @internal */
export { checkAccess, checkReadable, describeFileError } from './files.js';
/** @internal */
export { complain, count, counted, listLines, messageOf, quote, squash } from './messages.js';
/** @internal */
export { COMMA_ADVICE, parseNumber, readNotFinite, type DecimalMark } from './numbers.js';
/** @internal */
export { decodeText, readAnyText, type TextKind } from './text-file.js';
