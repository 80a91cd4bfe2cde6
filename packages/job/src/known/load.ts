import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { createSpace, JournalError, OptionError, type KnownEvaluation, type SearchSpace, type Space } from '@pso/core';
import { readJournal } from '@pso/node';
import { count, counted } from '@pso/table/text';
import { isSameFile } from '../files.js';
import type { Job } from '../input/job-options.js';
import { KnownFiles } from './file.js';
import { withRules, type RuleFacts } from './limits.js';
import { whyOutside } from './space.js';

type Note = (message: string) => void;

function distinctFiles({ known = [], journal }: Job, note: Note): string[] {
  const distinct = known.filter((path, i) => !known.slice(0, i).some((earlier) => isSameFile(path, earlier)));
  const own = journal && distinct.find((path) => isSameFile(path, journal));
  if (own) note(`${basename(own)} is this run's journal, so it is resumed, and not also taken as known.`);
  return distinct.filter((path) => path !== own);
}

/** A copy or an export of the run's journal would answer the points that the journal must replay. */
function withoutJournaled(known: KnownEvaluation[], journal: string, space: SearchSpace, note: Note) {
  const keyOf = ({ x, value }: KnownEvaluation) => `${space.toNumbers(x as never).join()} ${value}`;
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
export async function loadKnown(
  job: Job,
  space: Space,
  note: Note,
  rules: RuleFacts = {},
): Promise<KnownEvaluation[] | undefined> {
  const checked = createSpace(space);
  const readings = new Set(rules.scoreLimits?.list.map(({ label }) => label.name));
  const files = new KnownFiles(job.labels.known!, checked, job.goals, note, [...readings]);
  const paths = distinctFiles(job, note);
  let [inside, outside]: KnownEvaluation[][] = [[], []];
  for (const path of paths) {
    const evaluations = await files.read(path);
    const misfits = evaluations.map(({ x }) => checked.check(x));
    const fitting = evaluations.filter((_, i) => !misfits[i]);
    if (evaluations.length === 0) note(`${basename(path)} holds no evaluations.`);
    else if (fitting.length === 0) {
      const all = counted(evaluations.length, 'evaluation');
      note(
        `Nothing in ${basename(path)} is used: this run's space leaves out its ${all}. In the first, ${whyOutside(checked, evaluations[0].x)}.`,
      );
    }
    const unjudged = rules.scoreLimits?.whyUnjudged(fitting, basename(path));
    if (unjudged) throw new OptionError(`${unjudged} Add the number, or leave out the file or that limit.`);
    inside = inside.concat(withRules(fitting, job, space, rules));
    outside = outside.concat(evaluations.filter((_, i) => misfits[i]));
  }
  // With noise, a run's journal also holds its fresh samples of known points.
  if (job.journal && !job.noise && existsSync(job.journal))
    inside = withoutJournaled(inside, job.journal, checked, note);
  return paths.length > 0 ? inside.concat(outside) : undefined;
}
