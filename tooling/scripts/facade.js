// The root package is a facade for `npm install git+…`: one package, `pso`, that holds all the published ones.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { entryPoints, publishedPackages } from './workspace.js';

function thirdPartyDependencies() {
  const ranges = {};
  for (const { name: owner, manifest } of publishedPackages()) {
    for (const [name, range] of Object.entries({ ...manifest.peerDependencies, ...manifest.dependencies })) {
      if (name.startsWith('@pso/') || manifest.peerDependenciesMeta?.[name]?.optional) continue;
      if ((ranges[name] ??= range) !== range) {
        throw new Error(`${owner} wants ${name} ${range} and another package ${ranges[name]}. Give them one range.`);
      }
    }
  }
  return Object.fromEntries(Object.entries(ranges).sort(([a], [b]) => a.localeCompare(b, 'en')));
}

function cliManifest() {
  return publishedPackages().find(({ name }) => name === '@pso/cli').manifest;
}

/** The fields of the root package.json that follow from the published packages. */
export function facadeFields() {
  const exports = {};
  for (const { short } of entryPoints()) {
    exports[`./${short}`] = { import: `./dist/${short}.js`, require: `./dist/${short}.cjs` };
  }
  const { version, bin } = cliManifest();
  return {
    version,
    bin: { pso: posix.join('dist/node_modules/@pso/cli', bin.pso) },
    exports: { ...exports, './package.json': './package.json' },
    typesVersions: { '*': { '*': ['./dist/*.d.cts'] } },
    files: ['dist'],
    dependencies: thirdPartyDependencies(),
  };
}

/**
 * Copies the built packages, unchanged, to `dist/node_modules` under `facade`, where they find each other and their
 * worker files as usual. An export may not point into a `node_modules`, so each gets a one-line module that does.
 */
export function gather(facade) {
  const dist = join(facade, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const { name, folder, manifest } of publishedPackages()) {
    for (const file of ['package.json', ...manifest.files].filter((file) => existsSync(join(folder, file)))) {
      cpSync(join(folder, file), join(dist, 'node_modules', name, file), { recursive: true });
    }
  }
  for (const { specifier, short } of entryPoints()) {
    const path = join(dist, short);
    mkdirSync(dirname(path), { recursive: true });
    for (const extension of ['js', 'd.ts', 'd.cts']) {
      writeFileSync(`${path}.${extension}`, `export * from '${specifier}';\n`);
    }
    writeFileSync(`${path}.cjs`, `module.exports = require('${specifier}');\n`);
  }
}
