import { beforeAll, describe, expect, test } from 'vitest';
import { releases } from '../lib/releases.js';
import { run } from '../lib/run.js';

const wholeLines = (text) => text.slice(0, text.lastIndexOf('\n') + 1);
const recordsOf = (text) =>
  wholeLines(text)
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => JSON.parse(line))
    .filter(({ event }) => event === undefined);

/** Each objective's best value in the front is at least as good as the journal's was. */
function expectExtremesKept({ front, goals }, extremes) {
  Object.entries(goals).forEach(([key, goal], k) => {
    const sign = goal === 'maximize' ? -1 : 1;
    const best = Math.min(...front.map(({ values }) => sign * values[key]));
    expect(best).toBeLessThanOrEqual(sign * extremes[k].values[key]);
  });
}

/** The released SMPSO used `**`, so its runs differed from one version of Node to another. Today's do not. */
const CORRECTED_SEARCHES = ['smpso'];
const mayDepart = ([name, expected]) => expected.mayDepart || CORRECTED_SEARCHES.includes(name);

describe.each(releases())('$commit', ({ project, cli, stored, current, json }) => {
  const expectOnlyAppended = (path) => expect(current(path).startsWith(wholeLines(stored(path)))).toBe(true);

  describe('journals', () => {
    let reports;
    beforeAll(async () => {
      reports = await json('journals.mjs', 'resume', 'journals');
    });
    const released = Object.entries(JSON.parse(stored('journals.json')));

    test.each(released)('%s opens whole, and resumes with no record lost or made again', (name, expected) => {
      const { opened, calls, result } = reports[name];
      const path = `journals/${name}.jsonl`;
      expect(opened).toMatchObject(expected.opened);
      expectOnlyAppended(path);
      expect(result.journal.replayed).toBe(opened.evaluations);
      expect(result.evaluations).toBe(expected.result.evaluations);
      expect(calls).toBe(expected.calls);
      expect(recordsOf(current(path))).toHaveLength(result.evaluations);
    });

    test.each(released.filter((entry) => !mayDepart(entry)))('%s ends as in the release', (name, expected) => {
      expect(reports[name]).toMatchObject(expected);
      expect(reports[name].result.journal.departedAt).toBe(expected.result.journal.departedAt);
    });

    test.each(released.filter(mayDepart))('%s keeps its best point', (name, { opened }) => {
      const { result } = reports[name];
      if (opened.extremes) return expectExtremesKept(result, opened.extremes);
      expect(result.feasible || !opened.best.feasible).toBe(true);
      if (opened.best.feasible) expect(result.value).toBeLessThanOrEqual(opened.best.value);
    });
  });

  test.each(Object.entries(JSON.parse(stored('jobs.json'))))(
    'the job %s replays its journal',
    async (job, expected) => {
      const path = `jobs/${job.replace(/\w+$/, 'jsonl')}`;
      const result = await json(cli, 'run', `jobs/${job}`, '--json');
      expect(result).toMatchObject({ ...expected, journal: { replayed: expected.evaluations } });
      expect(result.journal.departedAt).toBeUndefined();
      expect(current(path)).toBe(stored(path));
      expect(await json(cli, 'show', path, '--json')).toMatchObject({ evaluations: expected.evaluations });
    },
  );

  test('a study’s results open whole, and can be drawn', async () => {
    const program = `
      import { studyReport } from '@pso/report';
      import { parseResults, stringifyResults } from '@pso/study';
      const results = parseResults(process.argv[1]);
      console.log(JSON.stringify({ text: stringifyResults(results), page: studyReport(results) }));`;
    const { text, page } = await json('--input-type=module', '--eval', program, stored('study/results.json'));
    const expected = JSON.parse(stored('study/results.json'));
    expect(JSON.parse(text)).toMatchObject({ ...expected, version: expect.any(Number) });
    expect(page).toContain(expected.name);
  });

  // A saved run is tied to the code that made it, so a later release makes it again, beside the old one.
  test('a study goes on in its folder, keeps the saved runs and gets the same results', async () => {
    await run(['node', cli, 'study', 'study.yaml', '--out', 'study', '--workers', '1'], project);
    expect(current('study/runs.jsonl').startsWith(stored('study/runs.jsonl'))).toBe(true);
    const { runs, problems, methods, complete } = JSON.parse(stored('study/results.json'));
    expect(JSON.parse(current('study/results.json'))).toMatchObject({ runs, problems, methods, complete });
  });
});
