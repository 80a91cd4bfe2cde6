/** A script that is built beside pso.js. No thread or process can load TypeScript, so the source uses that file too. */
export const builtFile = (name: 'thread' | 'host') =>
  new URL(`${import.meta.url.endsWith('.ts') ? '../../dist/' : ''}${name}.js`, import.meta.url);
