import { join } from 'node:path';
import { choice, integer, real } from '@pso/core';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readJob } from '@pso/job/settings';
import { workspace } from './helpers.js';

const { cwd, write, pso, resultOf, refusalOf } = workspace();

const JOB = `# Größe
expr: (x - 1.5)^2 + n
variables:
  x: [-5, 5]
  n: { integer: [1, 8] }
subjectTo:
  - x <= 1
plugins:
  - random-inertia
  - clus: { maxT: 20 }
    every: 2
swarm: { size: 10 }
maxEvaluations: 300
seed: 1
`;

/** A file's settings, without the places that they came from. */
async function settingsOf(content, name = 'job.yaml') {
  const job = await readJob(write(name, content), {}, undefined, cwd);
  return JSON.parse(JSON.stringify(job, (key, value) => (/^(labels?|file|warnings)$/.test(key) ? undefined : value)));
}

it('holds the same settings as the flags, which overrule it', async () => {
  const flags = "--expr '(x - 1.5)^2 + n' --var x=-5:5 --var n=1:8:int --subject-to x<=1 --plugin random-inertia";
  const more = '--seed 2 --subject-to n>=2';
  expect(await resultOf(`${write('same.yaml', JOB)} ${more}`)).toEqual(
    await resultOf(`${flags} --plugin clus:maxT=20 --every 2 --swarm-size 10 --max-evaluations 300 ${more}`),
  );
});

