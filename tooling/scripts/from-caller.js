// npm runs scripts in the workspace's root, but a user's relative paths mean the folder they typed in.
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { pathToFileURL } from 'node:url';

// Node undoes what nohup does to SIGHUP, so a program whose output goes to no terminal must ignore it anew.
if (![1, 2].some(isatty)) process.on('SIGHUP', () => {});

const program = resolve(process.argv[2]);
process.argv.splice(1, 2, program);
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(program).href);
