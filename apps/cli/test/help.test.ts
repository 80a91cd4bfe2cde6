import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { withFlagTables } from '../src/commands/manual.js';
import { workspace } from './helpers.js';

/** A command with more flags than this must group them, and no group may have more than twice as many. */
const HANDFUL = 5;
const UNGROUPED = 'Options';

const { pso } = workspace();
const manual = readFileSync(new URL('../../../docs/cli.md', import.meta.url), 'utf8');

/** The blocks of a help text, each as its heading and the names that `pattern` finds in it. */
async function helpBlocks(line, pattern) {
  const { stdout } = await pso(line);
  return stdout.split('\n\n').map((block) => ({
    heading: block.slice(0, block.indexOf(':')),
    names: Array.from(block.matchAll(pattern), ([, name]) => name).filter((name) => !name.endsWith('help')),
  }));
}

/** The flags in the first column of the tables under a heading of the manual. */
function flagsUnder(heading) {
  const section =
    withFlagTables(manual)
      .split(/^#+ /m)
      .find((text) => text.startsWith(`${heading}\n`)) ?? '';
  return Array.from(section.matchAll(/^\| `(--[\w-]+)/gm), ([, flag]) => flag);
}

const commands = (await helpBlocks('--help', /^ {2}(\w+) /gm)).find(({ heading }) => heading === 'Commands').names;

it('finds the commands in the help', () => {
  expect(commands).toEqual(expect.arrayContaining(['run', 'fit', 'list', 'show', 'worker', 'study']));
});

it('has the tables in its manual that `npm run docs:flags` writes', async () => {
  await expect(withFlagTables(manual)).toMatchFileSnapshot('../../../docs/cli.md');
});

describe.each(commands)('pso %s --help', async (command) => {
  const blocks = await helpBlocks(`${command} --help`, /^ {2}(?:-\w, )?(--[\w-]+)/gm);
  const groups = blocks.filter(({ names }) => names.length > 0);

  it('groups its flags by task, if it has more than a handful', () => {
    expect(groups).not.toEqual([]);
    if (groups.flatMap(({ names }) => names).length <= HANDFUL) return;
    expect(groups.map(({ heading }) => heading)).not.toContain(UNGROUPED);
    expect(groups.filter(({ names }) => names.length > 2 * HANDFUL)).toEqual([]);
  });

  it('has the flags that the manual lists under the same heading', () => {
    for (const { heading, names } of groups)
      expect(flagsUnder(heading === UNGROUPED ? `\`pso ${command}\`` : heading), heading).toEqual(names);
  });
});
