export const STYLE = `
:root { color-scheme: light; }
body { max-width: 1000px; margin: 0 auto; padding: 24px 20px 80px; color: #222; background: #fff;
  font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
h1 { font-size: 28px; line-height: 1.2; margin: 16px 0 10px; }
h2 { font-size: 20px; margin: 44px 0 10px; padding-bottom: 4px; border-bottom: 1px solid #ddd; }
p { max-width: 78ch; margin: 10px 0; }
a { color: #005a8f; }
nav { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 14px 0; font-size: 14px; }
.warning { background: #fdeedd; }
p.warning { padding: 8px 12px; border-left: 4px solid #d55e00; }
.table { display: inline-block; vertical-align: top; max-width: min(50vw + 480px, 100vw - 56px); margin: 14px min(40px, 4vw) 14px 0; }
.table > div { overflow-x: auto; }
.note { width: 0; min-width: 100%; max-width: none; margin: 6px 0 0; color: #555; font-size: 13px; }
table { border-collapse: collapse; min-width: 260px; font-size: 13.5px; font-variant-numeric: tabular-nums;
  border-bottom: 1.5px solid #222; }
caption { text-align: left; font-weight: 600; font-size: 15px; padding-bottom: 6px; }
th, td { padding: 3px 8px; text-align: left; vertical-align: top; }
th { border-top: 1.5px solid #222; border-bottom: 1px solid #222; font-weight: 600; vertical-align: bottom; }
td { white-space: nowrap; }
td.long { min-width: 26ch; max-width: 60ch; white-space: normal; }
.n { text-align: right; }
tr.first td { border-top: 1px solid #ddd; }
tbody tr:hover { background: #f4f7fa; }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); gap: 22px 28px; }
figure { position: relative; width: fit-content; max-width: 100%; margin: 14px 0; break-inside: avoid; }
.figures figure { width: auto; margin: 0; }
svg { display: block; max-width: 100%; height: auto; }
.figures svg { width: 100%; }
figure button { position: absolute; top: 0; right: 0; opacity: 0; font: inherit; font-size: 12px; cursor: pointer; }
figure:hover button, figure button:focus { opacity: 1; }
details { margin: 10px 0; }
summary { cursor: pointer; font-weight: 600; color: #005a8f; }
details[open] > summary { margin-bottom: 10px; }
pre { padding: 12px; background: #f6f7f8; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere; }
@media print { nav, figure button { display: none; } tr { break-inside: avoid; } }
`;

/** Gives each figure a button that saves it. The page is complete without it. */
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
`;
