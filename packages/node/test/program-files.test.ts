import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { choice, integer, maximizeAsync, minimizeAsync, OptionError, real, when } from '@pso/core';
import { describe, expect, test } from 'vitest';
import { externalProgram, fileJournal } from '../src/index.js';
import { linesOf, scratch, script, start, until } from './support.js';

/** A user's folder with these files in it. */
function project(files = {}) {
  const cwd = dirname(scratch('x'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content, { mode: name.endsWith('.sh') ? 0o755 : 0o644 });
  }
  return cwd;
}

const inOrder = (values) => ({
  space: { n: integer(0, 99) },
  initial: values.map((n) => ({ n })),
  maxEvaluations: values.length,
});
const runFolder = (cwd, number = 1) => join(cwd, 'pso-work', `run-${number}`);
const idsIn = (folder) =>
  readdirSync(folder)
    .map(Number)
    .filter(Boolean)
    .sort((a, b) => a - b);

/** What a template becomes at the one point of `space`, and the warnings on it. */
async function fill(template, space) {
  const cwd = project({ deck: template });
  const warnings = [];
  const options = { cwd, templates: ['deck'], keep: 'all', onWarning: (text) => warnings.push(text) };
  await minimizeAsync(script('echo 1', [], options), { space, maxEvaluations: 1 });
  return { bytes: readFileSync(join(runFolder(cwd), '1/deck')), warnings };
}

async function errorsOf(program, options) {
  const errors = [];
  await minimizeAsync(program, { ...options, onEvaluation: ({ error }) => errors.push(error) });
  return errors;
}

describe('templates', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const utf32 = (text) =>
    Buffer.from(Uint32Array.from(Array.from(text), (character) => character.codePointAt(0)).buffer);

  test.each([
    ['UTF-8', (text) => Buffer.from(`${text}😀`)],
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['a code page', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => utf16(`\ufeff😀\ud800${text}`)],
    ['UTF-16 without a mark, and with an odd byte', (text) => Buffer.concat([utf16(text), Buffer.of(26)])],
    ['big-endian UTF-16', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-32', (text) => utf32(`\ufeff😀${text}`)],
    ['big-endian UTF-32', (text) => utf32(text).swap32()],
  ])('%s keeps its bytes', async (_, save) => {
    const rest = 'µ {2*R1} {{other}} {R1: 1} {\r\r\n';
    const space = { R1: [4.5, 4.5], Länge: integer(7, 7) };
    const { bytes, warnings } = await fill(save(`R1 {R1}\r\n{{R1}} {{R1}*{Länge:3d}} ${rest}`), space);
    expect(bytes).toEqual(save(`R1 4.5\r\n{R1} {4.5*  7} ${rest}`));
    expect(warnings).toEqual([]);
  });

  test('an unused variable, an unknown format and a lost value get warnings', async () => {
    const space = { R1: [1, 1], C1: real(1e-9, 1e-9), L: [1, 1] };
    const { bytes, warnings } = await fill('{r1} {C1:.3f} {L} {L:10.4}', space);
    expect(String(bytes)).toBe('{r1} 0.000 1 {L:10.4}');
    expect(warnings).toEqual([
      expect.stringMatching(/rounds 1e-9 to 0/),
      expect.stringMatching(/\{L:10.4\} in the template "deck" stays as it is/),
      expect.stringMatching(/holds \{R1\}, .* Is \{r1\} meant to be \{R1\}\?/),
    ]);
  });

  test('what cannot be written is refused before the first start', async () => {
    await expect(fill('{a:6.2f}', { a: [-100, 1] })).rejects.toThrow(
      /\{a:6.2f\} in .*-100.00 needs 7 columns, and has 6/,
    );
    await expect(fill(Buffer.from('µ {k}', 'latin1'), { k: choice(['a', 'é']) })).rejects.toThrow(/legacy code page/);
  });

  test('a value between the bounds that does not fit stops the run', async () => {
    const program = script('echo 1', [], { cwd: project({ deck: '{a:4g}' }), templates: ['deck'] });
    const running = minimizeAsync(program, { space: { a: [0, 1] }, initial: { a: 0.123 }, maxEvaluations: 5 });
    await expect(running).rejects.toThrow(/0.123 needs 5 columns/);
  });

  test('a variable that is absent from the point is blank', async () => {
    const cwd = project({ deck: '{kind}[{a}][{constructor:5.1f}]' });
    const program = script('printf "[%s]" "$1" >> deck; echo 1', ['{a}'], { cwd, templates: ['deck'], keep: 'all' });
    const inactive = when({ kind: 'b' }, [0, 1]);
    const space = { kind: choice(['a', 'b']), a: inactive, constructor: inactive };
    await minimizeAsync(program, { space, initial: { kind: 'a' }, maxEvaluations: 1 });
    expect(readFileSync(join(runFolder(cwd), '1/deck'), 'utf8')).toBe('a[][     ][]');
  });

  test('two with one name are refused, unless their folders are copied', async () => {
    const cwd = project({ 'a/in': '{n}', 'b/in': '.{n}', 'b/more': 'e1' });
    const options = { cwd, templates: ['a/in', 'b/in'] };
    expect(() => script('', [], options)).toThrow(/a\/in and .*b\/in would both be "in"/);
    const program = script('cat a/in b/in b/more', [], { ...options, copy: ['a', 'b'] });
    expect((await minimizeAsync(program, inOrder([3]))).value).toBe(33);
  });
});

