import { OptionError, startTimeout, type Outcome } from '@pso/core';
import { quote } from '../../support.js';
import { Argument } from '../arguments.js';
import { environmentOf, outcomeWith, ProgramFailure, type Evaluation, type Runner } from '../evaluation.js';
import { timedOut, type ProgramResult } from '../follow.js';
import type { OpenProgram } from '../open-program.js';
import type { StepReader } from '../score/steps.js';
import { Supervisor } from '../supervisor.js';
import { AnswerReader, type Answer } from './answers.js';
import { Copy } from './copy.js';

/** A copy is suspected of hanging after this long, or after this many times the slowest answer so far. */
const MIN_SILENCE_MS = 5000;
const SILENCE_FACTOR = 10;

const PROTOCOL =
  'A persistent program must read one line at a time, and flush its output after each answer, as print(value, flush=True) does in Python.';

function readArgument(arg: string, { placeholders }: OpenProgram): Argument {
  const argument = new Argument(arg, placeholders);
  const changing = argument.fields.find(({ variable, name }) => variable ?? name === 'pso.evaluation');
  if (!changing) return argument;
  throw new OptionError(
    `A persistent program starts once, so its arguments cannot hold {${changing.name}}. It reads each point from standard input, as a line of JSON.`,
  );
}

function describeAnswer({ labels, syntax }: OpenProgram): string {
  const names = labels.map(({ name }) => quote(name));
  if (names.length > 1) return `a number after each of ${names.join(', ')}, in lines that begin with one of those`;
  if (names.length) return `a line that begins with ${names[0]}`;
  return `a whole line with ${syntax.bareForm}, or with JSON such as ${syntax.objectForm}`;
}

const failureOf = (problem: string, result: ProgramResult, steps?: StepReader) =>
  new ProgramFailure(problem, result, { advice: PROTOCOL, steps });

/** Keeps a copy of the program running for each worker, and starts another when one crashes or times out. */
export class PersistentCopies implements Runner {
  /** Asking about signals costs as much again as a quick answer, which has hardly had time to be cut short. */
  readonly minRepeatedSuccessMs = 2;
  private readonly args: Argument[];
  private readonly supervisor: Supervisor;
  private readonly copies = new Map<number, Copy>();
  private slowestMs = 0;
  private hasHinted = false;

  constructor(private readonly program: OpenProgram) {
    this.args = program.args.map((arg) => readArgument(arg, program));
    this.supervisor = new Supervisor();
  }

  async attempt(evaluation: Evaluation, signal: AbortSignal): Promise<Outcome> {
    signal.throwIfAborted();
    const copy = this.copyFor(evaluation);
    const steps = this.program.readSteps(evaluation.stepLimits);
    const { answer, isTimedOut } = await this.ask(copy, evaluation.x, steps, signal);
    if (steps?.signal.aborted) {
      // The next copy may need what this one holds, such as a GPU.
      await copy.ended;
      return outcomeWith(steps);
    }
    if (typeof answer?.score === 'string') throw failureOf(answer.score, { stderr: '' }, steps);
    if (answer) return steps ? outcomeWith(steps, answer.score) : answer.score;

    const result = await copy.ended;
    signal.throwIfAborted();
    if (isTimedOut) {
      const { problem, timeout } = timedOut(this.program.timeoutMs!);
      throw failureOf(problem, { stderr: result.stderr, timeout });
    }
    // A program may retire after some points, and have got this one as it left.
    if (!result.problem && copy.answered) return this.attempt(evaluation, signal);
    const stray = copy.stray && ` after the line ${quote(copy.stray)}`;
    throw failureOf(result.problem ?? `ended without an answer${stray}`, result, steps);
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.copies.values(), (copy) => copy.close()));
    this.supervisor.close();
    for (const copy of this.copies.values()) copy.refuseSurplus();
  }

  private copyFor({ run, dir, worker }: Evaluation): Copy {
    const running = this.copies.get(worker);
    if (running && !running.isSpent) return running;
    running?.refuseSurplus();
    const { command, cwd, env, syntax, labels } = this.program;
    const facts = { run, dir, worker };
    const args = this.args.map((arg) => arg.textFor(facts));
    const launch = { command, args, cwd, env: { ...env, ...environmentOf(facts) } };
    const copy = new Copy(this.supervisor, launch, new AnswerReader(syntax, labels));
    this.copies.set(worker, copy);
    return copy;
  }

  private async ask(
    copy: Copy,
    x: unknown,
    steps: StepReader | undefined,
    signal: AbortSignal,
  ): Promise<{ answer?: Answer; isTimedOut: boolean }> {
    const { timeoutMs } = this.program;
    const startedAt = performance.now();
    let isTimedOut = false;
    const kill = () => copy.kill();
    const expire = () => {
      isTimedOut = true;
      if (!this.slowestMs) this.hint(copy, timeoutMs!);
      kill();
    };
    const silenceMs = Math.max(MIN_SILENCE_MS, SILENCE_FACTOR * this.slowestMs);
    const cancelHint = startTimeout(silenceMs, () => this.hint(copy, silenceMs));
    const cancelTimeout = timeoutMs === undefined ? undefined : startTimeout(timeoutMs, expire);
    signal.addEventListener('abort', kill);
    try {
      const answer = await copy.ask(x, steps);
      if (answer) this.slowestMs = Math.max(this.slowestMs, performance.now() - startedAt);
      return { answer, isTimedOut };
    } finally {
      cancelHint();
      cancelTimeout?.();
      signal.removeEventListener('abort', kill);
    }
  }

  private hint({ stray }: Copy, waitedMs: number): void {
    if (this.hasHinted) return;
    this.hasHinted = true;
    const { warn } = this.program;
    const printed = stray && ` Its last output was ${quote(stray)}, but an answer is ${describeAnswer(this.program)}.`;
    const seconds = Number((waitedMs / 1000).toPrecision(2));
    warn(`The program has not answered a point in ${seconds} s. If it is not just slow: ${PROTOCOL}${printed}`);
  }
}
