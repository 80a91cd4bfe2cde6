import type { FrontMethod, Method } from '../catalogue.js';
import type { Landscape, Terrain } from '../engine/messages.js';
import { Fronts, frontStanding } from '../fronts.js';
import { bestValues, standing, tieBetween } from '../measure.js';
import { Player } from '../player.js';
import { METHOD_NAMES, type Pair, type Setup } from '../setup.js';
import { Trace, type Stretch } from '../trace.js';
import { ConvergenceChart } from './chart.js';
import { find, setText } from './dom.js';
import { digitsToTellApart, formatCount } from './format.js';
import { FrontPlot } from './front-plot.js';
import { MethodCard } from './method-card.js';
import { Transport } from './transport.js';

function showState(state: 'waiting' | 'recorded' | 'stale'): void {
  find('#stage').dataset.state = state;
  for (const selector of ['#transport', '.side']) find(selector).inert = state === 'stale';
}

/** Plays two recorded runs in step: the maps, the chart and the verdict. */
export class Stage {
  private readonly player = new Player(!matchMedia('(prefers-reduced-motion: reduce)').matches, () => this.draw());
  private readonly transport = new Transport(this.player);
  private readonly chart = new ConvergenceChart(find('#chart'));
  private readonly frontPlot = new FrontPlot(find('#front-plot'));
  private readonly cards: MethodCard[];
  private traces: Pair<Trace> = [new Trace(), new Trace()];
  /** With two objectives. */
  private fronts: Fronts | undefined;
  private landscape: Landscape | undefined;
  private terrain: OffscreenCanvas | undefined;

  constructor(onChange: {
    method: (index: number, method: Method) => void;
    frontMethod: (index: number, method: FrontMethod) => void;
  }) {
    this.cards = METHOD_NAMES.map(
      (name, index) =>
        new MethodCard(find(`#method-${name.toLowerCase()}`), name, {
          change: (method) => onChange.method(index, method),
          changeFront: (method) => onChange.frontMethod(index, method),
          resize: () => this.player.redraw(),
        }),
    );
  }

  /** Shows the methods of a run that has been asked for. */
  expect({ methods, frontMethods }: Setup): void {
    this.cards.forEach((card, index) => card.show(methods[index], frontMethods[index]));
    showState('waiting');
  }

  /** Stops and greys out the last run, since it is not what the controls say. */
  suspend(): void {
    this.player.allow(this.player.cursor);
    showState('stale');
  }

  begin(landscape: Landscape, budget: number): void {
    this.landscape = landscape;
    this.traces = [new Trace(), new Trace()];
    for (const card of this.cards) card.showError('');
    this.player.load(budget);
    this.fit();
  }

  setTerrain({ pixels, size }: Terrain): void {
    this.terrain = new OffscreenCanvas(size, size);
    this.terrain.getContext('2d')!.putImageData(new ImageData(pixels, size), 0, 0);
    this.player.redraw();
  }

  append(method: number, stretch: Stretch): void {
    const { traces, player } = this;
    traces[method].append(stretch);
    this.fit();
    player.allow(Math.min(...traces.map(({ isComplete, probes }) => (isComplete ? Infinity : probes.length))));
    if (traces.every(({ isComplete }) => isComplete)) showState('recorded');
  }

  fail(method: number, message: string): void {
    this.cards[method].showError(message);
    this.append(method, { probes: [], moves: [], isLast: true });
  }

  private fit(): void {
    const { landscape, traces, player } = this;
    this.fronts = landscape?.hasTwoObjectives ? new Fronts(traces, landscape.corners) : undefined;
    if (this.fronts) this.frontPlot.fit(this.fronts.ranges);
    else this.chart.fit(traces, player.budget, landscape?.optimum);
  }

  private draw(): void {
    const { landscape, terrain, traces, player } = this;
    if (!landscape) return;
    const spent = Math.floor(player.cursor);
    const fronts = this.fronts?.at(spent);
    const bests = bestValues(traces, spent);
    const digits = tieBetween(bests, landscape.optimum) ? 0 : digitsToTellApart(bests);
    this.cards.forEach((card, i) =>
      card.draw({ landscape, terrain, trace: traces[i], cursor: player.cursor, front: fronts?.[i] }, digits),
    );
    if (fronts) this.frontPlot.draw(fronts);
    else this.chart.draw(spent);
    this.transport.draw();
    const lead = fronts ? frontStanding(fronts) : standing(traces, spent, landscape.optimum);
    const verdict = spent
      ? `After ${formatCount(spent)} evaluation${spent > 1 ? 's' : ''} each, ${lead}.`
      : 'Nothing is evaluated yet.';
    setText(find('#verdict'), verdict);
    if (!player.isPlaying) setText(find('#announcer'), verdict);
  }
}