describe('a fresh folder', () => {
  test('gives concurrent copies their own files and slots', async () => {
    const simulator =
      '#!/bin/sh\nmkdir "$PSO_DIR/slot$2" || exit 1\ncat "$1" >> out; sleep 0.01; rmdir "$PSO_DIR/slot$PSO_WORKER"\necho "$PSO_EVALUATION $2" >> "$PSO_DIR/log"';
    const cwd = project({ 'decks/in': 'gain = {n:D12.4}\n', 'sim.sh': simulator });
    const options = { cwd, templates: ['decks/in'], scoreFile: 'out', scoreLabel: 'gain' };
    const values = Array.from({ length: 12 }, (_, i) => 20 - i);
    const seen = [];
    const program = externalProgram('./sim.sh', [join(cwd, 'decks/in'), '{pso.worker}'], options);
    await minimizeAsync(program, { ...inOrder(values), concurrency: 3, onEvaluation: ({ value }) => seen.push(value) });
    expect(seen).toEqual(values);
    const column = (i) => new Set(linesOf(join(cwd, 'log')).map((line) => Number(line.split(' ')[i])));
    expect(column(0)).toEqual(new Set(values.map((_, i) => i + 1)));
    expect(column(1)).toEqual(new Set([0, 1, 2]));
  });

  test('finds a script, runs one that is a template, and leaves the name of an output alone', async () => {
    const cwd = project({ 'outer.sh': 'echo new > "$2"; "$1"', 'inner.sh': '#!/bin/sh\necho {n}', 'out.txt': 'old' });
    const program = externalProgram('sh', ['outer.sh', './inner.sh', 'out.txt'], { cwd, templates: ['inner.sh'] });
    expect((await minimizeAsync(program, inOrder([6]))).value).toBe(6);
    expect(linesOf(join(cwd, 'out.txt'))).toEqual(['old']);
  });

  test('is named when the program never works', async () => {
    const program = script('cat data', [], { cwd: project({ data: '1' }), keep: 'none' });
    await expect(minimizeAsync(program, inOrder([1]))).rejects.toThrow(/No such file[^]*fresh folder.*--copy/);
  });

  test('is not made from what cannot be copied', () => {
    const cwd = project({ 'loop/a': '' });
    symlinkSync('.', join(cwd, 'loop/self'));
    expect(() => script('', [], { cwd, copy: ['loop'] })).toThrow(/link to a folder that holds it/);
    expect(() => script('', [], { cwd, copy: ['.'] })).toThrow(/own folders/);
    expect(() => script('', [], { cwd, templates: ['gone'] })).toThrow(/no such file/);
  });
});

