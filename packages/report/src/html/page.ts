import { refuseExtraArguments } from '@pso/core';
import type { Figure } from '../figures/draw.js';
import { continuedRows, numericColumns, styled, textOf, type Cell, type Table } from '../tables/table.js';
import { reloadScript, SCRIPT, STYLE } from './assets.js';
import { INSPECTOR_SCRIPT, INSPECTOR_STYLE } from './inspector.js';

/** A part of a page: a paragraph, a table, a figure, a grid of figures, a warning, a listing, or a part that folds. */
export type Block =
  | string
  | Table
  | Figure
  | { /** Figures side by side. */ figures: readonly Figure[] }
  | { /** A paragraph that stands out. */ warning: string }
  | { /** A listing. */ code: string }
  | { /** The line that shows while it is folded. */ folded: string; /** What it holds. */ blocks: readonly Block[] };

/** A titled part of a page, which the page's contents link to. */
export interface Section {
  /** The heading. */
  title: string;
  /** What it holds. */
  blocks: readonly Block[];
}

/** A report. Every text in it is shown as text, never as markup. */
export interface Page extends Section {
  /** What follows the opening `blocks`. */
  sections: readonly Section[];
}

/** A headline figure. */
export interface Card {
  label: string;
  value: string;
  detail?: string;
}

/** A finding in a line. One with advice stands out. */
export interface Statement {
  topic: string;
  text: string;
  advice?: string;
}

/** A row for each point that the figures link to. The page's script shows the row of the one that is pointed at. */
export interface PointList {
  /** The line that shows while it is folded. */
  summary: string;
  table: Table;
  /** A name for each run of columns, with its length. */
  groups: readonly (readonly [name: string, columns: number])[];
  /** The row that the keyboard starts from. */
  start: number;
}

/** The blocks of our own reports. */
export type RichBlock =
  | Block
  | { cards: readonly Card[] }
  | { statements: readonly Statement[] }
  | { points: PointList }
  | { /** Small print, on how to read what is above it. */ note: string };

export interface RichSection {
  title: string;
  blocks: readonly RichBlock[];
}

export interface RichPage extends RichSection {
  sections: readonly RichSection[];
  /** Makes an open page load its file again at this interval. */
  reloadSeconds?: number;
}

/** A page's opening blocks and its sections. */
export type Content = Omit<RichPage, 'title'>;

/** A cell with more letters than this may wrap. */
const LONG_TEXT = 32;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text: string) => text.replace(/[&<>"]/g, (symbol) => ENTITIES[symbol]);

function renderCell(cell: Cell, isNumeric: boolean): string {
  const { value, mark } = styled(cell);
  const text = typeof value === 'number' ? textOf(cell).replaceAll('-', '−') : escape(textOf(cell));
  const classes = [isNumeric && 'n', textOf(cell).length > LONG_TEXT && 'long', mark === 'warning' && mark]
    .filter(Boolean)
    .join(' ');
  const content = mark === 'best' ? `<b>${text}</b>` : mark ? `${text}&nbsp;†` : text;
  return `<td${classes && ` class="${classes}"`}>${content}</td>`;
}

function renderTable(table: Table): string {
  const [numeric, continued] = [numericColumns(table), continuedRows(table)];
  const isGrouped = continued.includes(true);
  const headings = table.columns.map(
    (name, k) => `<th scope="col"${numeric[k] ? ' class="n"' : ''}>${escape(name)}</th>`,
  );
  const rows = table.rows.map((row, i) => {
    const cells = row.map((cell, k) => renderCell(k === 0 && continued[i] ? '' : cell, numeric[k]));
    return `<tr${isGrouped && i > 0 && !continued[i] ? ' class="first"' : ''}>${cells.join('')}</tr>\n`;
  });
  return (
    `<div class="table"><div><table><caption>${escape(table.title)}</caption>` +
    `<thead><tr>${headings.join('')}</tr></thead><tbody>\n${rows.join('')}</tbody></table></div>` +
    `${table.note ? `<p class="note">${escape(table.note)}</p>` : ''}</div>`
  );
}

function renderCard({ label, value, detail }: Card): string {
  const small = detail ? `<small>${escape(detail)}</small>` : '';
  return `<div><dt>${escape(label)}</dt><dd>${escape(value)}${small}</dd></div>`;
}

function renderStatement({ topic, text, advice }: Statement): string {
  const content = escape(text) + (advice ? ` <b>${escape(advice)}</b>` : '');
  return `<div${advice ? ' class="advice"' : ''}><dt>${escape(topic)}</dt><dd>${content}</dd></div>`;
}

function renderPoints({ summary, table, groups, start }: PointList): string {
  const data = `data-groups="${escape(JSON.stringify(groups))}" data-start="${start}"`;
  return `<details id="points" ${data}><summary>${escape(summary)}</summary>${renderTable(table)}</details>`;
}

function renderBlock(block: RichBlock): string {
  if (typeof block === 'string') return `<p>${escape(block)}</p>`;
  if ('rows' in block) return renderTable(block);
  if ('svg' in block) return `<figure aria-label="${escape(block.title)}">${block.svg}</figure>`;
  if ('figures' in block) return `<div class="figures">${renderBlocks(block.figures)}</div>`;
  if ('warning' in block) return `<p class="warning">${escape(block.warning)}</p>`;
  if ('code' in block) return `<pre>${escape(block.code)}</pre>`;
  if ('cards' in block) return `<dl class="cards">${block.cards.map(renderCard).join('')}</dl>`;
  if ('statements' in block) return `<dl class="findings">${block.statements.map(renderStatement).join('')}</dl>`;
  if ('points' in block) return renderPoints(block.points);
  if ('note' in block) return `<p class="small">${escape(block.note)}</p>`;
  return `<details><summary>${escape(block.folded)}</summary>${renderBlocks(block.blocks)}</details>`;
}

const renderBlocks = (blocks: readonly RichBlock[]) => blocks.map(renderBlock).join('\n');

/** One HTML file that needs no other, and no network. */
export function renderPage(page: Page): string {
  refuseExtraArguments('renderPage', arguments, 1);
  return renderRichPage({ title: page.title, blocks: page.blocks, sections: page.sections });
}

export function renderRichPage({ title, blocks, sections, reloadSeconds }: RichPage): string {
  const links = sections.map((section, i) => `<a href="#section-${i + 1}">${escape(section.title)}</a>`);
  const parts = sections.map(
    (section, i) =>
      `<section id="section-${i + 1}"><h2>${escape(section.title)}</h2>\n${renderBlocks(section.blocks)}</section>`,
  );
  const hasPoints = sections.some((section) =>
    section.blocks.some((block) => block instanceof Object && 'points' in block),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${escape(title)}</title>
<style>${STYLE}${hasPoints ? INSPECTOR_STYLE : ''}</style>
</head>
<body>
<main>
<h1>${escape(title)}</h1>
${renderBlocks(blocks)}
<nav>${links.join('')}</nav>
${parts.join('\n')}
</main>
<script>${SCRIPT}${hasPoints ? INSPECTOR_SCRIPT : ''}${reloadSeconds ? reloadScript(reloadSeconds) : ''}</script>
</body>
</html>
`;
}
