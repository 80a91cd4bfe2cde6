import { spawn } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { parsePage } from '../lib/markdown.js';
import { temporaryFolder } from '../lib/run.js';

/** A command takes under 20 seconds. The rest is for a busy machine. */
const TIMEOUT_MS = 180_000;

const read = (...path) => readFileSync(join(...path), 'utf8');
const blocks = parsePage(read(root, 'docs/tutorial.md')).blocks.map(({ code }) => code);

/** Each of the page's commands, with the block after it, which shows what it prints. */
const steps = blocks.flatMap((command, i) => (/^(pso|node) /.test(command) ? [{ command, shown: blocks[i + 1] }] : []));
const stepsWith = (text) => steps.filter(({ command }) => command.includes(text));
const byHand = steps.filter(({ command }) => command.startsWith('node '));
const [firstRun] = stepsWith('--seed 1');
const [interrupted, resumed] = stepsWith('--journal');
const [report] = stepsWith('--report');
const [narrowed] = stepsWith('celsius=60:85');
const [otherSeed] = stepsWith('--seed 2');

const [, binary, example] = /alias pso="node '\$PWD\/(.+)'"\ncd (.+)/.exec(blocks[0]);
const cwd = temporaryFolder();
for (const name of ['simulate.mjs', 'job.yaml']) copyFileSync(join(root, example, name), join(cwd, name));

/** Starts a command in a shell that gives way to it, so that a signal reaches the command itself. */
function start({ command }) {
  const child = spawn('sh', ['-c', `exec ${command.replace(/^pso/, 'node "$0"')}`, join(root, binary)], {
    cwd,
    timeout: TIMEOUT_MS,
    killSignal: 'SIGKILL',
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (printed += text));
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, printed })));
  return { child, ended };
}

const NUMBER = /-?\d+(\.\d+)?(e[-+]?\d+)?/g;
/** A text without its numbers and its layout. */
const wording = (text) => text.replace(NUMBER, '#').replace(/\s+/g, ' ').trim();
const figure = (text, label) => Number(new RegExp(`${label} +(?:= )?(\\S+?),?\\s`).exec(text)[1]);

/** The page says that times, counts and last digits may differ. Every word that it shows must be printed. */
function expectWording(printed, shown) {
  for (const line of shown.split('\n')) expect(wording(printed)).toContain(wording(line));
}

/** The answer in the page's prose, which examples/test/tutorial.test.ts confirms on a grid. */
function expectAnswer(text) {
  expect(figure(text, 'Best value')).toBeCloseTo(651.39, 1);
  expect(figure(text, 'celsius')).toBeCloseTo(93.0, 0);
  expect(figure(text, 'minutes')).toBeCloseTo(32.9, 0);
  expect(figure(text, 'tanks')).toBe(3);
}

async function follow(step) {
  const { code, printed } = await start(step).ended;
  expect(code, printed).toBe(0);
  expectWording(printed, step.shown);
  return printed;
}

test('the checks below cover every command, and the page shows the job file as it is', () => {
  const covered = [...byHand, firstRun, interrupted, resumed, report, narrowed, otherSeed];
  expect(new Set(covered)).toEqual(new Set(steps));
  expect(blocks).toContain(read(cwd, 'job.yaml'));
});

test.each(byHand)('$command prints what the page shows', async (step) => {
  const { code, printed } = await start(step).ended;
  const rounded = (text) => text.replace(NUMBER, (number) => Number(number).toPrecision(10));
  expect(rounded(printed)).toBe(rounded(step.shown));
  expect(code).toBe(step.shown.includes('diverged') ? 1 : 0);
});

test.concurrent.each([
  ['the first run', firstRun],
  ['another seed', otherSeed],
])('%s finds the answer, on the limit of the impurity', async (_, step) => {
  const printed = await follow(step);
  expectAnswer(printed);
  expectAnswer(step.shown);
  expect(figure(printed, 'Constraints')).toBeLessThanOrEqual(0);
  expect(figure(printed, 'Constraints')).toBeGreaterThan(-0.01);
  expect(figure(printed, 'Evaluations')).toBe(60);
});

test.concurrent('a run on workers stops at Ctrl-C, resumes, and has the report that the page reads', async () => {
  const journal = join(cwd, 'run.jsonl');
  const recorded = () => (existsSync(journal) ? read(journal).split('\n').length - 2 : 0);
  const { child, ended } = start(interrupted);
  await vi.waitUntil(() => recorded() >= figure(resumed.shown, 'Resumed'), TIMEOUT_MS);
  child.kill('SIGINT');
  const stopped = await ended;
  expect(stopped.code).toBe(130);
  expectWording(stopped.printed, interrupted.shown);

  const saved = recorded();
  const printed = await follow(resumed);
  expectAnswer(printed);
  expect(figure(printed, 'Resumed')).toBe(saved);
  expect(printed).not.toContain('departed');
  expect(recorded()).toBe(figure(resumed.shown, 'Evaluations'));

  expect(await start(report).ended).toMatchObject({ code: 0 });
  const page = read(cwd, 'run.html')
    .replace(/<[^>]+>/g, ' ')
    .replaceAll('&lt;', '<');
  expectWording(page, report.shown);
  expect(page).toContain('4 workers were busy');
});

test.concurrent('a range that is too narrow gets its advice', async () => {
  expect(await follow(narrowed)).toContain(narrowed.shown);
});
