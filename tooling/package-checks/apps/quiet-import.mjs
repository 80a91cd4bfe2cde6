// node quiet-import.mjs import|require SPECIFIER: fails if loading the module leaves a trace.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';

const [how, specifier] = process.argv.slice(2);

// Node makes some of its own symbol-keyed globals and its standard streams on first use.
void [process.stdout, process.stderr];

async function traces() {
  await setImmediate();
  return {
    globals: Object.getOwnPropertyNames(globalThis),
    prototypes: [Object, Array, Function, String, Number, Promise].map(({ prototype }) => Reflect.ownKeys(prototype)),
    listeners: process.eventNames().map((name) => [name, process.listenerCount(name)]),
    handles: process.getActiveResourcesInfo().filter((kind) => !/^(FSReq|CloseReq)/.test(kind)),
    environment: Object.keys(process.env),
    files: readdirSync('.'),
  };
}

const before = await traces();
const exported = how === 'import' ? await import(specifier) : createRequire(import.meta.url)(specifier);
assert.deepEqual(await traces(), before);
console.log(JSON.stringify(Object.keys(exported).sort()));
