import { expect, test } from 'vitest';
import { sourceFiles } from '../lib/checkout.js';
import { brokenLinks, registryCommands } from '../lib/links.js';
import { manualPages } from '../lib/pages.js';

const pages = manualPages();
const files = sourceFiles();

for (const page of pages) {
  test(`${page.path} links to what exists, and installs no stranger’s package`, () => {
    expect.soft(brokenLinks(page, pages, files)).toEqual([]);
    expect(page.blocks.flatMap(({ code }) => registryCommands(code))).toEqual([]);
  });
}
