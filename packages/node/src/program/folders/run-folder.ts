// A work folder holds run-1, run-2 and so on, and each of those a numbered folder for each evaluation. Whatever is
// made here carries a mark, and nothing without one is ever removed.
import * as fs from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { claimsIn, newClaimName } from '../../journal/claims.js';
import { attempt, codeOf, isObject, parseJson } from '../../support.js';

/** In a run's folder. It holds the run's name, and the claim of the process that is at work there. */
const RUN_MARK = '.pso-run';
const EVALUATION_MARK = '.pso-evaluation';
const RUN_FOLDER = /^run-([1-9]\d{0,14})$/;
const EVALUATION_FOLDER = /^([1-9]\d{0,14})$/;
/** On Windows, a program that was just killed may hold its files a little longer. */
const REMOVAL = { recursive: true, force: true, maxRetries: 3 };

/** The mark of an evaluation's folder. One that is kept also has its `outcome`, or an `error`. */
export interface Mark extends Record<string, unknown> {
  evaluation: number;
  x: unknown;
  kept?: boolean;
}

/** The numbers in the names of a folder's entries, in ascending order. */
function numbersIn(folder: string, pattern: RegExp): number[] {
  const names = attempt(() => fs.readdirSync(folder)) ?? [];
  return names
    .flatMap((name) => pattern.exec(name)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => a - b);
}

const isRealFolder = (path: string) => !!attempt(() => fs.lstatSync(path).isDirectory());

function hasRemoved(file: string): boolean {
  try {
    fs.unlinkSync(file);
    return true;
  } catch {
    return false;
  }
}

/** The folder of one run. */
export class RunFolder {
  private readonly markPath: string;
  private claim: { path: string; fd: number } | undefined;

  private constructor(readonly path: string) {
    this.markPath = join(path, RUN_MARK);
  }

  /** The runs' folders in a work folder, oldest first. */
  static allIn(workDir: string): RunFolder[] {
    const folders = numbersIn(workDir, RUN_FOLDER).map((number) => new RunFolder(join(workDir, `run-${number}`)));
    return folders.filter(({ path, markPath }) => isRealFolder(path) && isRealFolder(markPath));
  }

  static create(workDir: string, name = ''): RunFolder {
    fs.mkdirSync(workDir, { recursive: true });
    for (let number = (numbersIn(workDir, RUN_FOLDER).at(-1) ?? 0) + 1; ; number++) {
      const folder = new RunFolder(join(workDir, `run-${number}`));
      try {
        fs.mkdirSync(folder.path);
      } catch (error) {
        // Another run has just taken the number.
        if (codeOf(error) === 'EEXIST') continue;
        throw error;
      }
      fs.mkdirSync(folder.markPath);
      fs.writeFileSync(join(folder.markPath, 'name'), name);
      return folder;
    }
  }

  get name(): string | undefined {
    return attempt(() => fs.readFileSync(join(this.markPath, 'name'), 'utf8'));
  }

  /**
   * Removes the claims of a killed run, and returns whether it did. So of several runs that start at once, one tidies
   * up. Whether a run on another machine was killed cannot be known.
   */
  takeIfAbandoned(): boolean {
    const claims = attempt(() => claimsIn(this.markPath)) ?? [];
    const isAbandoned = claims.length > 0 && claims.every(({ state }) => state === 'dead');
    return isAbandoned && claims.every(({ file }) => hasRemoved(file));
  }

  /** The highest number that an entry has, whoever made it. */
  get lastId(): number {
    return numbersIn(this.path, EVALUATION_FOLDER).at(-1) ?? 0;
  }

  pathOf(id: number): string {
    return join(this.path, String(id));
  }

  /** The marks of the evaluations' folders, oldest first. */
  marks(): Mark[] {
    return numbersIn(this.path, EVALUATION_FOLDER).flatMap((id) => this.markOf(id) ?? []);
  }

  /** Shows other runs that this process is at work here, until it closes the folder or dies. */
  open(): void {
    const path = join(this.markPath, newClaimName());
    this.claim = { path, fd: fs.openSync(path, 'wx') };
  }

  /** Removes what a killed run had in hand. */
  async sweep(): Promise<void> {
    for (const { evaluation, kept } of this.marks()) if (!kept) await this.removeMarked(evaluation);
    for (const { file } of claimsIn(this.markPath)) fs.rmSync(file, { force: true });
  }

  /** It throws if the folder exists, which is then not ours. */
  make(mark: Mark): void {
    fs.mkdirSync(this.pathOf(mark.evaluation));
    this.mark(mark);
  }

  mark(mark: Mark): void {
    // The program may have put a link in place of the folder or of the mark, which a write would follow.
    if (!isRealFolder(this.pathOf(mark.evaluation))) return;
    const path = join(this.pathOf(mark.evaluation), EVALUATION_MARK);
    fs.rmSync(path, { force: true });
    fs.writeFileSync(path, `${JSON.stringify(mark)}\n`, { flag: 'wx' });
  }

  /** Removes a folder that this process has just used. A link is removed, and never followed. */
  async remove(id: number): Promise<void> {
    await rm(this.pathOf(id), REMOVAL);
  }

  /** Removes a folder that has stood for a while, unless the user has put another in its place. */
  async removeMarked(id: number): Promise<void> {
    if (this.markOf(id)) await this.remove(id);
  }

  /** Points a link at an evaluation's folder. Where links cannot be made, there is none. */
  link(name: string, id: number): void {
    const path = join(this.path, name);
    const target = attempt(() => fs.readlinkSync(path));
    if (target && EVALUATION_FOLDER.test(target)) attempt(() => fs.unlinkSync(path));
    attempt(() => fs.symlinkSync(String(id), path, 'dir'));
  }

  /** Gives up the claim, and removes the folder if it holds nothing but its mark. */
  close(): void {
    if (this.claim) {
      // In this order, since a claim that is not open passes for that of a killed run.
      hasRemoved(this.claim.path);
      fs.closeSync(this.claim.fd);
    }
    if (attempt(() => fs.readdirSync(this.path))?.length !== 1) return;
    attempt(() => {
      fs.unlinkSync(join(this.markPath, 'name'));
      fs.rmdirSync(this.markPath);
      fs.rmdirSync(this.path);
    });
  }

  /** A folder that the user has copied or renamed has a mark with another number. */
  private markOf(id: number): Mark | undefined {
    if (!isRealFolder(this.pathOf(id))) return undefined;
    const mark = parseJson(attempt(() => fs.readFileSync(join(this.pathOf(id), EVALUATION_MARK), 'utf8')) ?? '');
    return isObject(mark) && mark.evaluation === id ? (mark as Mark) : undefined;
  }
}
