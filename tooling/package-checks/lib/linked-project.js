import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { publishedPackages, readManifest, root } from '../../scripts/workspace.js';
import { writeFiles } from './run.js';

/** Makes `folder` an ESM project in which the built packages, their dependencies, vitest and Node's types resolve. */
export function linkPackages(folder) {
  const others = [...Object.keys(readManifest(root).dependencies), '@types/node', 'vitest'];
  const links = [
    ...publishedPackages(),
    ...others.map((name) => ({ name, folder: realpathSync(join(root, 'node_modules', name)) })),
  ];
  for (const { name, folder: target } of links) {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, 'junction');
  }
  return writeFiles(folder, { 'package.json': { private: true, type: 'module' } });
}
