import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { findFirefox, launchFirefox } from './browsers.js';
import { sampled } from './recorded.js';

const executablePath = findFirefox('The report’s');

describe.skipIf(!executablePath)('the points of a front in Firefox', () => {
  let browser, folder, page;
  const troubles = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'pso-report-'));
    browser = await launchFirefox(executablePath);
    page = await browser.newPage();
    page.on('pageerror', (error) => troubles.push(error.message));
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  afterEach(() => expect(troubles.splice(0)).toEqual([]));

  async function open(objective, goals, width) {
    writeFileSync(join(folder, 'front.html'), sampled(objective, goals, 12).page());
    await page.setViewport({ width, height: 800 });
    await page.goto(pathToFileURL(join(folder, 'front.html')).href);
    await page.$eval('figure', (figure) => figure.scrollIntoView());
  }
  const openPair = (width) => open(({ a }) => ({ values: [a, Math.sqrt(a)] }), ['minimize', 'maximize'], width);
  const shownPoint = () => page.$eval('#inspector', (panel) => /^Point (\d+)/.exec(panel.textContent)?.[1]);
  const centreOf = (point) =>
    page.$eval(`[data-point="${point}"]`, (mark) => {
      const { x, y, width, height } = mark.getBoundingClientRect();
      return [x + width / 2, y + height / 2].map(Math.round);
    });

  test('are pointed at, held, reached by keyboard and let go', async () => {
    await openPair(1100);
    await page.mouse.move(...(await centreOf(11)));
    expect(await shownPoint()).toBe('11');
    await page.mouse.click(...(await centreOf(0)));
    await page.mouse.move(...(await centreOf(11)));
    expect(await shownPoint()).toBe('0');
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
    expect(await shownPoint()).toBe('9');
    await page.keyboard.press('Escape');
    expect(await page.$$('.picked, #inspector *')).toEqual([]);
  });

  test('are clicked at both ends, at the width of a phone', async () => {
    await openPair(375);
    for (const point of ['0', '11']) {
      await page.mouse.click(...(await centreOf(point)));
      expect(await shownPoint()).toBe(point);
    }
  });

  test('are lines with three objectives, and light up in every figure', async () => {
    await open(({ a, b }) => ({ values: [a, b, a + b] }), ['minimize', 'minimize', 'maximize'], 1100);
    const start = await page.$eval('path[data-point="0"]', (path) => {
      const { x, y } = path.getPointAtLength(0).matrixTransform(path.getScreenCTM());
      return [x, y].map(Math.round);
    });
    await page.mouse.move(...start);
    expect(await page.$$eval('.picked', (marks) => marks.map((mark) => mark.dataset.point))).toEqual(
      Array(6).fill('0'),
    );
  });
});
