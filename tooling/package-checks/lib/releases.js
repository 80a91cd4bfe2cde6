import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkPackages } from './linked-project.js';
import { run, temporaryFolder } from './run.js';

const RELEASES = join(import.meta.dirname, '../test/fixtures/releases');

/** A copy of each release's snapshot, as a project in which `@pso/…` is today's build. Call it at the top level. */
export function releases() {
  const commits = readdirSync(RELEASES);
  if (commits.length === 0) throw new Error(`There is no snapshot in ${RELEASES}.`);
  return commits.map((commit) => {
    const project = linkPackages(temporaryFolder());
    cpSync(join(RELEASES, commit), project, { recursive: true });
    return {
      commit,
      project,
      cli: join(project, 'node_modules/@pso/cli/dist/pso.js'),
      /** A file as the release wrote it. */
      stored: (path) => readFileSync(join(RELEASES, commit, path), 'utf8'),
      /** The same file in the project, where today's build may have written to it. */
      current: (path) => readFileSync(join(project, path), 'utf8'),
      /** Runs Node in the project, and parses what it prints. */
      json: async (...args) => JSON.parse((await run(['node', ...args], project)).stdout),
    };
  });
}
