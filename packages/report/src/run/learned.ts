import type { Comparison } from '@pso/core';
import type { Analysis } from '../analysis/analysis.js';
import { describeComparison } from '../analysis/comparison.js';
import * as findings from '../analysis/findings.js';
import type { StepCounts } from '../analysis/record/data.js';
import { describeSteps } from '../analysis/steps.js';
import type { Figure } from '../figures/draw.js';
import type { RichBlock, RichSection, Statement } from '../html/page.js';
import { constraintsSection } from './constraints.js';
import { evaluationsPlot } from './convergence.js';
import { failuresSection } from './failures.js';
import { variablesFinding } from './influence.js';
import { optimaSection } from './optima.js';
import { outputsSection } from './outputs.js';
import { stepsSection } from './steps.js';
import { variablesSection } from './variables.js';
import { View } from './view.js';
import { workersFinding, workersSection } from './workers.js';

/** What a recording adds to a run's page. */
export interface Learned {
  /** Those with advice come first. */
  statements: Statement[];
  /** To go beside the best value so far. */
  figures: Figure[];
  sections: RichSection[];
}

export const adviceFirst = (statements: readonly (Statement | undefined)[]) =>
  statements.filter((statement) => !!statement).sort((a, b) => Number(!a.advice) - Number(!b.advice));

/** What a page says of the baseline and of steps, which needs no recording. */
export function leadingStatements(comparison: Comparison | undefined, counts: StepCounts): Statement[] {
  const texts = { Baseline: describeComparison(comparison).join(' '), Steps: describeSteps(counts).join(' ') };
  return Object.entries(texts).flatMap(([topic, text]) => (text ? { topic, text } : []));
}

export function verdicts(feasible: boolean, statements: readonly Statement[] = [], isRunning = false): RichBlock[] {
  const warning = isRunning ? 'The run has no feasible point yet.' : 'The run found no feasible point.';
  return [...(feasible ? [] : [{ warning }]), ...(statements.length ? [{ statements }] : [])];
}

export function learnedFrom(analysis: Analysis, isRunning: boolean): Learned {
  const view = new View(analysis);
  const progress = findings.progressFinding(analysis);
  const statements = [
    variablesFinding(analysis),
    findings.boundsFinding(analysis),
    findings.feasibilityFinding(analysis),
    progress && isRunning ? { ...progress, advice: undefined } : progress,
    findings.optimaFinding(analysis),
    findings.noiseFinding(analysis),
    findings.failuresFinding(analysis),
    workersFinding(analysis),
  ];
  return {
    statements: adviceFirst(statements),
    figures: analysis.data.succeeded.length ? [evaluationsPlot(view)] : [],
    sections: [
      { title: 'Steps', blocks: stepsSection(analysis) },
      { title: 'Variables', blocks: variablesSection(view) },
      { title: 'Constraints', blocks: constraintsSection(view) },
      { title: 'Failures', blocks: failuresSection(view) },
      { title: 'Optima', blocks: optimaSection(analysis) },
      { title: 'Other outputs', blocks: outputsSection(view) },
      { title: 'Workers', blocks: workersSection(analysis) },
    ],
  };
}
