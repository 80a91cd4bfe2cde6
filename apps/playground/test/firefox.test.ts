import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { findFirefox, launchFirefox } from '../../../packages/report/test/browsers.js';

const executablePath = findFirefox('The playground’s');

describe.skipIf(!executablePath)('the built page in Firefox', () => {
  let server, browser, page;
  const troubles = [];

  beforeAll(async () => {
    const root = join(import.meta.dirname, '..');
    server = await preview({ root, preview: { port: 0, open: false }, logLevel: 'silent' });
    // With reduced motion the page waits for Play, so that nothing here depends on the clock.
    browser = await launchFirefox(executablePath, { 'ui.prefersReducedMotion': 1 });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  afterEach(async () => {
    await page.close();
    expect(troubles.splice(0)).toEqual([]);
  });

  async function open(fragment = '') {
    page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    await page.goto(server.resolvedUrls.local[0] + fragment);
  }

  const text = (selector) => page.$eval(selector, (element) => element.textContent);
  const eventually = (read) => expect.poll(read, { timeout: 60_000 });
  const coloursOf = (selector) =>
    page.$eval(selector, (canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });

  async function type(selector, typed) {
    await page.$eval(selector, (input) => (input.focus(), input.select()));
    await page.keyboard.type(typed);
    await page.keyboard.press('Enter');
  }

  async function finish() {
    await page.waitForSelector('#stage[data-state=recorded]');
    await page.focus('#timeline');
    await page.keyboard.press('End');
    await eventually(() => text('#play')).toBe('Replay');
  }

  test('it solves a typed formula, draws it, and keeps it over a reload', async () => {
    await open();
    await page.select('#problem', 'formula');
    await type('#formula', '(x-1)^2 + (y-2)^2');
    await finish();
    expect(await text('#method-b .position')).toBe('Best at (1, 2)');
    for (const canvas of ['.map canvas', '#chart canvas']) expect(await coloursOf(canvas)).toBeGreaterThan(20);
    await page.select('#problem', 'sphere');
    await page.reload();
    expect(await page.$eval('#formula', (input) => input.value)).toBe('(x-1)^2 + (y-2)^2');
  });

  test('a wrong formula or bound marks its field, and greys out the run', async () => {
    await open('#problem=formula&formula=xy&budget=200');
    await eventually(() => text('#formula-error')).toContain('x*y');
    await type('#formula', 'x*y');
    await finish();
    await type('#x-lower', '9');
    await page.waitForSelector('#stage[data-state=stale]');
    expect(await page.$$eval('[aria-invalid=true]', (inputs) => inputs.map(({ id }) => id))).toEqual([
      'x-lower',
      'x-upper',
    ]);
  });

  test('it draws two fronts', async () => {
    await open('#problem=binh-korn&budget=200&a=smpso&b=smpso');
    await finish();
    expect(Number(await text('#method-a .best b'))).toBeGreaterThan(0.5);
    expect(await coloursOf('#front-plot canvas')).toBeGreaterThan(20);
  });
});
