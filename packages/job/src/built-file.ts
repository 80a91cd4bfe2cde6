/** The module that a study's threads load. A thread cannot load TypeScript, so the source uses the built file too. */
export const studyPartsUrl = () =>
  new URL(`${import.meta.url.endsWith('.ts') ? '../dist' : '.'}/study-parts.js`, import.meta.url).href;
