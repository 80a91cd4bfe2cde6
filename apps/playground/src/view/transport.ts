import { SPEEDS, STEP, type Player } from '../player.js';
import { find, setText } from './dom.js';
import { formatCount } from './format.js';

/** The playback controls and their keys. */
export class Transport {
  private readonly play = find('#play');
  private readonly timeline = find<HTMLInputElement>('#timeline');

  constructor(private readonly player: Player) {
    const speed = find<HTMLSelectElement>('#speed');
    speed.append(...SPEEDS.map((rate) => new Option(`${formatCount(rate)} / s`, String(rate))));
    speed.value = String(player.speed);
    speed.addEventListener('change', () => (player.speed = Number(speed.value)));
    find('#step').title = `Spend ${STEP} more evaluations on each method`;
    find('#step').addEventListener('click', () => player.step(1));
    find('#restart').addEventListener('click', () => player.seek(0));
    this.play.addEventListener('click', () => player.toggle());
    this.timeline.addEventListener('input', () => player.pauseAt(this.timeline.valueAsNumber));
    document.addEventListener('keydown', (event) => this.press(event));
  }

  draw(): void {
    const { cursor, budget, isPlaying, isAtEnd } = this.player;
    const spent = Math.floor(cursor);
    setText(this.play, isPlaying ? 'Pause' : isAtEnd ? 'Replay' : 'Play');
    this.timeline.max = String(budget);
    this.timeline.value = String(spent);
    setText(find('#spent'), `${formatCount(spent)} of ${formatCount(budget)} evaluations`);
  }

  private press(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (find('#transport').inert) return;
    // A control keeps the keys that it has a use for.
    if (event.altKey || event.ctrlKey || event.metaKey || target.matches('input, select, pre')) return;
    if (event.key === 'ArrowRight') this.player.step(1);
    else if (event.key === 'ArrowLeft') this.player.step(-1);
    else if (event.key === ' ' && !target.matches('button, summary')) this.player.toggle();
    else return;
    event.preventDefault();
  }
}
