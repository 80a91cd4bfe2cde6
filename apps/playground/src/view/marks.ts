import { element } from './dom.js';

/** How one part of the search is drawn. Each has a shape of its own too, so that colour is never the only cue. */
export interface Mark {
  readonly label: string;
  readonly colour: string;
  /** An SVG path within ±5. */
  readonly shape: string;
}

const CIRCLE = 'M3.6 0A3.6 3.6 0 1 0-3.6 0A3.6 3.6 0 1 0 3.6 0';

// The colours are Okabe and Ito's palette for colour-blind readers, with its blue lightened for the dark map.
const MARKS = new Map<string, Mark>([
  ['swarm', { label: 'Swarm', colour: '#ffffff', shape: CIRCLE }],
  ['clus', { label: 'CLUS', colour: '#e69f00', shape: 'M0-5L4.5 0 0 5-4.5 0Z' }],
  ['golden-ratio', { label: 'Golden ratio', colour: '#d55e00', shape: 'M0 4.5L4.8-4H-4.8Z' }],
  ['golden-section', { label: 'Golden section', colour: '#3d8bdb', shape: 'M-5-4L0-1 5-4V4L0 1-5 4Z' }],
  ['quadratic-interpolation', { label: 'Interpolation', colour: '#cc79a7', shape: 'M-5-3H5A5 6.5 0 0 1-5-3Z' }],
  [
    'coordinate-search',
    { label: 'Coordinate', colour: '#009e73', shape: 'M-1.7-5h3.4v3.3H5v3.4H1.7V5h-3.4V1.7H-5v-3.4h3.3Z' },
  ],
  ['cma', { label: 'CMA-ES', colour: '#56b4e9', shape: 'M0-4.5L4.8 4H-4.8Z' }],
  ['bfgs', { label: 'BFGS', colour: '#f0e442', shape: 'M-3.5-3.5h7v7h-7Z' }],
  ['quadratic', { label: 'Quadratic', colour: '#8fe3c0', shape: 'M-5 3H5A5 6.5 0 0 0-5 3Z' }],
  ['surrogate', { label: 'Surrogate', colour: '#a78bfa', shape: 'M0-5L1.5-1.5 5 0 1.5 1.5 0 5-1.5 1.5-5 0-1.5-1.5Z' }],
  ['pareto', { label: 'Pareto', colour: '#009e73', shape: 'M0-5L4.8-1.5 3 4H-3L-4.8-1.5Z' }],
  ['smpso', { label: 'SMPSO', colour: '#e69f00', shape: CIRCLE }],
  ['auto', { label: 'Auto', colour: '#b8b8b8', shape: 'M-5 0L-2.5-4.3h5L5 0 2.5 4.3h-5Z' }],
]);

export function markOf(part: string): Mark {
  return MARKS.get(part) ?? { label: part, colour: '#8c8c8c', shape: 'M-5-2H5V2H-5Z' };
}

export function swatch({ colour, shape }: Omit<Mark, 'label'>): HTMLElement {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const path = svg.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
  svg.setAttribute('viewBox', '-6 -6 12 12');
  path.setAttribute('d', shape);
  path.setAttribute('fill', colour);
  return element('span', { className: 'swatch', ariaHidden: 'true' }, svg);
}
