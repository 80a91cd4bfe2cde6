/** An entry point for a process or a thread. Those cannot load TypeScript, so the source uses the built file too. */
export function builtFile(name: 'host' | 'worker'): URL {
  const folder = import.meta.url.endsWith('.ts') ? '../../dist/node' : '.';
  return new URL(`${folder}/${name}.js`, import.meta.url);
}
