import { sep } from 'node:path';
import { EvaluatorError, type Evaluator } from '@pso/core';
import type { Job } from '../input/job-options.js';
import { wasEdited, watchedFiles, type WatchedFile } from '../journal/fingerprint.js';

const POLL_MS = 1000;

/** Notices when the code behind a job's objective is no longer what it was when this was made. */
export class CodeWatch {
  /** Resolves with the name of the first file that is seen to have changed. */
  readonly edit: Promise<string>;
  private readonly files: WatchedFile[];
  /** Without those of installed packages, which may be too many to check at every point. */
  private readonly ownFiles: WatchedFile[];
  private readonly timer = setInterval(() => this.look(this.files), POLL_MS).unref();
  private onEdit!: (name: string) => void;
  private editedName: string | undefined;

  constructor(job: Job) {
    this.files = watchedFiles(job).filter(({ isCode }) => isCode);
    this.ownFiles = this.files.filter(({ path }) => !path.includes(`${sep}node_modules${sep}`));
    this.edit = new Promise((resolve) => (this.onEdit = resolve));
  }

  /**
   * Lets no outcome through once the code has changed. It checks after each step, since a thread that starts later,
   * or a lazy import, reads the files again.
   */
  guard(evaluator: Evaluator<unknown>): Evaluator<unknown> {
    return {
      open: async (run) => {
        this.assertUnedited(this.files);
        const session = await Promise.resolve(evaluator.open(run)).catch((error: unknown) => {
          // A module that is half edited may not load, which must not stop the run.
          this.assertUnedited(this.files);
          throw error;
        });
        return {
          ownsTimeout: session.ownsTimeout,
          evaluate: async (x, context, stepLimits) => {
            try {
              return await session.evaluate(x, context, stepLimits);
            } finally {
              this.assertUnedited(this.ownFiles);
            }
          },
          close: () => session.close?.(),
        };
      },
    };
  }

  close(): void {
    clearInterval(this.timer);
  }

  private look(files: WatchedFile[]): void {
    this.editedName ??= files.find(wasEdited)?.name;
    if (this.editedName) this.onEdit(this.editedName);
  }

  private assertUnedited(files: WatchedFile[]): void {
    this.look(files);
    if (this.editedName) throw new EvaluatorError(`${this.editedName} has changed.`);
  }
}
