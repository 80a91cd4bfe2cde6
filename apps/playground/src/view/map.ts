import type { Landscape } from '../engine/messages.js';
import type { Trace } from '../trace.js';
import { Backdrop } from './backdrop.js';
import { captionFont } from './dom.js';
import { formatPoint } from './format.js';
import { markOf } from './marks.js';
import { project, type Point, type Scene } from './scene.js';

/** How many evaluations a local search's probe takes to fade to a speck. */
const AFTERGLOW = 300;
/** With two objectives every point is a probe, and so many would hide the front. */
const FRONT_AFTERGLOW = 50;
const TRAIL_MOVES = 4;
const OUTLINE = '#090e1e';

/** Where each particle is at `cursor`, after the places that it has just flown through. */
function trails({ probes, moves }: Trace, cursor: number): Point[][] {
  const last = Math.max(
    0,
    moves.findLastIndex(({ start }) => start < cursor),
  );
  const move = moves[last];
  if (!move) return [];
  let first = last;
  while (first > Math.max(0, last - TRAIL_MOVES) && !moves[first].isScatter) first--;
  const flown = Math.min(1, (cursor - move.start) / move.size);
  return Array.from({ length: move.size }, (_, particle) => {
    const trail = moves.slice(first, last + 1).map(({ start }): Point => {
      const { x, y } = probes[start + particle];
      return [x, y];
    });
    const [to, from = to] = trail.toReversed();
    return trail.with(-1, [from[0] + flown * (to[0] - from[0]), from[1] + flown * (to[1] - from[1])]);
  });
}

/** Draws one method's search over the contour map. */
export class SearchMap {
  private readonly pen: CanvasRenderingContext2D;
  private readonly shapes = new Map<string, Path2D>();
  private readonly backdrop = new Backdrop();
  private readonly font = captionFont();
  private size = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    onResize: () => void,
  ) {
    this.pen = canvas.getContext('2d')!;
    new ResizeObserver(([{ contentRect }]) => {
      this.size = contentRect.width;
      onResize();
    }).observe(canvas);
  }

  draw(scene: Scene): void {
    const { canvas, pen, size } = this;
    if (!size) return;
    const pixels = Math.round(size * devicePixelRatio);
    if (canvas.width !== pixels || canvas.height !== pixels) canvas.width = canvas.height = pixels;
    pen.setTransform(pixels / size, 0, 0, pixels / size, 0, 0);
    pen.globalAlpha = 1;
    pen.clearRect(0, 0, size, size);
    pen.drawImage(this.backdrop.paint(scene, pixels), 0, 0, size, size);

    const { landscape, trace, cursor, front } = scene;
    const place = (point: Point) => project(landscape, size, point);
    const spent = Math.floor(cursor);
    const best = front ? undefined : trace.best(spent);
    this.drawCorners(landscape);
    if (landscape.solution) this.drawCrosshair(place([landscape.solution[0], landscape.solution[1]]));
    const afterglow = front ? FRONT_AFTERGLOW : AFTERGLOW;
    trace.probes.slice(Math.max(0, spent - afterglow), spent).forEach(({ x, y, part }, i, recent) => {
      const freshness = 1 - (recent.length - 1 - i) / afterglow;
      if (part !== 'swarm') this.drawMark(part, place([x, y]), Math.min(1, 0.5 + freshness), 0.55 + 0.5 * freshness);
    });
    for (const trail of trails(trace, cursor)) this.drawParticle(trail.map(place));
    if (best) this.drawRing(place([best.x, best.y]));
    if (front) this.drawFront(front.points.map(({ x, y }) => place([x, y])));
  }

  private drawFront(places: Point[]): void {
    const { pen } = this;
    const side = Math.max(2, this.size / 100);
    Object.assign(pen, { globalAlpha: 1, fillStyle: '#ffffff' });
    for (const [x, y] of places) pen.fillRect(x - side / 2, y - side / 2, side, side);
  }

  private drawMark(part: string, [x, y]: Point, opacity: number, scale: number): void {
    const { pen, shapes } = this;
    const { colour, shape } = markOf(part);
    if (!shapes.has(shape)) shapes.set(shape, new Path2D(shape));
    const zoom = scale * Math.max(0.55, Math.min(1.1, this.size / 420));
    pen.save();
    pen.transform(zoom, 0, 0, zoom, x, y);
    Object.assign(pen, { globalAlpha: opacity, fillStyle: colour, strokeStyle: OUTLINE, lineWidth: 1.6 });
    pen.stroke(shapes.get(shape)!);
    pen.fill(shapes.get(shape)!);
    pen.restore();
  }

  private drawParticle(trail: Point[]): void {
    this.stroke(0.45, 1.2, (pen) => trail.forEach(([x, y]) => pen.lineTo(x, y)));
    this.drawMark('swarm', trail.at(-1)!, 1, 1);
  }

  private drawCrosshair([x, y]: Point): void {
    this.pen.setLineDash([3, 4]);
    this.stroke(0.35, 1, (pen) => {
      pen.moveTo(x, 0);
      pen.lineTo(x, this.size);
      pen.moveTo(0, y);
      pen.lineTo(this.size, y);
    });
    this.pen.setLineDash([]);
  }

  private drawRing([x, y]: Point): void {
    this.stroke(1, 1.8, (pen) => pen.arc(x, y, Math.max(7, this.size / 40), 0, 2 * Math.PI));
  }

  private drawCorners({ bounds: [x, y] }: Landscape): void {
    const { pen, size } = this;
    const corner = (end: number) => formatPoint([x[end], y[end]], [x, y]);
    Object.assign(pen, { font: this.font, fillStyle: '#dbe3f4', textAlign: 'left' });
    pen.fillText(corner(0), 7, size - 8);
    pen.textAlign = 'right';
    pen.fillText(corner(1), size - 7, 16);
  }

  private stroke(opacity: number, lineWidth: number, outline: (pen: CanvasRenderingContext2D) => void): void {
    const { pen } = this;
    Object.assign(pen, { globalAlpha: opacity, strokeStyle: '#ffffff', lineWidth, lineJoin: 'round' });
    pen.beginPath();
    outline(pen);
    pen.stroke();
  }
}
