import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { choice, createOptimizer, integer, JournalError, maximize, minimize, OptionError, real } from '@pso/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { fileJournal, readJournal, summarizeJournal } from '../src/index.js';
import { box, fixture, linesOf, scratch, sphere, thrownBy } from './support.js';

const options = { space: box(2), seed: 3, maxEvaluations: 60 };
const run = (path, objective = sphere, more = {}) =>
  minimize(objective, { ...options, journal: fileJournal(path), ...more });

function finished() {
  const path = scratch('run.jsonl');
  return { path, result: run(path), text: readFileSync(path, 'utf8') };
}

function expectRefusal(content, message, action = run) {
  const path = scratch('run.jsonl', content);
  const error = thrownBy(() => action(path));
  expect(error).toBeInstanceOf(JournalError);
  expect(error.message).toMatch(message);
  expect(readFileSync(path).equals(Buffer.from(content))).toBe(true);
  expect(existsSync(`${path}.lock`)).toBe(false);
}

describe('resuming', () => {
  test('a record is in the file before the next evaluation starts', () => {
    const path = scratch('run.jsonl');
    const seen = [];
    run(path, (x) => (seen.push(linesOf(path).length), sphere(x)));
    expect(seen).toEqual(Array.from({ length: 60 }, (_, i) => i + 1));
  });

  test('a finished journal answers the run, with the seed from its header', () => {
    const { path, result, text } = finished();
    const objective = vi.fn(sphere);
    expect(run(path, objective, { seed: undefined })).toEqual({ ...result, journal: { replayed: 60 } });
    expect(objective).not.toHaveBeenCalled();
    expect(readFileSync(path, 'utf8')).toBe(text);
  });

  test('a file that is cut short anywhere resumes to the same file', () => {
    const path = scratch('run.jsonl');
    const short = { maxEvaluations: 2 };
    const { value } = run(path, sphere, short);
    const text = readFileSync(path, 'utf8');
    for (let length = 0; length < text.length - 1; length += 3) {
      writeFileSync(path, text.slice(0, length));
      expect(run(path, sphere, short).value).toBe(value);
      expect(readFileSync(path, 'utf8')).toBe(text);
    }
  });

  test('ask and tell resume', () => {
    const path = scratch('run.jsonl');
    const drive = (limit) => {
      const optimizer = createOptimizer({ ...options, journal: fileJournal(path) });
      for (let i = 0; i < limit && !optimizer.done; i++) {
        const [trial] = optimizer.ask(1);
        optimizer.tell(trial, sphere(trial.x));
      }
      optimizer.stop();
      return optimizer.result();
    };
    drive(27);
    expect(drive(Infinity)).toEqual({ ...minimize(sphere, options), journal: { replayed: 27 } });
  });

  test('a run that departs keeps every record, and can itself be resumed', () => {
    const { path, text } = finished();
    const changed = { seed: 4, maxEvaluations: 100 };
    const departed = run(path, sphere, changed);
    expect(departed).toMatchObject({ evaluations: 100, journal: { replayed: 60, departedAt: 0 } });
    expect(readFileSync(path, 'utf8').startsWith(text)).toBe(true);
    expect(summarizeJournal(path)).toMatchObject({ evaluations: 100, departures: 1 });
    expect(run(path, () => NaN, changed)).toMatchObject({ x: departed.x, journal: { replayed: 100 } });
  });

  test.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['blank lines', (text) => `\n${text.replaceAll('\n', ' \n\n')}`],
    ['no last line feed', (text) => text.trimEnd()],
    ['a torn line', (text) => `${text}{"id":30,"iter`],
    ['a torn line that an editor ended', (text) => `${text}{"id":30,"iter\r\n`],
    ['zeros after a power cut', (text) => text + '\0'.repeat(500)],
  ])('with %s', (_, save) => {
    const { path, result } = finished();
    const entries = [...readJournal(path).entries];
    writeFileSync(path, save(`${linesOf(path).slice(0, 31).join('\n')}\n`));
    expect(run(path)).toEqual({ ...result, journal: { replayed: 30 } });
    expect([...readJournal(path).entries]).toEqual(entries);
  });
});

