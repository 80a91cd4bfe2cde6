/** These would have a runner's process run this one's script or tests, or take its debugger's port. */
const NOT_INHERITED = /^(-[ep]+|--(eval|print|input-type|test|watch|inspect)(-[\w-]+)?)(=|$)/;

/** The flags of a runner's process: this one's, such as its loaders, and the limit on its heap. */
export function nodeFlags(maxMemoryMb: number | undefined): string[] {
  const flags: string[] = [];
  let isInherited = true;
  for (const word of process.execArgv) {
    // Any other word is the value of the flag before it.
    if (word.startsWith('-')) isInherited = !NOT_INHERITED.test(word);
    if (isInherited) flags.push(word);
  }
  // The last flag overrules both the earlier ones and NODE_OPTIONS.
  return maxMemoryMb ? [...flags, `--max-old-space-size=${maxMemoryMb}`] : flags;
}