describe('a score file', () => {
  test('that is missing or stale is a failure that says so', async () => {
    const cwd = project();
    const program = script('[ $1 = 0 ] || echo 1 > out', ['{n}'], { cwd, scoreFile: 'out' });
    expect(await errorsOf(program, inOrder([0, 1, 2, 0]))).toEqual([
      'The program did not write the score file "out".',
      undefined,
      undefined,
      expect.stringContaining('which is stale'),
    ]);
    const copied = script('true', [], { cwd, copy: ['out'], scoreFile: 'out', giveUpAfter: 0 });
    expect(await errorsOf(copied, inOrder([0]))).toEqual([expect.stringContaining('which is stale')]);
  });

  test.each([
    [Buffer.from('\ufeffµ\r\nGüte = 1.5D+02\r\n\x1a', 'utf16le'), 'Güte'],
    [Buffer.from('Güte = 150', 'latin1'), 'Güte'],
    [`${'é'.repeat(99)}\n`.repeat(6000) + 'Güte = 150\n' + 'x\n'.repeat(9), 'Güte'],
    ['\ufeff{\n  "value": 150\n}\n', undefined],
    ['1\n150\n\n', undefined],
  ])('is read however it was saved: %#', async (content, scoreLabel) => {
    const program = script('cp saved out', [], { cwd: project({ saved: content }), scoreFile: 'out', scoreLabel });
    expect((await minimizeAsync(program, inOrder([1]))).value).toBe(150);
  });

  test('is never shared by concurrent copies', async () => {
    const options = { ...inOrder([2, 1]), concurrency: 2 };
    const writing = (scoreFile) => script('echo $1 > $2', ['{n}', scoreFile], { cwd: project(), scoreFile });
    await expect(minimizeAsync(writing('out'), options)).rejects.toThrow(OptionError);
    expect(await minimizeAsync(writing('out{pso.worker}'), options)).toMatchObject({ value: 1, failures: 0 });
  });
});

