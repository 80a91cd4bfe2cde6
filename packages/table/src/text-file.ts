import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { OptionError } from '@pso/core';
import { describeFileError } from './files.js';

/** A kind of text file, as messages speak of it. */
export interface TextKind {
  name: string;
  formats: string;
  maxMebibytes: number;
  /** Whether to read bytes that are not UTF-8 as Windows-1252, where a wrong guess would change no result. */
  takesLegacy?: boolean;
}

/** How .xlsx, .ods and .numbers files begin, which are ZIP archives, and how .xls files do. */
const WORKBOOK = /^(504b0304|d0cf11e0)/;

/** Reads no further than the limit, since a pipe or a device has no size to check beforehand. */
function readBytes(path: string, name: string, kind: TextKind): Buffer {
  const maxBytes = kind.maxMebibytes * 2 ** 20;
  const buffer = Buffer.alloc(maxBytes + 1);
  let length = 0;
  let file;
  try {
    file = openSync(path, 'r');
    for (let read = 1; read && length < buffer.length; length += read) {
      read = readSync(file, buffer, length, buffer.length - length, null);
    }
  } catch (error) {
    throw new OptionError(`Cannot read ${name}: ${describeFileError(error, path)}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
  return buffer.subarray(0, length);
}

function decodeUtf32(bytes: Buffer, isBigEndian: boolean): string {
  return Array.from({ length: bytes.length >> 2 }, (_, i) => {
    const code = isBigEndian ? bytes.readUInt32BE(4 * i) : bytes.readUInt32LE(4 * i);
    return String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }).join('');
}

/** As in YAML 1.2, section 5.2: by the byte-order mark, or else by the zero bytes of the first character. */
function decode(bytes: Buffer, { takesLegacy }: TextKind): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^0000(feff|00..)/.test(start)) return decodeUtf32(bytes, true);
  if (/^(fffe|..00)0000/.test(start)) return decodeUtf32(bytes, false);
  if (/^(feff|00)/.test(start))
    return bytes
      .subarray(0, bytes.length & ~1)
      .swap16()
      .toString('utf16le');
  if (/^(fffe|..00)/.test(start)) return bytes.toString('utf16le');
  const isLegacy = takesLegacy && !start.startsWith('efbbbf') && !isUtf8(bytes);
  // Unless it streams, the decoder of some versions of Node reads Latin-1, which has no dashes or euro sign.
  return isLegacy ? new TextDecoder('windows-1252').decode(bytes, { stream: true }) : bytes.toString();
}

/**
 * The text of a file however an editor saved it, with `\n` line ends. Unless the kind takes them, bytes of a legacy
 * code page become U+FFFD, for the caller to refuse where they matter. `name` is the file as the user called it.
 */
export function readAnyText(path: string, name: string, kind: TextKind): string {
  return decodeText(readBytes(path, name, kind), name, kind);
}

/** The same for bytes from elsewhere, such as standard input. */
export function decodeText(bytes: Buffer, name: string, kind: TextKind): string {
  if (bytes.length > kind.maxMebibytes * 2 ** 20)
    throw new OptionError(`${name} is larger than ${kind.maxMebibytes} MiB, the limit for ${kind.name}.`);
  if (WORKBOOK.test(bytes.toString('hex', 0, 4))) {
    throw new OptionError(`${name} is not a text file, but a spreadsheet or an archive. Save it as ${kind.formats}.`);
  }
  const text = decode(bytes, kind)
    .replaceAll('\ufeff', '')
    .replace(/\r+\n|\r/g, '\n');
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  if (text.lastIndexOf('\0', end - 1) >= 0 && end)
    throw new OptionError(`${name} is not a text file. Save it as ${kind.formats}.`);
  return text.slice(0, end);
}
