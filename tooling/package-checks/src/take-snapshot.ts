// npm run snapshot -- CHECKOUT: keeps what the built release in CHECKOUT shows and writes, for `check:promises`.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { marked } from 'marked';
import { jobFiles, studyFile } from './cli-files.js';

const RELEASES = join(import.meta.dirname, '../test/fixtures/releases');
const NOT_THE_MANUAL = /\.api\.md$|CHANGELOG\.md$|^\.changeset\//;
/** The other files of a study's folder are drawn anew from these. */
const STUDY_DATA = ['runs.jsonl', 'results.json'];

if (process.argv.length !== 3) {
  console.error('Usage: npm run snapshot -- CHECKOUT');
  process.exit(2);
}
const checkout = resolve(process.argv[2]);
const git = (...args: string[]) => execFileSync('git', args, { cwd: checkout, encoding: 'utf8' }).trim();
const commit = git('rev-parse', '--short=7', 'HEAD');
const destination = join(RELEASES, commit);
if (fs.existsSync(destination)) throw new Error(`${destination} exists, and a snapshot is never changed.`);
if (git('status', '--porcelain', '--untracked-files=no')) throw new Error(`${checkout} has uncommitted changes.`);

const project = fs.mkdtempSync(join(tmpdir(), 'pso-snapshot-'));
const snapshot = join(project, 'snapshot');
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: snapshot, encoding: 'utf8' });
const readSource = (path: string) => fs.readFileSync(join(checkout, path), 'utf8');

function keep(path: string, text: string): void {
  fs.mkdirSync(dirname(join(snapshot, path)), { recursive: true });
  fs.writeFileSync(join(snapshot, path), text);
}

function linkRelease(): void {
  const scope = join(project, 'node_modules/@pso');
  fs.mkdirSync(scope, { recursive: true });
  for (const name of fs.readdirSync(join(checkout, 'packages'))) {
    fs.symlinkSync(join(checkout, 'packages', name), join(scope, name), 'junction');
  }
}

/** Keeps only a page's blocks of code. */
function keepSamples(page: string): void {
  const blocks: string[] = [];
  void marked.walkTokens(marked.lexer(readSource(page)), (token) => {
    if (token.type === 'code') blocks.push(`${token.raw.trim()}\n`);
  });
  if (blocks.length > 0) keep(join('pages', page), blocks.join('\n'));
}

function keepSources(): void {
  for (const path of git('ls-files', '-z').split('\0')) {
    // An earlier release's snapshot has reports of the same names.
    if (path.includes('/test/')) continue;
    if (path.endsWith('.api.md')) keep(join('api', basename(path)), readSource(path));
    else if (NOT_THE_MANUAL.test(path) || path === 'examples/package.json') continue;
    else if (path.endsWith('.md')) keepSamples(path);
    else if (path.startsWith('examples/')) keep(path, readSource(path));
  }
}

function keepLibraryRuns(): void {
  for (const name of ['journals', 'paper-runs']) {
    keep(`${name}.mjs`, fs.readFileSync(join(import.meta.dirname, 'programs', `${name}.js`), 'utf8'));
  }
  keep('paper-runs.json', node('paper-runs.mjs'));
  fs.mkdirSync(join(snapshot, 'journals'));
  node('journals.mjs', 'write', 'journals');
  // Resuming adds to a journal, so the release resumes copies.
  const copies = join(project, 'resumed');
  fs.cpSync(join(snapshot, 'journals'), copies, { recursive: true });
  keep('journals.json', node('journals.mjs', 'resume', copies));
}

function keepCliRuns(): void {
  const pso = (...args: string[]) => node(join(checkout, 'apps/cli/dist/pso.js'), ...args);
  const results: Record<string, unknown> = {};
  for (const [name, text] of Object.entries(jobFiles)) {
    keep(`jobs/${name}`, text);
    // The seed is not in the file, so a resumed job must take it from its journal.
    results[name] = JSON.parse(pso('run', `jobs/${name}`, '--seed', '7', '--json'));
  }
  keep('jobs.json', `${JSON.stringify(results, null, 2)}\n`);

  keep('study.yaml', studyFile);
  pso('study', 'study.yaml', '--out', 'study');
  for (const name of fs.readdirSync(join(snapshot, 'study'))) {
    if (!STUDY_DATA.includes(name)) fs.rmSync(join(snapshot, 'study', name), { recursive: true });
  }
}

try {
  linkRelease();
  keep('README.md', `Commit ${commit} wrote this snapshot. Never edit it: if a check fails, mend today's code.\n`);
  keepSources();
  keepLibraryRuns();
  keepCliRuns();
  fs.cpSync(snapshot, destination, { recursive: true });
  console.log(`Wrote ${destination}`);
} finally {
  fs.rmSync(project, { recursive: true });
}