it('takes paths from its own folder', async () => {
  write('sub/job.yaml', 'module: ..\\objectives.mjs\nplugins: [../jitter.mjs]\njournal: run.jsonl\nmaxIterations: 1');
  expect((await resultOf('sub/job.yaml')).parts[1].name).toBe('jitter');
  expect(await settingsOf('journal: run.jsonl\nprogram: [sim, {a}, 1.10, no]', 'sub/b.yaml')).toEqual({
    journal: join(cwd, 'sub/run.jsonl'),
    program: { argv: ['sim', '{a}', '1.10', 'no'], cwd: join(cwd, 'sub') },
  });
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
const json = JSON.stringify(parse(JOB), null, '\t');

it.each([
  ['a BOM', `\ufeff${JOB}`],
  ['CRLF', JOB.replaceAll('\n', '\r\n')],
  ['CR', JOB.replaceAll('\n', '\r')],
  ['UTF-16', utf16(`\ufeff${JOB.replaceAll('\n', '\r\n')}`)],
  ['big-endian UTF-16', utf16(`\ufeff${JOB}`).swap16()],
  ['UTF-16 without a BOM', utf16(JOB)],
  ['UTF-32', Buffer.from(Uint32Array.from(`\ufeff${JOB}`, (character) => character.codePointAt(0)).buffer)],
  ['Latin-1 in a comment', Buffer.from(JOB, 'latin1')],
  ['a closing Ctrl-Z', `${JOB}\x1a`],
  [
    'no-break spaces',
    JOB.replace(/^ +/gm, (indent) => '\u00a0'.repeat(indent.length)).replace('seed: ', 'seed:\u00a0'),
  ],
  ['a Markdown fence', `\`\`\`yaml\n${JOB}\`\`\`\n`],
  [
    'keys spelt as flags',
    JOB.replace('maxEvaluations: 300', 'max-evaluations: 3e2').replace('subjectTo', 'Subject_To'),
  ],
  ['an ordered mapping', JOB.replace('variables:', 'variables: !!omap').replace(/^ {2}(?=[xn]:)/gm, '  - ')],
  ['aliases', JOB.replace('[1, 8]', '[&one 1, 8]').replace('seed: 1', '<<: { seed: *one }')],
  ['JSON in UTF-16 with an upper-case extension', utf16(`\ufeff${json}`), 'JOB.JSON'],
  [
    'numbers as texts',
    json.replace(/(?<=\t|: )-?\d+(?=,?$)/gm, (number) => (number === '20' ? number : `"${number}"`)),
    'job.json.txt',
  ],
])('reads %s as a clean file', async (_, content, name) => {
  expect(await settingsOf(content, name)).toEqual(await settingsOf(JOB));
});

it.each([
  ['[-5,5]', real(-5, 5)],
  ['-5:5', real(-5, 5)],
  ['3', real(3, 3)],
  ['{ log: [1e-5, 1] }', real(1e-5, 1, { log: true })],
  ['{ min: 1, max: 9, log: true }', real(1, 9, { log: true })],
  ['{ type: integer, lower: 1, upper: 8 }', integer(1, 8)],
  ['[1, 8, int]', integer(1, 8)],
  ['[relu, no]', choice(['relu', 'no'])],
  ['{ choice: [16, 32] }', choice([16, 32])],
  ['{ type: choice, values: [007, "1", true] }', choice(['007', '1', true])],
  ['["3.9", "3.10", "3.11"]', choice(['3.9', '3.10', '3.11'])],
  ['["1", "8", "int"]', integer(1, 8)],
  ['{ real: ["0.10", "1.0"] }', real(0.1, 1)],
  ['[0.10, 1.0]', real(0.1, 1)],
  ['0.5,1.0,1.5', choice([0.5, 1, 1.5])],
  [`'choice:"3.10","a,b"'`, choice(['3.10', 'a,b'])],
])('reads the variable %s', async (text, variable) => {
  expect((await settingsOf(`variables:\n  v: ${text}`)).variables).toEqual({ v: variable });
});

it.each([
  ['30', 30e3],
  ['500ms', 500],
  ['1.5 min', 90e3],
  ['1h30m', 5400e3],
])('reads the time %s', async (text, maxTime) => expect(await settingsOf(`maxTime: ${text}`)).toEqual({ maxTime }));

it.each([
  [
    '["1", "2"]',
    'line 3: variables.x is read as a range of real numbers. Write [1, 2] for a range, or { choice: ["1", "2"] }',
  ],
  ['["-5.0", "5.0"]', 'is read as a range'],
  ['[0402, 0603]', 'is read as a range'],
  ['0402', 'is read as a number'],
])('runs with the variable %s, and warns', async (text, warning) => {
  write('doubt.yaml', `expr: x\nvariables:\n  x: ${text}\nmaxEvaluations: 5`);
  expect(await pso('run doubt.yaml')).toMatchObject({ code: 0, stderr: expect.stringContaining(warning) });
});

it.each(['null', '~', 'false'])('takes %s as not set', async (word) => {
  const keys = ['journal', 'report', 'redis', 'queue', 'export', 'module', 'expr', 'problem'];
  expect(await settingsOf(keys.map((key) => `${key}: ${word}`).join('\n'))).toEqual({});
  expect(await settingsOf(`journal: "${word}"`)).toEqual({ journal: join(cwd, word) });
});

it('takes null as no number, and off as no file', async () => {
  expect(await settingsOf('seed: null\nswarm: { size: ~ }\njournal: off\nreport:\nqueue: off')).toEqual({
    queue: 'off',
  });
});

describe('names the key and the line of', () => {
  const aliases = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`);

  it.each([
    ['a misspelt key', 'sead: 1', 'line 2: sead is not a known key. Did you mean "seed"?'],
    ['a repeated key', 'seed: 1\nseed: 2', 'line 3: seed repeats bad.yaml, line 2: seed'],
    ['a key in two spellings', 'maxTime: 1\nmax-time: 2', 'line 3: max-time repeats'],
    ['an empty value', 'seed:', 'line 2: seed must be an integer, but is empty'],
    [
      'a decimal comma',
      'target: 1,5',
      'line 2: target must be a finite number, but is "1,5". Write numbers with a decimal point',
    ],
    ['a decimal comma in a list', 'bounds: [0,5, 1]', 'line 2: bounds has a comma between digits'],
    ['a decimal comma in a mapping', 'swarm: { social: 1,5 }', 'line 2: swarm has a comma in a number'],
    [
      "a decimal comma in a plugin's option",
      'plugins:\n- clus:\n    maxR: 1,5',
      'line 4: plugins[0].clus.maxR must be a number',
    ],
    ['a thousands point', 'maxEvaluations: 10.000', 'line 2: maxEvaluations must be an integer'],
    ['three bounds', 'bounds: [1, 2, 3]', 'line 2: bounds must be [lower, upper]'],
    ['reversed bounds', 'bounds: [5, -5]', 'line 2: bounds: the bounds must be in order'],
    ['a value that the library refuses', 'swarm:\n  size: 0', 'line 3: swarm.size must be an integer, at least 1'],
    ['a bad formula', 'subjectTo:\n- x1 < 1\n- x3 < 1', 'line 4: subjectTo[1]: Unknown name "x3"'],
    ['a colon in a formula', 'expr: x < 0 ? 1 : 2', 'line 2: expr: this is not one key'],
    ['options beside their plugin', 'plugins:\n- clus:\n  maxT: 5', 'line 4: plugins[0].maxT: this is not one of'],
    [
      'versions as bounds',
      'variables:\n  v: ["3.10", "3.11"]',
      'line 3: variables.v: "3.10" is ambiguous. Write [3.1, 3.11] for a range, or { choice: ["3.10", "3.11"] }',
    ],
    ['codes as bounds', `variables:\n  v: ['0402', '0603']`, 'line 3: variables.v: "0402" is ambiguous'],
    ['a version as a fixed number', 'variables:\n  v: "3.10"', 'Write 3.1 for a fixed number, or { choice: ["3.10"] }'],
    ['a journal without a name', 'journal: true', 'line 2: journal must be the name of a file'],
    ['plugins that are null', 'plugins: null', 'line 2: plugins must be a list of plugins, or "none"'],
    [
      'options in two places',
      'plugins:\n- name: clus:maxT=5\n  options: { maxR: 1 }',
      'line 4: plugins[0].options: the plugin',
    ],
    ['pairs', 'variables: !!pairs [x: [0, 1]]', 'line 2: variables is a list of !!pairs'],
    ['binary data', 'queue: !!binary aGk=', 'line 2: no setting takes !!binary'],
    ['a tab', 'swarm:\n\tsize: 5', 'line 3: size: indent with spaces'],
    ['curly quotes', 'queue: “a”', 'line 2: write straight quotes'],
    ['a code page', Buffer.from('queue: Größe', 'latin1'), 'line 2: "Gr\ufffd\ufffde" is not valid Unicode'],
    ['a second document', '---\nseed: 1', 'line 2: a second document'],
    ['nested aliases', `a0: &a0 1\n${aliases.join('\n')}`, 'more than 500000 values'],
    ['an alias of itself', 'a: &a [*a]', 'line 2: the alias *a'],
    ['deep nesting', `a: ${'['.repeat(5000)}${']'.repeat(5000)}`, 'may nest 32 deep'],
    ['a huge file', '#'.repeat(2 ** 20), 'larger than 1 MiB'],
  ])('%s', async (_, rest, advice) => {
    write('bad.yaml', Buffer.concat([Buffer.from('problem: booth\n'), Buffer.from(rest)]));
    expect(await refusalOf('run bad.yaml')).toContain(advice);
  });
});
