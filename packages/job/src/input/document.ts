import { dirname, resolve } from 'node:path';
import { OptionError } from '@pso/core';
import { COMMA_ADVICE, quote, readAnyText, type TextKind } from '@pso/table/text';
import { isAlias, isMap, isPair, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { Entry, Scalar } from './entry.js';
import type { Node, Scalar as ScalarNode, YAMLMap, YAMLSeq } from 'yaml';

const SETTINGS: TextKind = { name: 'a job or study file', formats: 'YAML or JSON', maxMebibytes: 1 };
const MAX_VALUES = 500_000;
const MAX_DEPTH = 32;

const TOO_DEEP = `lists and mappings may nest ${MAX_DEPTH} deep.`;
const QUOTE_IT = 'Check the indentation, and put a value that holds ": " in quotes.';
const SYNTAX_ADVICE: Partial<Record<string, string>> = {
  TAB_AS_INDENT: 'indent with spaces, not tabs.',
  MULTIPLE_DOCS: 'a second document begins here, but the file may hold only one.',
  BAD_DQ_ESCAPE: 'inside double quotes, write / or \\\\ in place of \\.',
  BLOCK_AS_IMPLICIT_KEY: `this is not one key with one value. ${QUOTE_IT}`,
  MULTILINE_IMPLICIT_KEY: 'a key needs a colon and a space after it, as in "seed: 1".',
  RESOURCE_EXHAUSTION: TOO_DEEP,
};

const TAG_PREFIX = 'tag:yaml.org,2002:';

/** An ordered mapping is written as a list of pairs, and every mapping keeps its order here. */
const isMapping = (node: Node): node is YAMLMap => isMap(node) || (isSeq(node) && node.tag === `${TAG_PREFIX}omap`);

/** Turns a YAML or JSON text into entries that know their line. */
class DocumentReader {
  private readonly lines = new LineCounter();
  private readonly anchors = new Map<string, { entry: Entry; size: number }>();
  /** The values so far, with each alias counted as all that it stands for. */
  private size = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
    private readonly folder: string,
  ) {}

  read(): Entry {
    // The library's own messages quote the source, which may hold a password, and its check of keys is quadratic.
    const options = { lineCounter: this.lines, prettyErrors: false, uniqueKeys: false, schema: 'core' };
    const { contents, errors, warnings } = parseDocument(this.text, options);
    const fault = errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (fault) this.refuseSyntax(fault.pos[0], SYNTAX_ADVICE[fault.code] ?? `${fault.message.slice(0, 200)}.`);
    if (!contents || (isScalar(contents) && contents.value === null)) throw new OptionError(`${this.name} is empty.`);
    const [start] = contents.range;
    if (!isMapping(contents)) this.refuseSyntax(start, 'the file must hold keys with values, such as "seed: 1".');
    return { ...this.entry(contents, '', 0, 0), label: this.name };
  }

  private entry(node: Node | null, path: string, offset: number, depth: number): Entry {
    const place = { label: `${this.place(offset)}: ${path}`, folder: this.folder };
    if (depth > MAX_DEPTH) this.refuse(offset, TOO_DEEP);
    if (isAlias(node)) {
      const anchor = this.anchors.get(node.source);
      if (!anchor) this.refuse(offset, `the alias *${node.source} must come after the whole of its &${node.source}.`);
      this.count(anchor.size, offset);
      return { ...anchor.entry, ...place };
    }
    const sizeBefore = this.size;
    this.count(1, offset);
    const entry: Entry = place;
    if (!node || isScalar(node)) entry.scalar = this.scalar(node, offset);
    else if (isMapping(node)) entry.fields = this.fields(node, path, depth);
    else entry.items = this.items(node, path, depth);
    if (node?.anchor) this.anchors.set(node.anchor, { entry, size: this.size - sizeBefore });
    return entry;
  }

  private scalar(node: ScalarNode | null, offset: number): Entry['scalar'] {
    if (node?.tag === `${TAG_PREFIX}binary`) this.refuse(offset, 'no setting takes !!binary data.');
    const text = this.scalarText(node);
    const value = node?.value instanceof Date ? text : ((node?.value ?? null) as Scalar);
    const isQuoted = typeof value === 'string' && (node?.type !== 'PLAIN' || node.tag === `${TAG_PREFIX}str`);
    return { text, value, isQuoted };
  }

  private scalarText(node: (Node & { source?: string; type?: string }) | null): string {
    const text = node?.source ?? '';
    if (text.includes('\ufffd'))
      this.refuse(node!.range![0], `${quote(text)} is not valid Unicode. Save the file as UTF-8.`);
    if (node?.type === 'PLAIN' && /^[“”‘’„]/.test(text))
      this.refuse(node.range![0], 'write straight quotes, not curly ones.');
    return text;
  }

  private fields(map: YAMLMap, path: string, depth: number): Map<string, Entry> {
    const fields = new Map<string, Entry>();
    const merged: Entry[] = [];
    for (const { key, value } of map.items) {
      const [offset] = (key as Node | null)?.range ?? map.range!;
      if (!isScalar(key)) this.refuseSyntax(offset, 'a key must be a plain name.');
      const name = this.scalarText(key);
      if (!value && this.followsDigitAndComma(offset))
        this.refuse(offset, `${path} has a comma in a number. ${COMMA_ADVICE}`.trim());
      if (name.startsWith('//') || name.startsWith('/*')) this.refuse(offset, 'a comment begins with #.');
      const entry = this.entry(value as Node | null, path ? `${path}.${name}` : name, offset, depth + 1);
      if (fields.has(name))
        throw new OptionError(`${entry.label} repeats ${fields.get(name)!.label}. Keep one of them.`);
      if (name === '<<') merged.push(...(entry.items ?? [entry]));
      else fields.set(name, entry);
    }
    for (const source of merged) {
      if (!source.fields) throw new OptionError(`${source.label} must be a mapping to merge.`);
      for (const [name, entry] of source.fields) if (!fields.has(name)) fields.set(name, entry);
    }
    return fields;
  }

  private items(list: YAMLSeq, path: string, depth: number): Entry[] {
    if (list.items.some(isPair)) this.refuse(list.range![0], `${path} is a list of !!pairs. Leave that tag out.`);
    const offsets = (list.items as Node[]).map((item) => (item.range ?? list.range!)[0]);
    // [0,5, 1,5] is four numbers to YAML and two to much of the world. Only the spaces tell it from [0,5,1,5].
    const tight = offsets.find((offset) => this.followsDigitAndComma(offset));
    if (tight && offsets.slice(1).some((offset) => /, $/.test(this.text.slice(offset - 2, offset)))) {
      this.refuse(
        tight,
        `${path} has a comma between digits. ${COMMA_ADVICE} Put a space after a comma between items.`,
      );
    }
    return list.items.map((item, i) => this.entry(item as Node, `${path}[${i}]`, offsets[i], depth + 1));
  }

  private followsDigitAndComma(offset: number): boolean {
    return /^\d,\d$/.test(this.text.slice(offset - 2, offset + 1));
  }

  private count(values: number, offset: number): void {
    this.size += values;
    if (this.size > MAX_VALUES)
      this.refuse(offset, `with its aliases written out, the file has more than ${MAX_VALUES} values.`);
  }

  private place(offset: number): string {
    return `${this.name}, line ${this.lines.linePos(offset).line}`;
  }

  private refuseSyntax(offset: number, reason: string): never {
    const line = this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset + 200).split('\n')[0];
    const key = /^[\s-]{0,80}"?([\w-]{1,60})"?\s?[:=]/.exec(line)?.[1];
    const cause = /^\s*(\/\/|\/\*)/.test(line) ? 'a comment begins with #.' : reason;
    this.refuse(offset, key ? `${key}: ${cause}` : cause);
  }

  private refuse(offset: number, reason: string): never {
    throw new OptionError(`${this.place(offset)}: ${reason}`);
  }
}

/** Undoes what copying from a web page or a chat adds: a Markdown fence, and no-break spaces in the indent or after a key. */
function tidy(line: string): string {
  return /^```\w*\s*$/.test(line)
    ? ''
    : line.replace(/^[\s-]*(?:[\w"-]{1,60}:\s+)?/, (start) => start.replaceAll('\u00a0', ' '));
}

export interface JobFile {
  path: string;
  source: string;
}

/** Reads a YAML or JSON file, whatever its extension, encoding and line ends. */
export function readDocument(name: string, cwd: string): Entry & JobFile {
  const path = resolve(cwd, name);
  const source = readAnyText(path, name, SETTINGS).split('\n').map(tidy).join('\n');
  return { ...new DocumentReader(source, name, dirname(path)).read(), path, source };
}
