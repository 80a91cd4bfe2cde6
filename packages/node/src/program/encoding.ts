import { isUtf8 } from 'node:buffer';

/** How a file's text is stored, as far as its bytes tell. */
export interface Encoding {
  /** The bytes of a code unit: 1 in UTF-8 and in legacy code pages, 2 in UTF-16 and 4 in UTF-32. */
  unitBytes: number;
  /** Bytes that are no UTF-8 are read as Latin-1, which agrees with every code page on ASCII. */
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const MAX_CODE_POINT = 0x10ffff;
const REPLACEMENT_CHARACTER = 0xfffd;

const BYTE_WISE: Encoding = {
  unitBytes: 1,
  decode: (bytes) => bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1'),
  encode: (text) => Buffer.from(text),
};

const UTF_16: Encoding = {
  unitBytes: 2,
  decode: (bytes) => bytes.toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le'),
};

const UTF_32: Encoding = {
  unitBytes: 4,
  decode(bytes) {
    const codes = Array.from({ length: bytes.length >> 2 }, (_, i) => bytes.readUInt32LE(4 * i));
    return codes.map((code) => String.fromCodePoint(code > MAX_CODE_POINT ? REPLACEMENT_CHARACTER : code)).join('');
  },
  encode(text) {
    const characters = Array.from(text);
    const bytes = Buffer.alloc(4 * characters.length);
    characters.forEach((character, i) => bytes.writeUInt32LE(character.codePointAt(0)!, 4 * i));
    return bytes;
  },
};

function bigEndian(littleEndian: Encoding): Encoding {
  const { unitBytes } = littleEndian;
  function swap(bytes: Buffer): Buffer {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % unitBytes)));
    return unitBytes === 2 ? units.swap16() : units.swap32();
  }
  return {
    unitBytes,
    decode: (bytes) => littleEndian.decode(swap(bytes)),
    encode: (text) => swap(littleEndian.encode(text)),
  };
}

/** By a file's first four bytes in hexadecimal: a byte-order mark, or the zero bytes of an ASCII character. */
const SIGNATURES: [RegExp, Encoding][] = [
  [/^0000(feff|00(?!00))/, bigEndian(UTF_32)],
  [/^(fffe|(?!00)..00)0000/, UTF_32],
  [/^(feff|00(?!00))/, bigEndian(UTF_16)],
  [/^(fffe|(?!00)..00)/, UTF_16],
];

export function encodingOf(start: Buffer): Encoding {
  const hex = start.toString('hex', 0, 4);
  return SIGNATURES.find(([signature]) => signature.test(hex))?.[1] ?? BYTE_WISE;
}
