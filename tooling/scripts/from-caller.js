// npm runs scripts in the workspace's root, but a user's relative paths mean the folder they typed in.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const program = resolve(process.argv[2]);
process.argv.splice(1, 2, program);
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(program).href);
