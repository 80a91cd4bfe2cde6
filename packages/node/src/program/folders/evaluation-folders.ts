import { chmod, constants, copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeOutcome, encodeOutcome, withLimits, EvaluatorError, type Outcome } from '@pso/core';
import type { Evaluation, Verdict } from '../evaluation.js';
import type { ScoreLimit } from '../score/limits.js';
import type { Placeholders } from '../placeholders.js';
import type { Entry } from './contents.js';
import { Retention, type Keep, type RunGoal } from './retention.js';
import { RunFolder, type Mark } from './run-folder.js';
import { Template } from './template.js';

/** The folders that a run has left, as absolute paths. */
export interface KeptFolders {
  /** The run's own, which holds the others. */
  folder: string;
  /** That of the best evaluation, in a run with one goal. */
  best?: string;
  /** With several objectives: those of the front, oldest first, each with its point. */
  front?: { folder: string; x: unknown }[];
  /** With several objectives and no feasible point: that of the one which missed the constraints by least. */
  nearestMiss?: string;
  /** Those of the last failures, oldest first. */
  failures: string[];
}

export interface FolderSettings extends RunGoal {
  contents: readonly Entry[];
  templateBytes: ReadonlyMap<string, Buffer>;
  scoreLimits: readonly ScoreLimit[];
  workDir: string;
  keep: Keep;
  runName: string | undefined;
  onKept: ((kept: KeptFolders) => void) | undefined;
}

const PERMISSIONS = 0o777;
const OWNER_MAY_WRITE = 0o200;

const fieldsOf = (verdict: Verdict) =>
  'error' in verdict ? verdict : { outcome: JSON.parse(encodeOutcome(verdict.outcome)) as unknown };

/** The limits may have been tightened since, and the folder must then not outrank one that meets them. */
function verdictIn(mark: Mark, scoreLimits: readonly ScoreLimit[]): Verdict {
  const outcome = decodeOutcome(mark.outcome);
  if (!outcome) return { error: String(mark.error) };
  const { constraints = [], info } = outcome;
  const present = scoreLimits.map((limit) => limit.excessOf(limit.readingIn(info) ?? NaN));
  const changed = present.filter((excess) => !Object.values(constraints).includes(excess));
  return { outcome: withLimits(outcome, { constraints: changed }) as Outcome };
}

/** Gives each evaluation of a run a fresh folder, and removes those that are not worth keeping. */
export class EvaluationFolders {
  private readonly templates = new Map<string, Template>();
  private readonly retention: Retention;
  /** The evaluations in flight whose folders we have made. */
  private readonly made = new Set<number>();
  private runFolder!: RunFolder;
  private hasKept = false;

  constructor(
    private readonly settings: FolderSettings,
    placeholders: Placeholders,
    private readonly warn: (message: string) => void,
  ) {
    for (const { kind, source, name } of settings.contents) {
      if (kind === 'template')
        this.templates.set(name, new Template(name, settings.templateBytes.get(source)!, placeholders));
    }
    if (this.templates.size) placeholders.warnOfUnused();
    this.retention = new Retention(settings.keep, settings);
  }

  get lastId(): number {
    return this.runFolder.lastId;
  }

  /** Tidies up after killed runs, and takes a folder: for a resumed run the one that it had, or else a new one. */
  async open(isResumed: boolean): Promise<void> {
    const { workDir, runName } = this.settings;
    const earlier = RunFolder.allIn(workDir);
    const own = isResumed && runName ? earlier.filter(({ name }) => name === runName).at(-1) : undefined;
    for (const folder of earlier) {
      if (folder !== own && !folder.takeIfAbandoned()) continue;
      await this.tidy(() => folder.sweep());
      if (folder !== own) folder.close();
    }
    try {
      this.runFolder = own ?? RunFolder.create(workDir, runName);
      this.runFolder.open();
    } catch (cause) {
      throw new EvaluatorError(`Cannot start the program in ${workDir}: ${(cause as Error).message}`, {
        code: 'cannot-start',
        cause,
      });
    }
    this.adoptKept();
  }

  /** Makes an evaluation's folder, in place of that of an interrupted attempt, and returns its path. */
  async prepare(evaluation: Evaluation): Promise<string> {
    const { evaluation: id, x } = evaluation;
    const folder = this.runFolder.pathOf(id);
    try {
      if (this.made.delete(id)) await this.runFolder.remove(id);
      this.runFolder.make({ evaluation: id, x });
      this.made.add(id);
      for (const entry of this.settings.contents) await this.place(entry, join(folder, entry.name), evaluation);
      return folder;
    } catch (cause) {
      if (cause instanceof EvaluatorError) throw cause;
      throw new EvaluatorError(`Cannot prepare the folder ${folder}: ${(cause as Error).message}`, { cause });
    }
  }

  async finish({ evaluation: id, x }: Evaluation, verdict: Verdict | undefined): Promise<void> {
    const { runFolder } = this;
    if (!this.made.delete(id)) return;
    const unwanted = verdict ? this.retention.add(id, verdict) : [id];
    if (verdict && !unwanted.includes(id))
      await this.tidy(() => this.keep({ evaluation: id, x, kept: true, ...fieldsOf(verdict) }));
    for (const old of unwanted)
      await this.tidy(() => (old === id ? runFolder.remove(id) : runFolder.removeMarked(old)));
  }

  close(): void {
    const { runFolder, retention } = this;
    runFolder.close();
    if (!this.hasKept) return;
    const kept: KeptFolders = {
      folder: runFolder.path,
      failures: retention.failures.map((id) => runFolder.pathOf(id)),
      ...this.leadingFolders(),
    };
    this.settings.onKept?.(kept);
  }

  private leadingFolders(): Pick<KeptFolders, 'best' | 'front' | 'nearestMiss'> {
    const { runFolder } = this;
    const { leaders } = this.retention;
    const [first] = leaders;
    if (!first) return {};
    if (!this.settings.goals) return { best: runFolder.pathOf(first.id) };
    if (first.violation > 0) return { nearestMiss: runFolder.pathOf(first.id) };
    const ids = new Set(leaders.map(({ id }) => id));
    const marks = runFolder.marks().filter(({ evaluation }) => ids.has(evaluation));
    return { front: marks.map(({ evaluation, x }) => ({ folder: runFolder.pathOf(evaluation), x })) };
  }

  /** What an earlier start kept competes again. None is removed here, since it may have been asked to keep all. */
  private adoptKept(): void {
    for (const mark of this.runFolder.marks()) {
      this.retention.add(mark.evaluation, verdictIn(mark, this.settings.scoreLimits));
      this.hasKept = true;
    }
    this.linkBest();
  }

  private linkBest(): void {
    const [best] = this.retention.leaders;
    if (best && !this.settings.goals) this.runFolder.link('best', best.id);
  }

  private keep(mark: Mark): void {
    this.hasKept = true;
    this.linkBest();
    this.runFolder.mark(mark);
  }

  private async place({ kind, source, name, mode }: Entry, path: string, evaluation: Evaluation): Promise<void> {
    if (kind === 'folder') return mkdir(path);
    if (kind === 'copy') await copyFile(source, path, constants.COPYFILE_FICLONE);
    else await writeFile(path, this.templates.get(name)!.bytesFor(evaluation));
    await chmod(path, (mode & PERMISSIONS) | OWNER_MAY_WRITE);
  }

  /** A folder that cannot be tidied must not cost a score. */
  private async tidy(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      const reason = (error as NodeJS.ErrnoException).code ?? (error as Error).message;
      this.warn(`Cannot tidy the folders in ${this.settings.workDir} (${reason}), so some may be left over.`);
    }
  }
}
