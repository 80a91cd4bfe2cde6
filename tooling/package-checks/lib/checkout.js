import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace.js';
import { run } from './run.js';

/** The files that a commit of the work tree would hold, relative to the root. */
export function sourceFiles() {
  const list = ['-c', `safe.directory=${root}`, 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const names = execFileSync('git', list, { cwd: root, encoding: 'utf8' }).split('\0');
  return names.filter((name) => name && existsSync(join(root, name)));
}

/** Makes `folder` a new repository that holds the work tree as it is now, uncommitted changes included. */
export async function snapshot(folder) {
  for (const name of sourceFiles()) cpSync(join(root, name), join(folder, name));
  await run(['git', 'init', '--initial-branch=main'], folder);
  await run(['git', 'add', '.'], folder);
  const author = ['-c', 'user.name=check', '-c', 'user.email=check@example.invalid', '-c', 'commit.gpgsign=false'];
  await run(['git', ...author, 'commit', '--quiet', '-m', 'Snapshot'], folder);
  return folder;
}
