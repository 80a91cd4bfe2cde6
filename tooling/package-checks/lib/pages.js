import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace.js';
import { sourceFiles } from './checkout.js';
import { parsePage } from './markdown.js';

const NOT_THE_MANUAL = /\.api\.md$|CHANGELOG\.md$|^\.changeset\/|\/test\//;

/** Every page of the manual, parsed, with its path from the root. */
export function manualPages() {
  return sourceFiles()
    .filter((path) => path.endsWith('.md') && !NOT_THE_MANUAL.test(path))
    .map((path) => ({ path, ...parsePage(readFileSync(join(root, path), 'utf8')) }));
}
