import { toMarkdown } from '@pso/report';
import type { Scale } from './experiments.js';
import { describeRun } from './report.js';
import type { Findings } from './run.js';
import { outcomeTables } from './tables.js';

/** The pieces of Markdown that sum up a run, by name. */
export function markdownPieces(findings: Findings, scale: Scale): Record<string, string> {
  const tables = Object.entries(outcomeTables(findings)).map(([name, table]) => [name, toMarkdown(table)] as const);
  return { run: `${describeRun(findings, scale)}\n`, ...Object.fromEntries(tables) };
}

/** Replaces what stands between each `<!-- figures: NAME -->` and the next `<!-- end -->`. */
export function withPieces(page: string, pieces: Record<string, string>): string {
  return page.replace(
    /(<!-- figures: (\w+) -->)[^]*?(<!-- end -->)/g,
    (old, start: string, name: string, end: string) =>
      Object.hasOwn(pieces, name) ? `${start}\n\n${pieces[name]}\n${end}` : old,
  );
}
