// Links the figures of a front. Without it, the page's table of points holds all that it shows.

export const INSPECTOR_STYLE = `
body { padding-bottom: 45vh; }
html { scroll-padding-bottom: 30vh; }
figure[tabindex] svg { cursor: crosshair; }
figure:focus-visible { outline: 2px solid var(--link); outline-offset: 4px; }
svg .picked { stroke: var(--warn); stroke-opacity: 1; stroke-width: 3.5px; }
svg circle.picked { r: 5px; fill: var(--warn); fill-opacity: 1; }
#inspector { position: fixed; inset: auto 0 0; max-height: 40vh; overflow-y: auto; font-size: 13.5px;
  background: var(--panel); font-variant-numeric: tabular-nums; }
#inspector:not(:empty) { padding: 8px max(20px, 50vw - 500px); border-top: 2px solid var(--warn); }
#inspector p { margin: 0 0 2px; max-width: none; font-weight: 600; }
#inspector small { margin-left: 12px; color: var(--muted); font-weight: 400; }
#inspector dl { display: flex; flex-wrap: wrap; gap: 0 18px; margin: 2px 0; padding-left: 86px; }
#inspector dl::before { content: attr(aria-label); width: 68px; margin-left: -86px; white-space: nowrap; color: var(--muted); }
#inspector dt, #inspector dd { display: inline; overflow-wrap: anywhere; }
#inspector dd { margin-left: 6px; font-weight: 600; }
@media print { #inspector { display: none; } body { padding-bottom: 0; } }
`;

export const INSPECTOR_SCRIPT = `
const REACH_PIXELS = 24;
const list = document.getElementById('points');
const table = list.querySelector('table');
const add = (parent, tag, text = '') => parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
const panel = Object.assign(add(document.body, 'aside'), { id: 'inspector', role: 'status' });
let picked;
let isHeld = false;

function describe(point) {
  const [label, ...cells] = table.tBodies[0].rows[point].cells;
  const hint = isHeld ? 'Held. Escape or a click beside the points lets go.' : 'A click holds it. Arrow keys move on.';
  add(add(panel, 'p', 'Point ' + label.textContent), 'small', hint);
  for (const [name, length] of JSON.parse(list.dataset.groups)) {
    if (length === 0) continue;
    const group = Object.assign(add(panel, 'dl'), { ariaLabel: name });
    for (const cell of cells.splice(0, length)) {
      const entry = add(group, 'div');
      add(entry, 'dt', table.tHead.rows[0].cells[cell.cellIndex].textContent);
      add(entry, 'dd', cell.textContent);
    }
  }
}

function pick(point, hold = false) {
  if (point === picked && hold === isHeld) return;
  [picked, isHeld] = [point, hold];
  panel.replaceChildren();
  for (const copy of document.querySelectorAll('.picked')) copy.remove();
  if (point === undefined) return;
  describe(point);
  // A copy at the end is drawn over the other marks.
  for (const mark of document.querySelectorAll('[data-point="' + point + '"]')) {
    mark.parentNode.appendChild(mark.cloneNode()).classList.add('picked');
  }
}

function cornersOf(mark) {
  const text = mark.getAttribute('d') ?? 'M' + mark.getAttribute('cx') + ',' + mark.getAttribute('cy');
  return text.split(/[ML]/).slice(1).map((pair) => pair.split(',').map(Number));
}

// The distance to a dot, or to the stretch of a line between the two axes beside the pointer.
function distanceTo(corners, { x, y }) {
  const end = Math.max(1, corners.findIndex((corner, k) => corner[0] >= x || k === corners.length - 1));
  const [[x1, y1], [x2, y2] = [x1, y1]] = corners.slice(end - 1);
  const [dx, dy] = [x2 - x1, y2 - y1];
  const share = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x1 + share * dx - x, y1 + share * dy - y);
}

for (const figure of document.querySelectorAll('figure')) {
  const elements = [...figure.querySelectorAll('[data-point]')];
  if (elements.length === 0) continue;
  const marks = elements.map((mark) => ({ point: Number(mark.dataset.point), corners: cornersOf(mark) }));
  marks.sort(({ corners: [a] }, { corners: [b] }) => a[0] - b[0] || a[1] - b[1]);
  const placeOf = (point) => marks.findIndex((mark) => mark.point === point);

  function pointAt({ clientX, clientY }) {
    const toScreen = elements[0].getScreenCTM();
    const pointer = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse());
    const distances = marks.map(({ corners }) => distanceTo(corners, pointer));
    const least = Math.min(...distances);
    return least * toScreen.a <= REACH_PIXELS ? marks[distances.indexOf(least)].point : undefined;
  }

  const svg = figure.querySelector('svg');
  svg.onpointermove = (event) => isHeld || pick(pointAt(event) ?? picked);
  svg.onclick = (event) => pick(pointAt(event), pointAt(event) !== undefined);
  figure.tabIndex = 0;
  figure.ariaDescription = 'The arrow keys go from point to point.';
  // A tap focuses the figure too, and a panel that opened then could come between the finger and its point.
  figure.onfocus = () => figure.matches(':focus-visible') && pick(picked ?? Number(list.dataset.start), isHeld);
  figure.onkeydown = (event) => {
    const steps = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };
    if (!(event.key in steps) || event.altKey || event.metaKey) return;
    event.preventDefault();
    pick(marks[Math.max(0, Math.min(marks.length - 1, placeOf(picked) + steps[event.key]))].point, isHeld);
  };
}
addEventListener('keydown', ({ key }) => key === 'Escape' && pick(undefined));
`;
