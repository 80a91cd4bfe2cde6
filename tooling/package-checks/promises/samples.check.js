import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { gather } from '../../scripts/facade.js';
import { readManifest, root } from '../../scripts/workspace.js';
import { parsePage } from '../lib/markdown.js';
import { releases } from '../lib/releases.js';
import { run, writeFiles } from '../lib/run.js';
import { runSample, typeErrors, writeSamples } from '../lib/samples.js';

/** A command that needs a server, a program or a file that its page does not give. */
const NEEDS_MORE = /--redis| -- |\.yaml/;

describe.concurrent.each(releases())('$commit', ({ project, cli, stored, json }) => {
  gather(writeFiles(join(project, 'node_modules/pso'), { 'package.json': readManifest(root) }));
  const filesIn = (folder, ending) =>
    readdirSync(join(project, folder), { recursive: true }).filter((path) => path.endsWith(ending));

  const pages = filesIn('pages', '.md').map((path) => ({ path, ...parsePage(stored(join('pages', path))) }));
  const samples = pages.flatMap((page) => writeSamples(project, page));
  const inLanguage = (wanted) => samples.filter(({ language }) => language === wanted);

  test('the TypeScript samples compile strictly', async () => {
    expect(inLanguage('ts')).not.toEqual([]);
    expect(await typeErrors(project, inLanguage('ts'))).toBe('');
  });

  for (const sample of inLanguage('js')) test(`${sample.place} runs`, () => runSample(sample));

  for (const { path, blocks } of pages) {
    const modules = blocks.filter(({ fileName }) => fileName).map(({ fileName, code }) => [fileName, code]);
    const commands = blocks.flatMap(({ code }) => code.replaceAll('\\\n', '').match(/^pso run .*/gm) ?? []);
    const complete = commands.filter((text) => !NEEDS_MORE.test(text));
    if (complete.length === 0) continue;
    // One command may read what an earlier one wrote.
    test(`the commands of ${path} run`, async () => {
      const folder = writeFiles(join(project, 'commands', path), Object.fromEntries(modules));
      for (const command of complete) await run(['sh', '-c', command.replace('pso', 'node "$0"'), cli], folder);
    });
  }

  // A script in a folder of its own is the program of that folder's job.
  for (const script of filesIn('examples', '.mjs').filter((path) => dirname(path) === '.')) {
    test(`examples/${script} runs`, () => run(['node', script], join(project, 'examples')));
  }

  test.each(filesIn('examples', 'job.yaml'))('examples/%s runs, on a small budget', async (job) => {
    const result = await json(cli, 'run', join('examples', job), '--max-evaluations', '6', '--json');
    expect(result).toMatchObject({ evaluations: 6, failures: 0 });
  });
});
