import { FRONT_METHODS, type FrontMethod, type Method } from '../catalogue.js';
import { HYPERVOLUME_DECIMALS, type Front } from '../fronts.js';
import { Composer } from './composer.js';
import { element, find, setText } from './dom.js';
import { formatCount, formatPoint, formatValue } from './format.js';
import { SearchMap } from './map.js';
import { markOf, swatch } from './marks.js';
import type { Scene } from './scene.js';

function describeBest({ trace, cursor, landscape }: Scene, digits: number) {
  const best = trace.best(Math.floor(cursor));
  if (!best) return { score: '–', position: 'No best point yet' };
  return {
    score: formatValue(best.value, digits),
    position: `Best at ${formatPoint([best.x, best.y], landscape.bounds)}`,
  };
}

function describeFront({ points: { length }, hypervolume }: Front) {
  if (length === 0) return { score: '–', position: 'No front yet' };
  return { score: hypervolume.toFixed(HYPERVOLUME_DECIMALS), position: `${formatCount(length)} on the front` };
}

/** One method: its plugins, its map and its score. */
export class MethodCard {
  private readonly composer: Composer;
  private readonly frontMethod: HTMLSelectElement;
  private readonly map: SearchMap;
  private legendParts = '';

  constructor(
    private readonly root: HTMLElement,
    name: string,
    on: { change: (method: Method) => void; changeFront: (method: FrontMethod) => void; resize: () => void },
  ) {
    root.append(find<HTMLTemplateElement>('#method-template').content.cloneNode(true));
    setText(find('.badge', root), name);
    const canvas = find<HTMLCanvasElement>('canvas', root);
    canvas.ariaLabel = `The points that method ${name} has tried, on a contour map`;
    this.map = new SearchMap(canvas, on.resize);
    this.composer = new Composer(root, on.change);
    this.frontMethod = find('.front-method', root);
    this.frontMethod.append(...Object.entries(FRONT_METHODS).map(([id, label]) => new Option(label, id)));
    this.frontMethod.addEventListener('change', () => on.changeFront(this.frontMethod.value as FrontMethod));
  }

  show(method: Method, frontMethod: FrontMethod): void {
    this.composer.show(method);
    this.frontMethod.value = frontMethod;
  }

  showError(message: string): void {
    setText(find('.error', this.root), message);
  }

  /** `digits` are the fewest that the best value may have. */
  draw(scene: Scene, digits: number): void {
    const spent = Math.floor(scene.cursor);
    const { score, position } = scene.front ? describeFront(scene.front) : describeBest(scene, digits);
    this.map.draw(scene);
    setText(find('.best b', this.root), score);
    setText(find('.position', this.root), position);
    const { optimum } = scene.landscape;
    setText(find('.crosshair', this.root), optimum === undefined ? '' : `Optimum ${formatValue(optimum, digits)}`);
    this.drawLegend(scene.trace.shares(spent));
  }

  private drawLegend(shares: Map<string, number>): void {
    const legend = find('.legend', this.root);
    const parts = [...shares.keys()];
    if (parts.join() !== this.legendParts) {
      const entry = (part: string) =>
        element('li', {}, swatch(markOf(part)), `${markOf(part).label} `, element('b', {}));
      legend.replaceChildren(...parts.map(entry));
      this.legendParts = parts.join();
    }
    legend.querySelectorAll('b').forEach((count, i) => setText(count, formatCount(shares.get(parts[i])!)));
  }
}
