import { isUtf8 } from 'node:buffer';
import { OptionError } from '@pso/core';
import { quote } from '../../support.js';
import { encodingOf, type Encoding } from '../encoding.js';
import type { Evaluation } from '../evaluation.js';
import { BRACES, type Field, type Placeholders } from '../placeholders.js';

const isAscii = (text: string) => Buffer.byteLength(text) === text.length;

/** One character for each code unit, so that a place in it is also a place in the bytes. */
function unitsOf(bytes: Buffer, encoding: Encoding): string {
  if (encoding.unitBytes === 1) return bytes.toString('latin1');
  const text = encoding.decode(bytes);
  return encoding.unitBytes === 2 ? text : text.replace(/[\u{10000}-\u{10ffff}]/gu, '?');
}

/** A file with placeholders. All else in it is passed on byte for byte, and never encoded again. */
export class Template {
  private readonly encoding: Encoding;
  private readonly pieces: (Buffer | Field)[] = [];

  constructor(name: string, bytes: Buffer, placeholders: Placeholders) {
    const encoding = (this.encoding = encodingOf(bytes));
    const place = `the template ${quote(name)}`;
    const slice = (from: number, to = Infinity) => bytes.subarray(from * encoding.unitBytes, to * encoding.unitBytes);
    let end = 0;
    for (const { 0: whole, 1: escaped, index } of unitsOf(bytes, encoding).matchAll(BRACES)) {
      const inner = slice(index + 1, index + whole.length - 1);
      const text = encoding.decode(inner);
      const piece = escaped ? placeholders.accepts(text.slice(1, -1)) && inner : placeholders.field(text, place);
      if (!piece) continue;
      this.pieces.push(slice(end, index), piece);
      end = index + whole.length;
    }
    this.pieces.push(slice(end));
    if (encoding.unitBytes === 1 && !isUtf8(bytes)) this.refuseUnknownCodePage(place);
  }

  bytesFor(evaluation: Evaluation): Buffer {
    const fill = (field: Field) => this.encoding.encode(field.textFor(evaluation));
    return Buffer.concat(this.pieces.map((piece) => (Buffer.isBuffer(piece) ? piece : fill(piece))));
  }

  /** A file does not say which legacy code page it is in, so only ASCII can be written into it. */
  private refuseUnknownCodePage(place: string): void {
    const values = this.pieces.flatMap((piece) => (Buffer.isBuffer(piece) ? [] : piece.extremes.map(String)));
    const foreign = values.find((value) => !isAscii(value));
    if (foreign === undefined) return;
    throw new OptionError(
      `Cannot write ${quote(foreign)} into ${place}, which is in a legacy code page. Save it as UTF-8, or give choices in ASCII.`,
    );
  }
}
