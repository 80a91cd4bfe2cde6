import { expect, it } from 'vitest';
import { readJob } from '../src/input/job.js';
import { queueName } from '../src/load/evaluators.js';
import { folder } from './helpers.js';

const { cwd, write } = folder();

it("names a queue by its program's files, wherever they are", async () => {
  async function nameIn(folder, template, table, more = '') {
    write(`${folder}/in`, template);
    write(`${folder}/data/table`, table);
    const job = write(`${folder}/job.yaml`, `program: [cat, in]\ntemplate: in\ncopy: [data]\n${more}`);
    return queueName(await readJob(job, {}, undefined, cwd));
  }
  const name = await nameIn('here', '{a}', '1');
  expect(await nameIn('there', '{a}', '1', 'keep: all')).toBe(name);
  for (const other of [
    ['-{a}', '1'],
    ['{a}', '2'],
    ['{a}', '1', 'scoreLabel: gain'],
  ]) {
    expect(await nameIn('there', ...other)).not.toBe(name);
  }
});
