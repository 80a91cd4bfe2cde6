// Brings the root package.json, and with it the lockfile, in step with the published packages.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { facadeFields } from './facade.js';
import { pnpm } from './pnpm.js';
import { readManifest, root } from './workspace.js';

const manifest = { ...readManifest(root), ...facadeFields() };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
pnpm(['install', '--no-frozen-lockfile']);
