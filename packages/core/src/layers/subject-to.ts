import { Batch, collectScores, packRows, type Source } from '../run/batch.js';
import type { Layer, RunView } from '../run/layer.js';
import type { Score } from '../score.js';
import { Repair } from '../subject-to/repair.js';
import type { SubjectTo } from '../subject-to/subject-to.js';
import { FreeAnswers } from './free-answers.js';

/** A search is still on its way to the constraints while its miss shrinks to this share. */
const PROGRESS = 0.99;
/** The largest space whose points are all checked, to tell when none that is allowed is left. */
const MAX_LISTED_CELLS = 2e5;

/** Answers the points that miss `subjectTo` with how far they miss it. */
class Screen extends FreeAnswers {
  /** The least miss since the last restart. */
  private leastMiss = Infinity;
  private readonly repair: Repair;

  constructor(
    source: Source,
    run: RunView,
    private readonly subjectTo: SubjectTo,
    /** Counts a point, and returns how many there have been. */
    private readonly countRejected: () => number,
  ) {
    super(source, run);
    this.repair = new Repair(subjectTo, run.settings.codec);
  }

  protected override hasNewPoints(): boolean {
    return this.run.allowedKeys?.length !== 0;
  }

  protected override restart(): void {
    super.restart();
    this.leastMiss = Infinity;
  }

  protected answerOrPassOn(batch: Batch): Batch | undefined {
    const { stride, cellCount } = this.run.settings.codec;
    const collect = collectScores(batch);
    const passed: { index: number; row: Float64Array }[] = [];
    for (let index = 0, { count } = batch; index < count; index++) {
      const row = batch.row(index, stride);
      const score = this.subjectTo.check(row, 0);
      const allowed = score.violation === 0 ? row : this.ontoEqualities(row, score);
      if (allowed) {
        passed.push({ index, row: allowed });
        continue;
      }
      if (score.violation < PROGRESS * this.leastMiss) {
        this.leastMiss = score.violation;
        this.idlePoints = 0;
      }
      this.run.ledger.noteMiss({ row, score });
      // Checking every point now costs no more than the search has wasted.
      if (this.countRejected() === cellCount && cellCount <= MAX_LISTED_CELLS) this.listAllowed();
      collect(index, score);
    }
    if (passed.length === 0) return undefined;
    const rows = packRows(passed.map(({ row }) => row));
    return new Batch(rows, passed.length, batch.part, (scores) =>
      passed.forEach(({ index }, k) => collect(index, scores[k])),
    );
  }

  private listAllowed(): void {
    const { settings, ledger } = this.run;
    const keys: number[] = [];
    for (const row of settings.codec.cells()) {
      const score = this.subjectTo.check(row, 0);
      if (score.violation === 0) keys.push(settings.codec.key(row, 0));
      else ledger.noteMiss({ row, score });
    }
    this.run.allowedKeys = keys;
  }

  /** No search meets an equality by chance, so a point that misses one is moved onto it, as it is into the box. */
  private ontoEqualities(row: Float64Array, { equalities }: Score): Float64Array | undefined {
    if (!this.repair.isPossible || equalities.every((equality) => this.subjectTo.isMet(equality, true)))
      return undefined;
    const moved = row.slice();
    if (this.repair.apply(moved, 0)) return moved;
    // A repair takes at least this many checks.
    this.idlePoints += row.length;
    return undefined;
  }
}

/** Keeps the points that miss `subjectTo` from the objective. */
export function subjectToLayer(subjectTo: SubjectTo): Layer {
  let rejected = 0;
  return {
    wrap: (source, run) => new Screen(source, run, subjectTo, () => ++rejected),
    summarize(best) {
      const missed = subjectTo.missedBy(best.score);
      return { subjectTo: { rejected, ...(missed && { missed }) } };
    },
  };
}
