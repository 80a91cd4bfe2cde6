import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { choice, createOptimizer, when } from '@pso/core';
import { fileJournal, readJournal } from '@pso/node';
import { describe, expect, it } from 'vitest';
import { IdleMeter } from '../src/run/idle-meter.js';
import { Scoreboard } from '../src/run/scoreboard.js';
import { bowl, BOWL_SPACE, workspace } from './helpers.js';

const { cwd, write, pso, resultOf, refusalOf } = workspace();
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const XY = '--var x=-5:5 --var y=-5:5 --seed 1';
const RELEASED = fileURLToPath(new URL('../../../packages/node/test/fixtures/journal-v1.jsonl', import.meta.url));

describe('the summary', () => {
  it("gives each part's progress, and names a bound as `show` does", async () => {
    const { stdout } = await pso(`run --expr (x-9)^2+(y-1.3)^2 ${XY} --max-evaluations 1000 --journal bound.jsonl`);
    const line = /^Bounds +The best point is against the bound of x \(upper, 5\)\. A wider range may do better\.$/m;
    expect(stdout).toMatch(line);
    expect((await pso('show bound.jsonl')).stdout).toMatch(line);
    const shares = [...stdout.matchAll(/% +\d+ +(\d+)%$/gm)].map(([, share]) => Number(share));
    expect(stdout).toMatch(/Improvements +Progress/);
    expect(Math.abs(shares.reduce((a, b) => a + b) - 100)).toBeLessThan(3);
  });
});

it('leaves an inactive variable out of the point of a run that is cut off, and keeps its constraints', () => {
  const space = {
    on: choice([false, true]),
    kind: when({ on: true }, choice(['a'])),
    size: when({ on: true }, [0, 1]),
  };
  const board = Scoreboard.create(space, () => {});
  board.begin(1, 1);
  board.onEvaluation({ x: { on: false }, value: 1, constraints: [-2], feasible: true, improved: true, part: 'swarm' });
  expect(board.result('aborted').x).toStrictEqual({ on: false });
  expect(board.result('aborted').constraints).toEqual([-2]);
});

describe('run --report', () => {
  it('needs no journal, sees every constraint, and leaves the run as it is', async () => {
    const line = `--expr x^2+y^2 ${XY} --subject-to x+y>=2 --subject-to x<=100 --max-evaluations 600 --noise 20`;
    expect(await resultOf(`${line} --report limits.html`)).toEqual(await resultOf(line));
    expect(read('limits.html')).toMatch(/x\+y&gt;=2 binds at the best point/);
    expect(read('limits.html')).toMatch(/<td>slack<\/td><td>0% of points/);
    expect(read('limits.html')).toMatch(/\d% of evaluations were feasible/);
  });

  it('draws known evaluations too', async () => {
    const rows = Array.from({ length: 49 }, (_, i) => ({ x: (i % 7) - 3, y: Math.floor(i / 7) - 3 }));
    write('known.csv', ['x,y,value', ...rows.map(({ x, y }) => `${x},${y},${x * x}`), '50,0,-1'].join('\n'));
    await resultOf(`--expr x^2+0*y ${XY} --known known.csv --max-evaluations 2 --report known.html`);
    expect(read('known.html')).toMatch(/depends most on x \(100%\)/);
  });

  it('is written when an error ends the run', async () => {
    write('late.mjs', 'let n = 0; export default ({ x }) => { if (++n > 50) throw new Error("late"); return x; };');
    const { code } = await pso(`run --module late.mjs ${XY} --plugin none --report late.html`);
    expect(code).toBe(1);
    expect(read('late.html')).toContain('Along x');
  });
});

describe('the workers', () => {
  it('are timed in laps, also while the thread is at work', () => {
    let now = 0;
    const meter = Object.assign(new IdleMeter(() => ({ wallMs: now, waitingMs: 0 })), { concurrency: 2 });
    const lap = meter.laps();
    expect(lap()).toBeUndefined();
    const ends = [meter.begin(), meter.begin()];
    const laps = [10, 40].map((time, i) => ((now = time), ends[i](), lap()));
    expect(laps).toEqual([
      { wallMs: 10, busyMs: 20, workers: 2 },
      { wallMs: 30, busyMs: 30, workers: 2 },
    ]);
  });

  it('show in the report of the run and of its journal, which still resumes', async () => {
    const line =
      '--module objectives.mjs --export awaited --plugin none --max-evaluations 40 --concurrency 4 --journal busy.jsonl';
    const first = await resultOf(`${line} --report busy.html`);
    await pso('show busy.jsonl --report shown.html');
    for (const name of ['busy.html', 'shown.html']) expect(read(name)).toMatch(/4 workers were busy/);
    expect([...readJournal(join(cwd, 'busy.jsonl')).entries].at(-1).timing).toMatchObject({ workers: 4 });
    expect(await resultOf(line)).toEqual({ ...first, journal: { replayed: 40 } });
  });
});

describe('show --report', () => {
  /** A run that holds its journal open, and evaluates when it is told to. */
  function liveRun(name) {
    const optimizer = createOptimizer({ space: BOWL_SPACE, seed: 1, journal: fileJournal(join(cwd, name)) });
    return { stop: () => optimizer.stop(), step: () => optimizer.ask().forEach((t) => optimizer.tell(t, bowl(t.x))) };
  }

  it('draws a journal of the first release', async () => {
    write('old.jsonl', readFileSync(RELEASED));
    expect((await pso('show old.jsonl --report old.html')).stdout).toContain('Best value');
    expect(read('old.html')).toMatch(/Too few points.*Timed out after 100 ms/s);
    expect(read('old.html')).not.toMatch(/Workers|reload/);
  });

  it('keeps the file fresh until the run ends, and replaces it whole', async () => {
    const run = liveRun('live.jsonl');
    const watching = pso('show live.jsonl --report live/run.html --watch 10ms', {
      onErr: () => linkSync(join(cwd, 'live/run.html'), join(cwd, 'first.html')),
    });
    await expect.poll(() => read('first.html'), { timeout: 60_000 }).toMatch(/Running.*location\.reload/s);
    run.step();
    await expect.poll(() => read('live/run.html'), { timeout: 60_000 }).toMatch(/<dd>20<.*Running/s);
    run.stop();
    expect((await watching).code).toBe(0);
    expect(read('live/run.html')).not.toMatch(/Running|reload/);
    expect(read('first.html')).toContain('no feasible point yet');
    expect(readdirSync(join(cwd, 'live'))).toEqual(['run.html']);
  });

  it('stops watching at Ctrl-C', async () => {
    const run = liveRun('stopped.jsonl');
    const { code } = await pso('show stopped.jsonl --report stopped.html --watch 1h', { onErr: (_, press) => press() });
    run.stop();
    expect(code).toBe(130);
    expect(read('stopped.html')).not.toContain('reload');
  });

  it.each([
    ['--watch', 'needs --report'],
    ['--report any.jsonl', 'would overwrite a journal'],
    ['--report a.html --csv a.csv', 'cannot go with --report'],
    ['--report a.html --watch soon', 'a time above 0'],
  ])('refuses %s', async (flags, message) => {
    write('any.jsonl', readFileSync(RELEASED));
    expect(await refusalOf(`show any.jsonl ${flags}`)).toContain(message);
  });
});
