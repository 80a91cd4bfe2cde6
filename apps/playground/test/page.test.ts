import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { findChromium, QUIET_ARGS } from '../../../packages/report/test/browsers.js';
import { digitsToTellApart, formatValue } from '../src/view/format.js';
import { runCode } from './run-code.js';

const executablePath = findChromium('The playground’s');

describe.skipIf(!executablePath)('the built page in Chromium', () => {
  let server, browser, context, page, troubles;

  beforeAll(async () => {
    server = await preview({
      root: join(import.meta.dirname, '..'),
      preview: { port: 0, open: false },
      logLevel: 'silent',
    });
    browser = await chromium.launch({ executablePath, args: QUIET_ARGS });
    context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  afterEach(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });

  /** With reduced motion the page waits for Play, so that nothing here depends on the clock. */
  async function open(fragment = '', { reducedMotion = 'reduce', viewport, script } = {}) {
    const [address] = server.resolvedUrls.local;
    page = await context.newPage();
    await page.emulateMedia({ reducedMotion });
    if (viewport) await page.setViewportSize(viewport);
    if (script) await page.addInitScript(script);
    page.setDefaultTimeout(60_000);
    troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('request', (request) => request.url().startsWith(address) || troubles.push(request.url()));
    await page.goto(address + fragment);
  }

  const text = (selector) => page.locator(selector).textContent();
  const eventually = (read) => expect.poll(read, { timeout: 60_000 });
  const recorded = () => page.locator('#stage[data-state=recorded]').waitFor();
  const spent = async () => Number(await page.inputValue('#timeline'));
  const picture = (selector) => page.locator(selector).evaluate((canvas) => canvas.toDataURL());
  const formulaLink = (formula, rest = '') => `#problem=formula&formula=${encodeURIComponent(formula)}${rest}`;

  async function finish() {
    await recorded();
    await page.press('#timeline', 'End');
    await eventually(() => text('#play')).toBe('Replay');
    return page.locator('.best b').allTextContents();
  }

  test('it plays by itself, pauses, steps, restarts and plays to the end', async () => {
    await open('#budget=10000', { reducedMotion: 'no-preference' });
    await eventually(spent).toBeGreaterThan(0);
    await recorded();
    await page.click('#play');
    await eventually(() => text('#play')).toBe('Play');
    const pausedAt = await spent();
    const chart = await picture('#chart canvas');
    await page.click('#step');
    await eventually(spent).toBe(20 * Math.floor(pausedAt / 20) + 20);
    await page.click('#restart');
    await eventually(spent).toBe(0);
    await page.fill('#timeline', '9000');
    await eventually(() => text('#spent')).toContain('9,000 of');
    await page.selectOption('#speed', '2000');
    await page.click('#play');
    await eventually(() => text('#verdict')).toContain('After 10,000 evaluations each');
    expect(await picture('#chart canvas')).not.toBe(chart);
  });

  test('a composed search shows in the legend, the code and, in its own colour, the map', async () => {
    await open('#a=&b=&budget=200');
    await page.locator('#method-b').getByLabel('CLUS', { exact: true }).check();
    await finish();
    expect(await page.locator('.legend li').allTextContents()).toEqual(['Swarm 200', 'Swarm 60', 'CLUS 140']);
    expect(await page.inputValue('#method-b .preset')).toBe('Custom');
    expect(await text('#code')).toContain('const b = run(clus());');
    const orangePixels = await page.locator('.map canvas').evaluateAll((canvases) =>
      canvases.map((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((red, i) => i % 4 === 0 && red === 0xe6 && data[i + 1] === 0x9f).length;
      }),
    );
    expect(orangePixels[0]).toBe(0);
    expect(orangePixels[1]).toBeGreaterThan(50);
  });

  test('the copied link restores the run, and the copied code repeats it in Node', async () => {
    await open('#shift=0&budget=500');
    await page.selectOption('#problem', 'formula');
    // Only + − and ×, which every JavaScript engine rounds alike.
    await page.fill('#formula', '(x - 1) * (x - 1) + (y + x) * (y + x)');
    await page.fill('#x-lower', '-2.5');
    await page.fill('#seed', '42');
    await page.selectOption('#budget', '200');
    await page.selectOption('#method-b .preset', 'LDIW-PSO');
    await page.selectOption('#method-b [data-role=topology]', 'ring');
    const values = await finish();
    const copy = async (button) => {
      await page.click(button);
      await eventually(() => text(button)).toBe('Copied');
      return page.evaluate('navigator.clipboard.readText()');
    };
    const [code, link] = [await copy('#copy-code'), await copy('#copy-link')];
    expect(code).toMatch(/-2\.5[^]*seed: 42[^]*linearDecreasing\(\), ring\(\)/);
    const repeated = runCode(code).map(([value]) => value);
    expect(repeated.map((value) => formatValue(value, digitsToTellApart(repeated)))).toEqual(values);
    expect(page.url()).toBe(link);

    await page.goto('about:blank');
    await page.goto(link);
    expect(await finish()).toEqual(values);
    expect(await text('#code')).toBe(code);
    expect(await page.inputValue('#method-b [data-role=topology]')).toBe('ring');
  });

  test('two formulas get a front that forms, and an error at the one that is wrong', async () => {
    await open('#problem=formulas&f=x&g=sinn(y)&budget=200');
    await eventually(() => page.getAttribute('#formula-g', 'aria-invalid')).toBe('true');
    await page.fill('#formula-g', 'y^2 - x');
    await page.selectOption('#method-b .front-method', 'smpso');
    await recorded();
    await page.click('#step');
    await eventually(spent).toBe(20);
    const [early, plot] = [Number(await text('#method-a .best b')), await picture('#front-plot canvas')];
    const [a, b] = await finish();
    expect(Number(a)).toBeGreaterThan(early);
    expect(b).toBe(a);
    expect(await page.innerText('#method-a .best')).toContain('higher is better');
    expect(await picture('#front-plot canvas')).not.toBe(plot);
    expect(await page.locator('#chart:visible, #shift:visible, .composer:visible').count()).toBe(0);
  });

  test('the switch moves the optimum', async () => {
    await open('#problem=step&a=&b=&shift=0');
    const distance = async () => {
      await finish();
      const [, x, y] = (await text('#method-a .position')).replaceAll('−', '-').match(/\((.*), (.*)\)/);
      return Math.max(Math.abs(x), Math.abs(y));
    };
    expect(await distance()).toBeLessThanOrEqual(0.5);
    await page.check('#shift');
    expect(await distance()).toBeGreaterThan(0.5);
  });

  test('a bad formula, bound or seed gets its error in place, until it is mended', async () => {
    await open(formulaLink('x + y', '&budget=500'));
    await page.fill('#formula', 'x + sinn(y)');
    await eventually(() => text('#formula-error')).toContain('Unknown function "sinn"');
    expect(await text('#formula-error mark')).toBe('s');
    expect(await page.getAttribute('#formula', 'aria-invalid')).toBe('true');
    await page.fill('#formula', 'abs(x) + 7');
    await eventually(() => text('#formula-error')).toBe('');
    expect((await finish()).map(Math.round)).toEqual([7, 7]);

    await page.fill('#y-upper', '-9');
    await eventually(() => text('#bounds-error')).toContain('lower bound of y (-5) must be below');
    const invalid = () => page.locator('[aria-invalid=true]').evaluateAll((inputs) => inputs.map(({ id }) => id));
    expect(await invalid()).toEqual(['y-lower', 'y-upper']);
    await page.selectOption('#budget', '200');
    expect(await page.getAttribute('#stage', 'data-state')).toBe('stale');
    await page.fill('#y-upper', 'nine');
    await eventually(invalid).toEqual(['y-upper']);
    await page.selectOption('#problem', 'sphere');
    await recorded();
    await page.fill('#seed', 'one');
    await eventually(() => text('#seed-error')).toContain('whole number');
    expect(await page.getAttribute('#stage', 'data-state')).toBe('stale');
    await page.click('#new-seed');
    await recorded();
  });

  test('a formula that is typed on a fresh page is not shifted, and outlasts another problem and a reload', async () => {
    await open();
    await page.selectOption('#problem', 'formula');
    await page.fill('#formula', '(x-1)^2 + (y-2)^2');
    await page.press('#formula', 'Enter');
    await finish();
    expect(await text('#method-b .position')).toBe('Best at (1, 2)');
    expect(await page.isVisible('#shift')).toBe(false);
    await page.selectOption('#problem', 'sphere');
    await page.reload();
    expect(await page.inputValue('#formula')).toBe('(x-1)^2 + (y-2)^2');
  });

  test('it gives the digits that a range needs, and those that put one method ahead', async () => {
    await open(formulaLink('1e6 + (x-1000.25)^2 + (y-2000.5)^2', '&x=990:1010&y=1990:2010&a=&b=bfgs&budget=200'));
    const [a, b] = await finish();
    expect(await text('#verdict')).toContain('B is ahead');
    expect(Number(a)).toBeGreaterThan(Number(b));
    const [x, y] = (await text('#method-b .position')).match(/[\d.]+/g).map(Number);
    expect(Math.hypot(x - 1000.25, y - 2000.5)).toBeLessThan(0.01);
  });

  test('a paused run keeps its place, or its end, when a setting changes', async () => {
    await open('#a=&b=&budget=200');
    await finish();
    await page.selectOption('#budget', '500');
    await eventually(() => text('#verdict')).toContain('After 500 evaluations');
    await page.fill('#timeline', '100');
    await page.selectOption('#budget', '1000');
    await eventually(() => text('#spent')).toBe('100 of 1,000 evaluations');
  });

  test('a formula that has no value anywhere says so', async () => {
    await open(formulaLink('sqrt(-1 - x^2)', '&budget=200'));
    expect(await finish()).toEqual(['–', '–']);
    expect(await text('#verdict')).toContain('no point has had a value');
  });

  test('a tampered link stays text, and the page goes on working', async () => {
    const markup = '<img src=x onerror="ran=1">';
    await open(formulaLink(`globalThis.ran = 1; ${markup}`, `&a=${encodeURIComponent('<b>ran</b>')}&budget=1e12`));
    await eventually(() => text('#formula-error')).toContain('at character');
    expect(await text('#notice')).toMatch(/no budget “1e12”.*no plugin “<b>ran<\/b>”/);
    expect(await page.inputValue('#formula')).toContain(markup);
    expect(await page.locator('main img, #notice *').count()).toBe(0);
    for (const scope of [page, ...page.workers()]) expect(await scope.evaluate('typeof ran')).toBe('undefined');

    await page.goto(page.url().replace(/#.*/, '#problem=booth&budget=200'));
    await eventually(() => text('#code')).toContain("getProblem('booth', 2)");
    expect(await text('#notice')).toBe('');
    await finish();
  });

  test('the objective never runs on the page’s thread, and a change ends a busy worker', async () => {
    const script = 'Math.asinh = () => { throw new Error("The page evaluated the formula."); }';
    await open(formulaLink(`${'asinh(x*y)+'.repeat(180)}0`, '&budget=10000'), { script });
    await eventually(() => text('#code')).toContain('asinh');
    const busy = page.workers().at(-1);
    await page.click('#step');
    await page.selectOption('#problem', 'sphere');
    await eventually(() => page.workers().includes(busy)).toBe(false);
    await eventually(() => text('#code')).toContain('sphere');
  });

  test('it works by keyboard alone', async () => {
    await open('#a=&b=&shift=0');
    await recorded();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
    await eventually(spent).toBe(40);
    for (const label of ['Pause', 'Play']) {
      await page.keyboard.press('Space');
      await eventually(() => text('#play')).toBe(label);
    }

    const stops = await page.locator(':is(button, input, select, summary, pre):visible').all();
    expect(stops.length).toBeGreaterThan(30);
    for (const stop of stops) {
      await page.keyboard.press('Tab');
      const name = await stop.evaluate(
        (control) =>
          control.matches(':focus-visible') &&
          (control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent),
      );
      expect(name).toMatch(/\w/);
    }
    await page.press('#shift', 'Space');
    await page.press('#method-a [value=bfgs]', 'Space');
    await eventually(() => text('#code')).toMatch(/shifted\([^]*run\(bfgs\(\)\)/);
  });

  test('it fits a phone, with the maps side by side', async () => {
    await open(formulaLink('x^2 + y^2', '&budget=10000&a=golden-section+coordinate-search'), {
      viewport: { width: 320, height: 640 },
    });
    await finish();
    await page.click('#method-a summary');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
    const [a, b] = await Promise.all((await page.locator('.map canvas').all()).map((map) => map.boundingBox()));
    expect(a.y).toBe(b.y);
    expect(a.width).toBeGreaterThan(130);
    await page.selectOption('#problem', 'zdt3');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  });
});