describe('the folders that stay', () => {
  const picky = (options) =>
    script('[ $1 -lt 50 ] && echo "{\\"value\\": $1, \\"constraints\\": [$(($1 - 30))]}"', ['{n}'], {
      keep: 'best',
      ...options,
    });
  const points = inOrder([5, 50, 40, 2, 51, 52, 20, 53, 54, 55, 10]);

  test.each([
    [{ run: minimizeAsync }, [4, 5, 6, 8, 9, 10]],
    [{}, [5, 6, 7, 8, 9, 10]],
    [{ keep: 'failures' }, [5, 6, 8, 9, 10]],
    [{ keep: 'all' }, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]],
  ])('with %j', async ({ run = maximizeAsync, ...options }, ids) => {
    const cwd = project();
    await run(picky({ cwd, ...options }), points);
    expect(idsIn(runFolder(cwd))).toEqual(ids);
  });

  test('residuals are ranked by their sum of squares', async () => {
    const cwd = project();
    const program = script('echo "{\\"residuals\\": [$1, -2]}"', ['{n}'], {
      cwd,
      keep: 'best',
    });
    expect((await minimizeAsync(program, inOrder([3, 1, 2]))).value).toBe(5);
    expect(idsIn(runFolder(cwd))).toEqual([2]);
  });

  test('a resumed run keeps its earlier best until that is beaten, and another run leaves it alone', async () => {
    const cwd = project();
    let kept;
    const run = (runName, count) =>
      minimizeAsync(picky({ cwd, runName, onKept: (given) => (kept = given) }), {
        ...inOrder([9, 3, 7, 1]),
        maxEvaluations: count,
        journal: fileJournal(join(cwd, runName)),
      });
    await run('a', 2);
    await run('b', 4);
    await run('a', 3);
    expect(kept).toEqual({ folder: runFolder(cwd), best: join(runFolder(cwd), '2'), failures: [] });
    await run('a', 4);
    expect(idsIn(runFolder(cwd))).toEqual([3]);
    expect(readlinkSync(join(runFolder(cwd), 'best'))).toBe('3');
    expect(idsIn(runFolder(cwd, 2))).toEqual([4]);
  });

  test("a killed run's unfinished folders go at the next run, and nothing of the user's", async () => {
    const cwd = project({ 'pso-work/run-1/1/mine': '' });
    const args = ['-c', 'touch "$PSO_DIR/at$PSO_EVALUATION"; [ $PSO_EVALUATION = 1 ] || sleep 100; echo 1'];
    const source = `require('@pso/core').minimizeAsync(require('@pso/node').externalProgram('sh', ${JSON.stringify(args)},
      ${JSON.stringify({ cwd, keep: 'best' })}), { space: [[0, 1]] })`;
    const { child, ended } = start(['--eval', source]);
    await until(() => existsSync(join(cwd, 'at2')));
    const killed = runFolder(cwd, 2);
    cpSync(join(killed, '2'), join(killed, '7'), { recursive: true });
    const runAnother = () => minimizeAsync(picky({ cwd, keep: 'none' }), inOrder([1]));
    await runAnother();
    expect(idsIn(killed)).toEqual([1, 2, 7]);
    child.kill('SIGKILL');
    await ended;
    await runAnother();
    expect(idsIn(killed)).toEqual([1, 7]);
    expect(readdirSync(join(cwd, 'pso-work'))).toEqual(['run-1', 'run-2']);
    expect(idsIn(runFolder(cwd))).toEqual([1]);
  });

  test('no link leads a write or a removal to the originals', async () => {
    const cwd = project({ 'data/table': 'mine', 'case/a': '' });
    symlinkSync('../data/table', join(cwd, 'case/table'));
    chmodSync(join(cwd, 'case/a'), 0o444);
    const meddling = `echo x > case/table; ln -s "$PSO_DIR/data" link; ln -sf "$PSO_DIR/data/table" .pso-evaluation
      [ $1 -gt 2 ] || { cd ..; rm -r $PSO_EVALUATION; ln -s "$PSO_DIR/data" $PSO_EVALUATION; }; echo $1`;
    const program = script(meddling, ['{n}'], { cwd, copy: ['case'] });
    expect(await minimizeAsync(program, inOrder([4, 5, 3, 1, 2, 0]))).toMatchObject({ failures: 0 });
    expect(readdirSync(join(cwd, 'data'))).toEqual(['table']);
    expect(linesOf(join(cwd, 'data/table'))).toEqual(['mine']);
  });

  test('an attempt that a signal ended is repeated in a fresh folder, and is no failure', async () => {
    const cwd = project();
    const source = '[ -e half ] && exit 1; touch half; mkdir "$PSO_DIR/once" && kill -TERM $$; echo 1';
    expect(await minimizeAsync(script(source, [], { cwd, keep: 'failures' }), inOrder([1]))).toMatchObject({
      value: 1,
    });
    expect(readdirSync(join(cwd, 'pso-work'))).toEqual([]);
  });
});

test.each([
  ['echo $1 > deck; cat deck', 2, [expect.stringMatching(/"deck" there is rewritten.*--template/)]],
  ['echo $1 > deck; cat deck', 1, []],
  ['echo $1 >> log; echo $1 > deck-$PSO_WORKER; echo $1 > out-$PSO_EVALUATION; echo 1', 2, []],
])('in one folder, %j on %i workers', async (source, concurrency, expected) => {
  const warnings = [];
  const program = script(source, ['{0}'], { cwd: project(), onWarning: (text) => warnings.push(text) });
  await minimizeAsync(program, { space: [[0, 1]], maxEvaluations: 24, concurrency, seed: 1 });
  expect(warnings).toEqual(expected);
});
