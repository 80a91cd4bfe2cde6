import { spawnSync } from 'node:child_process';
import { readManifest, root } from './workspace.js';

// What npm was told about its own job, such as `--global`, is not meant for the npx and pnpm that a script starts.
const NOT_INHERITED = /^npm_config_(global|location|dry_run|json|omit|production|workspaces?|package|call)$/i;

/** Runs the workspace's own pnpm through npx, by default with its output on stderr, and exits if it fails. */
export function pnpm(args, { env = {}, stdio = ['ignore', 2, 2] } = {}) {
  const shell = process.platform === 'win32';
  const words = ['--yes', readManifest(root).packageManager, ...args];
  const { status, error } = spawnSync('npx', shell ? words.map((word) => `"${word}"`) : words, {
    cwd: root,
    stdio,
    shell,
    env: {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))),
      // The root .npmrc would silence npx's own errors.
      npm_config_loglevel: 'warn',
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
      ...env,
    },
  });
  if (status === 0) return;
  console.error(`\n\`pnpm ${args.join(' ')}\` failed${error ? `: ${error.message}` : '; the cause is above'}.`);
  process.exit(status ?? 1);
}
