/** An entry point that a thread loads. A thread cannot load TypeScript, so the source uses the built file too. */
export const builtFile = (name: 'thread' | 'study-parts') =>
  new URL(`${import.meta.url.endsWith('.ts') ? '../dist' : '.'}/${name}.js`, import.meta.url);
