// Compiles the vector kernel and embeds it as a string, so that users install nothing and load no file.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const folder = new URL('../src/swarm/', import.meta.url);
const kernel = (await loadWabt()).parseWat('move.wat', readFileSync(new URL('move.wat', folder)));
kernel.validate();
const binary = Buffer.from(kernel.toBinary({}).buffer).toString('base64');
writeFileSync(new URL('move.generated.ts', folder), `export const MOVE_WASM =\n  '${binary}';\n`);
