import type { EvaluatorRun, StepLimits } from '@pso/core';
import type { Program } from './options.js';
import { Placeholders } from './placeholders.js';
import { Label, labelsFor } from './score/label.js';
import { StepReader } from './score/steps.js';
import { syntaxFor } from './score/syntax.js';

const emitWarning = (message: string) => process.emitWarning(message, 'PsoWarning');

/** A program's settings, with what they come to in one run. */
export function openProgram(program: Program, run: EvaluatorRun) {
  const { onWarning = emitWarning, scoreLabel = [] } = program;
  const syntax = syntaxFor(run.goals);
  const labels = labelsFor([scoreLabel].flat(), run.goals, syntax);
  const stepLabel = program.stepLabel === undefined ? undefined : new Label(program.stepLabel);
  const warnings = new Set<string>();
  function warn(message: string): void {
    if (!warnings.has(message)) onWarning(message);
    warnings.add(message);
  }
  return {
    ...program,
    warn,
    env: { ...process.env, ...program.env },
    timeoutMs: run.timeoutMs,
    goal: run.goal,
    goals: run.goals,
    equalityTolerance: run.equalityTolerance,
    placeholders: new Placeholders(run.space, warn),
    syntax,
    labels,
    readSteps: (limits?: StepLimits) => stepLabel && new StepReader({ stepLabel, labels, syntax }, limits),
    // The slots below the first are those of other processes.
    isConcurrent: run.concurrency > 1 || program.firstWorker > 0,
  };
}

export type OpenProgram = ReturnType<typeof openProgram>;
