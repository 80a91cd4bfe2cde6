import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { createOptimizer, JournalError, type KnownEvaluation, type Result, type Space } from '@pso/core';
import { readJournal } from '@pso/node';
import { isSameFile } from '../files.js';
import type { Job } from '../input/settings.js';
import { count, counted } from '../output/text.js';
import { initialOf } from '../run/options.js';
import { KnownFiles } from './file.js';
import { withSubjectTo } from './limits.js';
import { Variables } from './space.js';

type Note = (message: string) => void;

/** The result of a run that has evaluated nothing yet: the best of `known`, and how many of them count. */
export function resultBeforeRun(job: Job, space: Space, known: KnownEvaluation[]): Result<unknown> {
  const goal = job.maximize ? 'maximize' : 'minimize';
  const { equalityTolerance } = job;
  const initial = initialOf(job, space);
  return createOptimizer({ space, initial, goal, known, equalityTolerance, swarm: { size: 1 } }).result();
}

function distinctFiles({ known = [], journal }: Job, note: Note): string[] {
  const distinct = known.filter((path, i) => !known.slice(0, i).some((earlier) => isSameFile(path, earlier)));
  const own = journal && distinct.find((path) => isSameFile(path, journal));
  if (own) note(`${basename(own)} is this run's journal, so it is resumed, and not also taken as known.`);
  return distinct.filter((path) => path !== own);
}

/** A copy or an export of the run's journal would answer the points that the journal must replay. */
function withoutJournaled(known: KnownEvaluation[], journal: string, variables: Variables, note: Note) {
  const keyOf = ({ x, value }: KnownEvaluation) => `${variables.keyOf(x)} ${value}`;
  const unmatched = new Set(known.map(keyOf));
  try {
    for (const entry of readJournal(journal).entries) unmatched.delete(keyOf(entry));
  } catch (error) {
    // The run says what is wrong with its journal, if anything is.
    if (!(error instanceof JournalError)) throw error;
  }
  const others = known.filter((evaluation) => unmatched.has(keyOf(evaluation)));
  const shared = known.length - others.length;
  if (shared > 0) note(`This run's journal holds ${count(shared)} of the known evaluations, so they count only there.`);
  return others;
}

/** The evaluations in a job's `known` files. Those outside the space stay in, for core to count. */
export async function loadKnown(job: Job, space: Space, note: Note): Promise<KnownEvaluation[] | undefined> {
  // Core refuses a faulty space before the files are read against it.
  resultBeforeRun(job, space, []);
  const variables = new Variables(space);
  const files = new KnownFiles(job.labels.known!, variables, job.goals, note);
  const paths = distinctFiles(job, note);
  let [inside, outside]: KnownEvaluation[][] = [[], []];
  for (const path of paths) {
    const evaluations = await files.read(path);
    const misfits = evaluations.map(({ x }) => variables.misfit(x));
    const fitting = evaluations.filter((_, i) => !misfits[i]);
    if (evaluations.length === 0) note(`${basename(path)} holds no evaluations.`);
    else if (fitting.length === 0) {
      const all = counted(evaluations.length, 'evaluation');
      note(
        `Nothing in ${basename(path)} is used: this run's space leaves out its ${all}. In the first, ${misfits[0]}.`,
      );
    }
    inside = inside.concat(job.subjectTo?.length || job.expr ? withSubjectTo(fitting, job, space) : fitting);
    outside = outside.concat(evaluations.filter((_, i) => misfits[i]));
  }
  // With noise, a run's journal also holds its fresh samples of known points.
  if (job.journal && !job.noise && existsSync(job.journal))
    inside = withoutJournaled(inside, job.journal, variables, note);
  return paths.length > 0 ? inside.concat(outside) : undefined;
}
