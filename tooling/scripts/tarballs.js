import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm } from './pnpm.js';
import { publishedPackages } from './workspace.js';

export function tarballOf({ name, version }, destination) {
  return join(destination, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
}

/** Packs every published package as it is built now, and returns the tarballs' paths. */
export function packTarballs(destination) {
  const packages = publishedPackages();
  mkdirSync(destination, { recursive: true });
  const filters = packages.map(({ name }) => `--filter=${name}`);
  pnpm([...filters, 'pack', '--pack-destination', destination], { stdio: ['ignore', 'ignore', 2] });
  return packages.map(({ manifest }) => tarballOf(manifest, destination));
}
