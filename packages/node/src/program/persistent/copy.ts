import { PassThrough } from 'node:stream';
import { EvaluatorError, startTimeout } from '@pso/core';
import { quote } from '../../support.js';
import type { ProgramResult } from '../follow.js';
import type { StepReader } from '../score/steps.js';
import type { Launch, Supervisor } from '../supervisor.js';
import type { Answer, AnswerReader } from './answers.js';

/** How long a copy's first number waits for a later answer: as long as it took itself, within these limits. */
const MIN_DOUBT_MS = 20;
const MAX_DOUBT_MS = 1000;
/** Bounds the memory that a flood of numbers takes. */
const MAX_HELD_ANSWERS = 100;
/** How long a copy has to end by itself once its input has. */
const CLOSING_MS = 2000;

const surplusMessage = (line: string) =>
  `The program printed more answers than it got points, such as ${quote(line)}, so scores may have gone to the wrong points. ` +
  'Print other numbers to standard error, or put a label before each answer (--score-label).';

/** One process of a persistent program. It has streams of its own, so no other's late answer can pass for its. */
export class Copy {
  /** Resolves when the process has ended, and rejects if it could not start. */
  readonly ended: Promise<ProgramResult>;
  /** Whether it can take no more points. */
  isSpent = false;
  answered = 0;
  private readonly input = new PassThrough();
  private readonly killer = new AbortController();
  /** Those that no point has taken yet. */
  private answers: Answer[] = [];
  private hasTakenBare = false;
  /** Of the point in hand. */
  private steps: StepReader | undefined;
  private onChange = () => {};

  constructor(
    supervisor: Supervisor,
    launch: Pick<Launch, 'command' | 'args' | 'cwd' | 'env'>,
    private readonly reader: AnswerReader,
  ) {
    const onOutput = (text: string) => this.receive(text);
    this.ended = supervisor.run({
      ...launch,
      input: this.input,
      onOutput,
      timeoutMs: undefined,
      signal: this.killer.signal,
    });
    const onEnd = () => {
      // A last line needs no line end, unless a kill may have cut it short.
      if (!this.isSpent) this.receive('\n');
      this.isSpent = true;
      this.onChange();
    };
    this.ended.then(onEnd, onEnd);
  }

  get stray(): string {
    return this.reader.stray;
  }

  /** Sends a point. Resolves to `undefined` if the process ends or is killed before it answers. */
  async ask(x: unknown, steps: StepReader | undefined): Promise<Answer | undefined> {
    const surplus = this.answers[0]?.line ?? this.reader.unfinished;
    if (surplus) throw new EvaluatorError(surplusMessage(surplus));
    const startedAt = performance.now();
    this.steps = steps;
    this.input.write(`${JSON.stringify(x)}\n`);
    await this.nextChange();
    const isFirst = this.answered === 0;
    if (isFirst) await this.awaitLaterAnswers(performance.now() - startedAt);
    this.steps = undefined;
    const answer = this.answers.pop();
    const earlier = this.answers.splice(0);
    if (!answer) return undefined;
    if (earlier.length && !answer.isBare && earlier.every(({ isBare }) => isBare)) this.reader.ignoresNumbers = true;
    else if (earlier.length && !isFirst) throw new EvaluatorError(surplusMessage(earlier[0].line));
    this.hasTakenBare ||= answer.isBare;
    this.answered++;
    return answer;
  }

  /** Ends the process and its descendants. Whatever it prints from now on is ignored. */
  kill(): void {
    this.isSpent = true;
    this.killer.abort();
    this.onChange();
  }

  /** Ends the input, and waits for the process to end. */
  async close(): Promise<void> {
    this.input.end();
    const cancel = startTimeout(CLOSING_MS, () => this.kill());
    await Promise.allSettled([this.ended]);
    cancel();
  }

  /** Throws if an answer is left over that may be a point's. A bare number is none, where all answers were JSON. */
  refuseSurplus(): void {
    const doubtful = this.answers.find(({ isBare }) => this.hasTakenBare || !isBare);
    if (doubtful) throw new EvaluatorError(surplusMessage(doubtful.line));
  }

  private receive(text: string): void {
    if (this.isSpent) return;
    const answers = this.reader.add(text, this.steps);
    if (this.steps?.signal.aborted) return this.kill();
    if (!answers.length) return;
    this.answers = this.answers.concat(answers).slice(-MAX_HELD_ANSWERS);
    this.onChange();
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => (this.isSpent ? resolve() : (this.onChange = resolve)));
  }

  /** A number that a program prints as it starts would be taken for the first answer, and shift all the others by one. */
  private async awaitLaterAnswers(tookMs: number): Promise<void> {
    const doubtMs = Math.min(MAX_DOUBT_MS, Math.max(MIN_DOUBT_MS, tookMs));
    let isQuiet = false;
    while (!isQuiet && !this.isSpent && this.answers.at(-1)?.isBare) {
      const cancel = startTimeout(doubtMs, () => {
        isQuiet = true;
        this.onChange();
      });
      await this.nextChange();
      cancel();
    }
  }
}
