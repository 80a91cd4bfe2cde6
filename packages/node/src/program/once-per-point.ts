import { isAbsolute, normalize, resolve } from 'node:path';
import { OptionError, type Outcome } from '@pso/core';
import { quote } from '../support.js';
import { Argument } from './arguments.js';
import {
  environmentOf,
  outcomeWith,
  ProgramFailure,
  type Evaluation,
  type Runner,
  type Verdict,
} from './evaluation.js';
import { relocate } from './files.js';
import { EvaluationFolders } from './folders/evaluation-folders.js';
import type { OpenProgram } from './open-program.js';
import { ScoreFile } from './score/file.js';
import { LabelledLines } from './score/label.js';
import { LimitReader } from './score/limits.js';
import { LastLine, LastLineScore, plainLine, type ScoreFinder } from './score/line.js';
import { Supervisor } from './supervisor.js';

const FOLDER_ADVICE =
  'If it lacks a file: it ran in a fresh folder, which holds only its templates and what is copied there (--copy).';
const SCORE_ADVICE = 'If its score is elsewhere, give the word before it (--score-label), or its file (--score-file).';
/** Of the last line of standard output, which may say why a program crashed. */
const KEPT_OUTPUT_LENGTH = 500;

/** Starts the program anew for each point, in a fresh folder or in its own. */
export class OncePerPoint implements Runner {
  lastId: number | undefined;
  private readonly command: string;
  private readonly args: Argument[];
  private readonly scoreFile: Argument | undefined;
  private readonly folders: EvaluationFolders | undefined;
  private supervisor!: Supervisor;

  constructor(
    private readonly program: OpenProgram,
    templateBytes: ReadonlyMap<string, Buffer>,
  ) {
    const { hasFolders, placeholders, scoreFile } = program;
    const words = [program.command, ...program.args];
    const [command, ...args] = hasFolders ? relocate(words, program.dir, program.contents) : words;
    this.command = command;
    this.args = args.map((arg) => new Argument(arg, placeholders));
    if (scoreFile) this.scoreFile = new Argument(scoreFile, placeholders, 'score file');
    if (scoreFile && program.isConcurrent) this.refuseSharedScoreFile(scoreFile);
    if (!hasFolders) return;
    this.folders = new EvaluationFolders({ ...program, templateBytes }, placeholders, program.warn);
  }

  async open(isResumed: boolean): Promise<this> {
    await this.folders?.open(isResumed);
    this.lastId = this.folders?.lastId;
    this.supervisor = new Supervisor();
    return this;
  }

  async attempt(evaluation: Evaluation, signal: AbortSignal): Promise<Outcome> {
    const { program } = this;
    const args = this.args.map((arg) => arg.textFor(evaluation));
    const folder = await this.folders?.prepare(evaluation);
    const fileName = this.scoreFile?.textFor(evaluation);
    const file = fileName === undefined ? undefined : new ScoreFile(resolve(folder ?? program.dir, fileName), fileName);
    await file?.letClockAdvance(signal);
    const { labels, syntax } = program;
    const finder = labels.length ? new LabelledLines(labels) : new LastLineScore(syntax);
    const limits = new LimitReader(program.scoreLimits);
    const reader: ScoreFinder = {
      add(text) {
        finder.add(text);
        limits.add(text);
      },
      score: (place) => finder.score(place),
    };
    const lastLine = new LastLine();
    const steps = program.readSteps(evaluation.stepLimits);
    const result = await this.supervisor.run({
      command: this.command,
      args,
      cwd: folder ?? program.cwd,
      env: { ...program.env, ...environmentOf(evaluation), ...(folder && { PWD: folder }) },
      input: `${JSON.stringify(evaluation.x)}\n`,
      onOutput(text) {
        lastLine.add(text);
        steps?.add(text);
        if (!file) reader.add(text);
      },
      timeoutMs: program.timeoutMs,
      signal: steps ? AbortSignal.any([signal, steps.signal]) : signal,
    });
    signal.throwIfAborted();
    // A last line needs no line end, unless a crash may have cut it short.
    if (!result.problem) steps?.add('\n');
    if (steps?.signal.aborted) return outcomeWith(steps);
    if (result.problem) {
      const output = plainLine(lastLine.text.slice(-KEPT_OUTPUT_LENGTH));
      throw new ProgramFailure(result.problem, result, { output, advice: folder && FOLDER_ADVICE, steps });
    }
    const stated = file ? await file.read(reader, labels.length ? undefined : syntax) : reader.score();
    const isLastStep = steps && typeof stated === 'string' && !this.isScoreDue(plainLine(lastLine.text));
    const score = isLastStep ? (steps.lastValue ?? steps.outcome()) : stated;
    const outcome = typeof score === 'string' ? score : limits.constrain(score, fileName && quote(fileName));
    if (typeof outcome !== 'string') return steps ? outcomeWith(steps, outcome) : outcome;
    const lacksScore = typeof score === 'string' && !isLastStep;
    // A program that exits with 0 may still have missed a file, and then tends to say so on standard error.
    const advice = folder && result.stderr ? FOLDER_ADVICE : lacksScore ? SCORE_ADVICE : undefined;
    throw new ProgramFailure(outcome, result, { advice, steps });
  }

  finish(evaluation: Evaluation, verdict: Verdict | undefined): Promise<void> | undefined {
    return this.folders?.finish(evaluation, verdict);
  }

  close(): void {
    this.supervisor.close();
    this.folders?.close();
  }

  /** A last step must not stand in for a score that was promised, or for faulty JSON with its constraints. */
  private isScoreDue(lastLine: string): boolean {
    const { labels, syntax } = this.program;
    return !!this.scoreFile || labels.length > 0 || syntax.isSeveral || /^\{.*"value"/.test(lastLine);
  }

  private refuseSharedScoreFile(name: string): void {
    const isInFreshFolder = this.program.hasFolders && !isAbsolute(name) && !/^\.\.[\\/]/.test(normalize(name));
    const isOwn = this.scoreFile!.fields.some((field) => ['pso.worker', 'pso.evaluation'].includes(field.name));
    if (isInFreshFolder || isOwn) return;
    throw new OptionError(
      `Several copies of the program would write their scores to the one file ${quote(name)}. ` +
        'Let each write it in a fresh folder (--template, --copy or --work-dir), or put {pso.worker} in its name.',
    );
  }
}
