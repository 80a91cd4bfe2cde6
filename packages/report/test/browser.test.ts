import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { choice, integer, ordered, real, when } from '@pso/core';
import { fit } from '@pso/fit';
import { recordingReport, studyReport } from '@pso/report';
import { fitReport } from '@pso/report/fit';
import { findChromium, QUIET_ARGS } from './browsers.js';
import { descents, recorded, sampled } from './recorded.js';
import { resultsOf } from './results-of.js';

const executablePath = findChromium('The report’s');
const MARKUP = '"></svg><img src=x>&lt;';

describe.skipIf(!executablePath)('the report of a run in Chromium', () => {
  let browser, folder, page;
  const troubles = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'pso-report-'));
    browser = await chromium.launch({ executablePath, args: QUIET_ARGS });
    page = await browser.newPage();
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('request', (request) => request.url().endsWith('/run.html') || troubles.push(request.url()));
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  afterEach(() => expect(troubles.splice(0)).toEqual([]));

  const save = (html) => writeFileSync(join(folder, 'run.html'), html);
  async function open(html, tab = page) {
    save(html);
    await tab.goto(pathToFileURL(join(folder, 'run.html')).href);
  }
  const finding = (topic) => page.locator(`.findings div:has(dt:text-is("${topic}")) dd`).innerText();
  const figure = (title) => page.locator(`figure[aria-label^="${title}"]`);
  const rows = async (caption) =>
    (await page.locator(`table:has(caption:text-is("${caption}")) tbody tr`).allInnerTexts()).map((row) =>
      row.split('\t'),
    );
  const centres = (locator) =>
    locator.evaluateAll((marks) =>
      marks.map((mark) => mark.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
    );

  test('shows an interaction, an idle variable and a bound, when maximizing over every kind of variable', async () => {
    const space = {
      rate: real(1e-4, 1, { log: true }),
      gain: [-2, 2],
      layers: integer(1, 5),
      kind: choice(['relu', 'tanh']),
      idle: [0, 1],
      fixed: [3, 3],
    };
    const objective = ({ rate, gain, layers, kind }) =>
      0.5 * layers - (Math.log10(rate) + 2 - gain) ** 2 - 0.2 * gain ** 2 - (kind === 'tanh' ? 0 : 1);
    await open(recorded(objective, { space, goal: 'maximize' }).page());
    expect(await finding('Variables')).toMatch(
      /most on gain .* Next comes rate .* rate and gain interact .* idle has next to no effect/,
    );
    expect(await finding('Bounds')).toMatch(/against the bound of layers \(upper, 5\)/);
    expect(await figure('Across gain and rate').isVisible()).toBe(true);
    expect(await figure('Along').count()).toBe(5);
    const heightOf = async (name) =>
      figure(`Along ${name}`)
        .locator('[aria-label="line"] path')
        .evaluate((path) => path.getBBox().height);
    expect(await heightOf('idle')).toBeLessThan(1);
    expect(await heightOf('gain')).toBeGreaterThan(20);
  });

  test('draws stepped, ordered, conditional and unbounded variables on their own scales', async () => {
    const space = {
      width: real(0, 2, { step: 0.25 }),
      units: integer(16, 8192, { log: true }),
      size: ordered(['S', 'M', 'L', 'XL']),
      model: choice(['svm', 'tree']),
      depth: when({ model: 'tree' }, integer(1, 9)),
      shift: [-Infinity, Infinity],
    };
    const objective = ({ width, units, size, depth, shift }) =>
      4 * (width - 1) ** 2 +
      (Math.log10(units) - 2.5) ** 2 -
      ['S', 'M', 'L', 'XL'].indexOf(size) +
      (depth === undefined ? 0 : 2 + depth) +
      Math.tanh((shift - 11) ** 2 / 50);
    const initial = { width: 0.5, units: 64, size: 'M', model: 'svm', shift: 10 };
    await open(recorded(objective, { space, initial }).page());
    expect((await rows('Best point')).map((row) => row[2])).toEqual([
      '0 to 2, step 0.25',
      '16 to 8192, whole, log',
      'one of 4, in order',
      'one of 2',
      '1 to 9, whole',
      '-Infinity to Infinity',
    ]);
    expect((await rows('Best point'))[4][1]).toBe('inactive');
    expect(await finding('Bounds')).toContain('size (upper, XL)');
    const ticks = (name) => figure(`Along ${name}`).locator('[aria-label="x-axis tick label"] text').allTextContents();
    expect(await ticks('size')).toEqual(['S', 'M', 'L', 'XL']);
    expect(await ticks('units')).toEqual(['100', '1000', '10000']);
    const shifts = await centres(figure('Along shift').locator('circle'));
    expect(new Set(shifts.map(Math.round)).size).toBeGreaterThan(20);
    const dots = (name) => figure(`Along ${name}`).locator('circle').count();
    expect(await dots('depth')).toBeGreaterThan(0);
    expect(await dots('depth')).toBeLessThan(await dots('shift'));
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|undefined/);
  });

  test('shows where and why evaluations failed, and the constraint that binds', async () => {
    const objective = ({ x, y }) => {
      if (y > 2) throw new Error(`diverged after ${x} s`);
      return { value: x * x + y * y, constraints: [1 - x, y - 4.5], info: { mass: -(x * x + y * y) } };
    };
    const { result, page: html } = recorded(objective, { space: { x: [-5, 5], y: [-5, 5] }, maxEvaluations: 1500 });
    await open(html());
    expect(await finding('Failures')).toMatch(/^(100%|(\d+) of \2) failed where y > [12](\.\d+)?, and 0% elsewhere/);
    expect((await rows('Why they failed')).map(([count]) => Number(count))).toEqual([result.failures]);
    const [edge] = await centres(figure('Where they failed').locator('[aria-label="rule"] line'));
    const crosses = await centres(figure('Where they failed').locator('[aria-label="dot"] path'));
    expect(crosses).toHaveLength(result.failures);
    expect(Math.min(...crosses)).toBeGreaterThan(edge - 1);
    expect((await rows('Constraints at the best point')).map((row) => row[2])).toEqual(['binds', 'slack']);
    expect(await figure('mass (rank correlation −1.00)').isVisible()).toBe(true);
  });

  test('lists several optima, with how often each was found', async () => {
    const ends = [1, -1, 1, 1].map((a) => [a, 0]);
    await open(recordingReport(descents(([a, b]) => (a * a - 1) ** 2 + b * b, Array(2).fill([-2, 2]), ends)));
    expect(await finding('Optima')).toMatch(/^2 points that differ in x\[0] are about equally good/);
    expect((await rows('Optima')).map((row) => row[1]).sort()).toEqual(['1', '3']);
  });

  test('keeps names and messages as text, fits a phone, and follows a dark theme', async () => {
    const objective = ({ [MARKUP]: x, kind }) => {
      if (x > 0.8) throw new Error(MARKUP.repeat(50));
      return { value: x + kind.length, info: { [MARKUP]: kind } };
    };
    await page.setViewportSize({ width: 360, height: 700 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await open(
      recorded(objective, { space: { [MARKUP]: [0, 1], kind: choice([MARKUP, 'b']) } }).page({ title: MARKUP }),
    );
    expect(await page.locator('img').count()).toBe(0);
    for (const place of ['h1', 'td', 'svg text']) expect(await page.locator(place).allTextContents()).toContain(MARKUP);
    expect(await finding('Failures')).toContain(MARKUP);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    const redOf = (selector, property) =>
      page.evaluate(`Number(/\\d+/.exec(getComputedStyle(document.querySelector('${selector}')).${property}))`);
    expect((await redOf('svg text', 'fill')) - (await redOf('body', 'backgroundColor'))).toBeGreaterThan(150);
  });

  const inspected = async () => {
    const texts = await page
      .locator('#inspector dl div')
      .evaluateAll((all) => all.map((entry) => [...entry.children].map((part) => part.textContent)));
    return Object.fromEntries(texts);
  };

  test('shows the values, variables and info of a point of a front that is pointed at, held or reached by keyboard', async () => {
    await page.setViewportSize({ width: 1100, height: 900 });
    const objective = ({ a }) => ({ values: [1e-9 * a, 1e9 * Math.sqrt(a)], info: { [MARKUP]: MARKUP } });
    const { evaluations, page: html } = sampled(objective, { cost: 'minimize', gain: 'maximize' }, 12);
    const places = evaluations.map(({ x }) => x.a).sort();
    const isShowing = async (i) => expect(Number((await inspected()).a)).toBeCloseTo(places[i], 4);
    await open(html());
    const dot = (i) => figure('gain against cost').locator(`[data-point="${i}"]`).first();
    await dot(11).hover({ force: true });
    await isShowing(11);
    expect(await inspected()).toMatchObject({ cost: expect.stringMatching(/e−10$/), [MARKUP]: MARKUP });
    await dot(0).click({ force: true });
    await dot(11).hover({ force: true });
    await isShowing(0);
    await page.keyboard.press('Escape');
    expect(await page.locator('.picked, #inspector *, img').count()).toBe(0);

    await page.reload();
    await page.locator('nav a').last().focus();
    await page.keyboard.press('Tab');
    expect(await page.locator('#inspector p').innerText()).toContain('the knee');
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
    await isShowing(9);
  });

  test('highlights a point of three objectives in every view, with better upwards, and fits a phone', async () => {
    const objective = ({ a, b }) => ({ values: [a, b, a + b] });
    const { page: html } = sampled(objective, { [MARKUP]: 'minimize', second: 'minimize', sum: 'maximize' }, 20);
    await open(html());
    await figure('All objectives').scrollIntoViewIfNeeded();
    const lines = await figure('All objectives')
      .locator('[data-point]')
      .evaluateAll((paths) =>
        paths.map((path) =>
          [0, path.getTotalLength()].map((at) => {
            const { x, y } = path.getPointAtLength(at).matrixTransform(path.getScreenCTM());
            return { x, y };
          }),
        ),
      );
    const topmost = (end) => lines.findIndex((line) => line[end].y === Math.min(...lines.map((other) => other[end].y)));
    expect(topmost(0)).toBe(0);
    const { x, y } = lines[topmost(1)][1];
    await page.mouse.move(x, y);
    expect((await inspected()).sum).toBe((await rows('Each objective on the front'))[2][2]);
    const picked = await page
      .locator('.picked')
      .evaluateAll((marks) => marks.map((mark) => Number(mark.dataset.point)));
    // The lines, three pairs of objectives and two variables.
    expect(picked).toEqual(Array(6).fill(topmost(1)));
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    expect(await page.locator('img').count()).toBe(0);
  });

  describe('at 375 px', () => {
    let phone;
    beforeAll(async () => {
      phone = await browser.newPage({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });
    });
    const front = (objectives) => {
      const objective = ({ a, b }) => ({ values: [a, -Math.sqrt(a), b, -b, a + b, a - b].slice(0, objectives) });
      return sampled(objective, Array(objectives).fill('minimize'), 12).page();
    };
    const x = [1, 2, 3, 4, 5, 6];
    const data = { x, y: x.map((i) => 1e9 + Math.sin(i)) };
    const finals = (offset) => [1, 2, 3, 4, 5, 6, 7].map((seed) => -186.7309 + (seed + offset) / 7e4);

    test.each([
      ['a run', () => recorded(({ x, y }) => x * x + y, { space: { x: [-1, 1], y: [0, 1] } }).page()],
      ['a front', () => front(2)],
      ['a front of six objectives', () => front(6)],
      ['a study', () => studyReport(resultsOf({ 'the first method': finals(0), second: finals(1) }))],
      ['a fit', () => fitReport(fit({ model: 'y ~ a + b * x', data, parameters: { a: {}, b: {} } }))],
    ])('the page of %s has text that can be read, and whole tables', async (_, html) => {
      await open(html(), phone);
      for (const summary of await phone.locator('summary').all()) await summary.tap();
      const sizes = await phone
        .locator('svg text')
        .evaluateAll((texts) =>
          texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.ownerSVGElement.getScreenCTM().a),
        );
      expect(Math.min(...sizes)).toBeGreaterThan(10);
      const rightEdge = () =>
        phone
          .locator('td')
          .evaluateAll((cells) => Math.max(...cells.map((cell) => cell.getBoundingClientRect().right)));
      await expect.poll(rightEdge, { timeout: 60_000 }).toBeLessThan(375);
      expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(375);
    });

    test('each point of a front can be tapped, and no button lies over a figure', async () => {
      await open(front(2), phone);
      const [svg, button] = ['svg', 'button'].map((tag) => phone.locator(`figure ${tag}`).first());
      await svg.evaluate((element) => element.scrollIntoView());
      for (let point = 0; point < 12; point++) {
        const { x, y, width, height } = await svg.locator(`[data-point="${point}"]`).first().boundingBox();
        await phone.touchscreen.tap(x + width / 2, y + height / 2);
        expect(await phone.locator('#inspector p').innerText()).toMatch(new RegExp(`^Point ${point}\\D`));
      }
      const [above, below] = [await svg.boundingBox(), await button.boundingBox()];
      expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
    });
  });

  test('loads itself again while its run goes on', async () => {
    const recording = descents(([a]) => a * a, [[-1, 1]], []);
    await open(recordingReport(recording, { isRunning: true, reloadSeconds: 0.3 }));
    save(recordingReport(recording, { title: 'Later' }));
    await expect.poll(() => page.title().catch(() => ''), { timeout: 60_000 }).toBe('Later');
  });
});
