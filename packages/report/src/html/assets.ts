export const STYLE = `
:root { color-scheme: light dark; --ink: #222; --paper: #fff; --muted: #59606a; --rule: #dde0e4; --panel: #f5f7f9;
  --link: #005a8f; --warn: #d55e00; --warn-paper: #fdf1e4; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #e3e6ea; --paper: #15181c; --muted: #a0a8b3; --rule: #333941; --panel: #1f242a;
    --link: #6cb8ec; --warn: #f08a3c; --warn-paper: #36281a; }
  svg [fill="#0072b2"] { fill: #4aa3e0; }
  svg [stroke="#0072b2"] { stroke: #4aa3e0; }
}
body { max-width: 1000px; margin: 0 auto; padding: 24px 20px 80px; color: var(--ink); background: var(--paper);
  font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
h1 { font-size: 28px; line-height: 1.2; margin: 16px 0 10px; }
h2 { font-size: 20px; margin: 44px 0 10px; padding-bottom: 4px; border-bottom: 1px solid var(--rule); }
p { max-width: 78ch; margin: 10px 0; }
a { color: var(--link); }
nav { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 14px 0; font-size: 14px; }
.warning { background: var(--warn-paper); }
p.warning { padding: 8px 12px; border-left: 4px solid var(--warn); }
.small { color: var(--muted); font-size: 13px; max-width: 100ch; }
dd { margin: 0; min-width: 0; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 12px; margin: 20px 0; }
.cards div { padding: 12px 14px; border-radius: 8px; background: var(--panel); }
.cards dt, .cards small { display: block; color: var(--muted); font-size: 13px; font-weight: 400; }
.cards dd { font-size: 22px; font-weight: 600; line-height: 1.35; font-variant-numeric: tabular-nums; }
.findings { margin: 20px 0; border-top: 1px solid var(--rule); }
.findings div { display: grid; grid-template-columns: 112px 1fr; padding: 7px 12px; border-bottom: 1px solid var(--rule); }
.findings dt { color: var(--muted); }
.findings b { font-weight: 600; }
.findings .advice { background: var(--warn-paper); box-shadow: inset 3px 0 var(--warn); }
.table { display: inline-block; vertical-align: top; max-width: min(50vw + 480px, 100vw - 56px); margin: 14px min(40px, 4vw) 14px 0; }
.table > div { overflow-x: auto; }
.note { width: 0; min-width: 100%; max-width: none; margin: 6px 0 0; color: var(--muted); font-size: 13px; }
table { border-collapse: collapse; min-width: 260px; font-size: 13.5px; font-variant-numeric: tabular-nums;
  border-bottom: 1.5px solid var(--ink); }
caption { text-align: left; font-weight: 600; font-size: 15px; padding-bottom: 6px; }
th, td { padding: 3px 8px; text-align: left; vertical-align: top; }
th { border-top: 1.5px solid var(--ink); border-bottom: 1px solid var(--ink); font-weight: 600; vertical-align: bottom; }
td { white-space: nowrap; }
td.long { min-width: 26ch; max-width: 60ch; white-space: normal; }
.n { text-align: right; }
tr.first td { border-top: 1px solid var(--rule); }
tbody tr:hover { background: var(--panel); }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); gap: 22px 28px; margin: 16px 0; }
figure { position: relative; width: fit-content; max-width: 100%; margin: 14px 0; overflow-x: auto; break-inside: avoid; }
.figures figure { width: auto; margin: 0; }
svg { display: block; max-width: 100%; height: auto; color: var(--ink); }
.figures svg { width: 100%; max-width: 560px; }
/* An enlarged figure keeps text of the page's size. */
@media (min-width: 700px) {
  :is(main, section) > figure svg[style*="--span"] { width: calc(var(--span) * 700px); font-size: max(8.5px, min(12px, var(--span) * 6px)); }
  .figures svg[style*="--span"] { font-size: 11px; }
}
figure button { position: absolute; top: 0; right: 0; opacity: 0; font: inherit; font-size: 12px; cursor: pointer; }
figure:hover button, figure button:focus { opacity: 1; }
details { margin: 10px 0; }
summary { cursor: pointer; font-weight: 600; color: var(--link); }
details[open] > summary { margin-bottom: 10px; }
pre { padding: 12px; background: var(--panel); font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere; }
/* An invisible button would take the taps that are meant for the figure. */
@media (hover: none), (max-width: 520px) {
  figure button { position: sticky; left: 0; opacity: 1; padding: 4px; border: 0; background: none; color: var(--link); }
}
@media (max-width: 520px) {
  body { padding-inline: 12px; }
  h1 { font-size: 22px; }
  .cards dd { font-size: 18px; }
  .findings div { display: block; }
  .findings dt { font-size: 13px; }
  figure { width: auto; }
  figure svg { min-width: calc(var(--span) * 100%); }
  .table { display: block; max-width: none; margin-right: 0; }
  table { width: 100%; font-size: 12px; }
  th, td { padding: 3px 4px; }
  td.long { min-width: 16ch; }
  .stacked, .stacked caption, .stacked tbody { display: block; }
  .stacked thead, .stacked td:empty { display: none; }
  .stacked tr { display: flex; flex-wrap: wrap; gap: 0 8px; padding: 4px 0; border-top: 1px solid var(--rule); }
  .stacked tr td { min-width: 0; border: 0; text-align: left; white-space: normal; overflow-wrap: anywhere; }
  .stacked td:first-child { width: 100%; font-weight: 600; }
  .stacked td::before { content: attr(data-heading); display: block; color: var(--muted); font-weight: 400; }
}
@media print { nav, figure button { display: none; } tr { break-inside: avoid; } }
`;

/**
 * Gives each figure a button that saves it. On a phone, it sets a table that is too wide as a block for each row. The
 * page is complete without it.
 */
export const SCRIPT = `
for (const figure of document.querySelectorAll('figure')) {
  const button = figure.appendChild(document.createElement('button'));
  button.textContent = 'Save SVG';
  button.onclick = () => {
    const svg = new XMLSerializer().serializeToString(figure.querySelector('svg'));
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    link.download = figure.ariaLabel + '.svg';
    link.click();
  };
}

const phone = matchMedia('(max-width: 520px)');
function stackWideTables() {
  if (!phone.matches) return;
  for (const table of document.querySelectorAll('table:not(.stacked)')) {
    if (table.offsetWidth <= table.parentNode.offsetWidth) continue;
    const headings = table.tHead.rows[0].cells;
    for (const cell of table.querySelectorAll('td')) cell.dataset.heading = headings[cell.cellIndex].textContent;
    table.classList.add('stacked');
  }
}
stackWideTables();
phone.onchange = stackWideTables;
addEventListener('toggle', stackWideTables, true);
`;

/** A longer delay would overflow a timer, which then fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** A reload keeps the reader's place on the page. */
export const reloadScript = (seconds: number) =>
  `setTimeout(() => location.reload(), ${Math.min(MAX_DELAY_MS, Math.ceil(1000 * seconds))});\n`;