describe('refusals leave the file as it was', () => {
  test.each([
    ['a CSV file', 'a,b\n1,2\n', /is not a journal/],
    ['a line of text', 'notes', /is not a journal/],
    ['other JSON', '{"id":0}\n', /is not a journal/],
    ['a newer version', '{"format":"pso-journal","version":4}\n', /format version 4.*later release/],
    ['a header without a space', '{"format":"pso-journal","version":1}\n', /not a whole header/],
  ])('%s', (_, content, message) => expectRefusal(content, message));

  test.each([
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), /UTF-16/],
    ['CR alone', (text) => text.replaceAll('\n', '\r'), /CR alone/],
    ['a torn line in the middle', (text) => text.replace(/(\{"id":9,.{20}).*/, '$1'), /line 11: it is not a JSON/],
    ['a value that is no number', (text) => text.replace(/("id":59,.*"value":).*/, '$1null}'), /line 61: its value/],
    ['a point outside the space', (text) => text.replace(/"x":\[[^,]*/, '"x":[6'), /line 2: its x/],
    ['two last lines run together', (text) => text.replace('\n{"id":59', '{"id":59'), /line 60/],
  ])('%s', (_, damage, message) => expectRefusal(damage(finished().text), message));

  const space = { a: real(1, 2), b: choice(['x', 'y']) };
  test.each([
    [{ ...space, a: real(1, 3) }, /"a" is real\(1, 2\) there, and real\(1, 3\) in this run/],
    [{ ...space, a: real(1, 2, { log: true }) }, /log: true/],
    [{ ...space, a: integer(1, 2) }, /integer\(1, 2\) in this run/],
    [{ ...space, b: choice(['y', 'x']) }, /"b" is choice\(\["x","y"\]\) there/],
    [{ a: space.a }, /it has a variable "b"/],
    [{ ...space, c: [0, 1] }, /this run has a variable "c"/],
    [{ b: space.b, a: space.a }, /another order/],
    [box(2), /named variables, and this run has a list/],
  ])('another space: %j', (other, message) => {
    const path = scratch('run.jsonl');
    run(path, () => 1, { space });
    expectRefusal(readFileSync(path), message, (copy) => run(copy, () => 1, { space: other }));
  });

  test('another dimension or goal', () => {
    const { text } = finished();
    expectRefusal(text, /2 variables, and this run has 3/, (path) => run(path, sphere, { space: box(3) }));
    expectRefusal(text, /another goal: minimize/, (path) =>
      maximize(sphere, { ...options, journal: fileJournal(path) }),
    );
  });

  test('a path that cannot be a journal', () => {
    expect(() => run(dirname(scratch('x')))).toThrow(/it is a folder/);
    expect(() => run(scratch('missing/run.jsonl'))).toThrow(/no such file or folder/);
    expect(() => fileJournal('')).toThrow(OptionError);
  });
});

test('a journal that is deleted during the run stops it', () => {
  const path = scratch('run.jsonl');
  const now = performance.now();
  const objective = () => {
    rmSync(path, { force: true });
    vi.spyOn(performance, 'now').mockReturnValue(now + 1e6);
    return 1;
  };
  const error = thrownBy(() => run(path, objective));
  vi.restoreAllMocks();
  expect(error.message).toMatch(/was deleted or changed/);
});

test('every record comes back exactly', () => {
  const values = ['=a', 'line\n"two"\u2028', 0.5, false, null];
  const header = {
    goal: 'minimize',
    seed: 0,
    batchSize: 1,
    equalityTolerance: 0,
    space: { names: ['__proto__', 'a "b"'], variables: [real(-1e300, 1e300), choice(values)] },
  };
  const number = fc.oneof(fc.double(), fc.constantFrom(NaN, Infinity, -Infinity, -0));
  const record = fc.record({
    id: fc.nat(),
    segment: fc.nat(2),
    iteration: fc.nat(),
    point: fc.tuple(fc.oneof(fc.double({ min: -1e300, max: 1e300, noNaN: true }), fc.constant(-0)), fc.nat(4)),
    outcome: fc.oneof(
      number,
      fc.record({ value: number, constraints: fc.array(number), equalities: fc.array(number) }),
    ),
    error: fc.option(fc.string({ unit: 'binary' }), { nil: undefined }),
  });
  const records = fc.sample(record, { seed: 1, numRuns: 1000 });
  records[500].error = 'é'.repeat(400_000);
  const journal = fileJournal(scratch('run.jsonl'));
  const writing = journal.open(header);
  records.forEach((each) => writing.append(each));
  writing.close();
  const reading = journal.open({ ...header, seed: 5 });
  expect(reading.header).toEqual({ ...header, writer: expect.stringMatching(/^pso \S+ on Node \d+$/) });
  expect([...reading.records]).toEqual(records);
  reading.close();
});

// The fixture is never to be edited. Its points are not any search's, so this holds however the search changes.
test('a journal of format version 1 opens', () => {
  const stored = readFileSync(fixture('journal-v1.jsonl'), 'utf8');
  const path = scratch('run.jsonl', stored);
  const space = {
    rate: real(1e-5, 1, { log: true }),
    layers: integer(1, 8),
    kind: choice(['relu', 'größer, "x"', 0.5, true, null]),
  };
  const best = { x: { rate: 0.012345678901234567, layers: 5, kind: 'größer, "x"' }, value: -1.5e-7, feasible: true };
  expect([...readJournal(path).entries].map(({ value }) => value)).toEqual([3.5, NaN, NaN, -9, Infinity, -1.5e-7, -0]);
  expect(summarizeJournal(path)).toMatchObject({ evaluations: 7, failures: 3, iterations: 2, departures: 1, best });

  const objective = vi.fn(() => 100);
  const result = minimize(objective, { space, maxEvaluations: 30, journal: fileJournal(path) });
  expect(result).toMatchObject({
    ...best,
    seed: 7,
    batchSize: 2,
    evaluations: 30,
    failures: 3,
    journal: { replayed: 7 },
  });
  expect(objective).toHaveBeenCalledTimes(23);
  expect(readFileSync(path, 'utf8').startsWith(stored)).toBe(true);
});
