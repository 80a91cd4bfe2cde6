import type { Method } from '../catalogue.js';
import type { Landscape, Terrain } from '../engine/messages.js';
import { standing } from '../measure.js';
import { Player } from '../player.js';
import { METHOD_NAMES, type Pair } from '../setup.js';
import { Trace, type Stretch } from '../trace.js';
import { ConvergenceChart } from './chart.js';
import { find, setText } from './dom.js';
import { formatCount } from './format.js';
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
  private readonly cards: MethodCard[];
  private traces: Pair<Trace> = [new Trace(), new Trace()];
  private landscape: Landscape | undefined;
  private terrain: OffscreenCanvas | undefined;

  constructor(onMethodChange: (index: number, method: Method) => void) {
    this.cards = METHOD_NAMES.map(
      (name, index) =>
        new MethodCard(find(`#method-${name.toLowerCase()}`), name, {
          change: (method) => onMethodChange(index, method),
          resize: () => this.player.redraw(),
        }),
    );
  }

  /** Shows the methods of a run that has been asked for. */
  expect(methods: Pair<Method>): void {
    this.cards.forEach((card, index) => card.composer.show(methods[index]));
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
    this.chart.fit(this.traces, budget, landscape.optimum);
  }

  setTerrain({ pixels, size }: Terrain): void {
    this.terrain = new OffscreenCanvas(size, size);
    this.terrain.getContext('2d')!.putImageData(new ImageData(pixels, size), 0, 0);
    this.player.redraw();
  }

  append(method: number, stretch: Stretch): void {
    const { traces, player } = this;
    traces[method].append(stretch);
    this.chart.fit(traces, player.budget, this.landscape?.optimum);
    player.allow(Math.min(...traces.map(({ isComplete, probes }) => (isComplete ? Infinity : probes.length))));
    if (traces.every(({ isComplete }) => isComplete)) showState('recorded');
  }

  fail(method: number, message: string): void {
    this.cards[method].showError(message);
    this.append(method, { probes: [], moves: [], isLast: true });
  }

  private draw(): void {
    const { landscape, terrain, traces, player } = this;
    if (!landscape) return;
    const spent = Math.floor(player.cursor);
    this.cards.forEach((card, index) => card.draw({ landscape, terrain, trace: traces[index], cursor: player.cursor }));
    this.chart.draw(spent);
    this.transport.draw();
    const verdict = spent
      ? `After ${formatCount(spent)} evaluation${spent > 1 ? 's' : ''} each, ${standing(traces, spent, landscape.optimum)}.`
      : 'Nothing is evaluated yet.';
    setText(find('#verdict'), verdict);
    if (!player.isPlaying) setText(find('#announcer'), verdict);
  }
}
