import { failuresFinding } from '../analysis/findings.js';
import { frontFeasibilityFinding, frontProgressFinding } from '../analysis/front/findings.js';
import type { Front } from '../analysis/front/front.js';
import { clipped, count, counted, listed, percent } from '../analysis/words.js';
import { withMinus } from '../figures/axis.js';
import type { Card, Content, RichBlock, Statement } from '../html/page.js';
import { failuresSection } from '../run/failures.js';
import { adviceFirst, verdicts } from '../run/learned.js';
import { countCards } from '../run/result.js';
import { View } from '../run/view.js';
import { workersFinding, workersSection } from '../run/workers.js';
import { textOf, type Cell, type Table } from '../tables/table.js';
import { convergenceSection } from './convergence.js';
import { frontSection } from './figures.js';
import { chosenTables, numberCells, roleOf } from './points.js';
import { variablesSection } from './variables.js';
import { FrontView } from './view.js';

const KNEE =
  'The knee is where the front bulges most towards the best of every objective. On a front with no such bulge, it is ' +
  'the most balanced point.';

function chosenStatement(front: Front): Statement | undefined {
  const { chosen, objectives, points, pick } = front;
  if (pick && !chosen && points.length > 0) {
    const text = `No point was picked (${pick.description}): none of the front is within the limits.`;
    return { topic: 'Picked', text, advice: 'Loosen a limit, or allow more evaluations.' };
  }
  if (!chosen?.values.every(Number.isFinite)) return undefined;
  const values = objectives.map(({ name, best, worst }, k) => {
    const cell = numberCells([best, worst])(chosen.values[k]);
    return `${clipped(name)} = ${withMinus(textOf(cell))}`;
  });
  const text = listed(values, values.length);
  if (points.length === 0) return { topic: 'Nearest miss', text: `It has ${text}.` };
  if (pick) return { topic: 'Picked', text: `The pick (${pick.description}) has ${text}.` };
  if (points.length === 1) return { topic: 'Front', text: `One point is the best in every objective, with ${text}.` };
  return { topic: 'Knee', text: `One compromise has ${text}.` };
}

function rangeTable(front: Front): Table {
  const { objectives, chosen } = front;
  return {
    title: 'Each objective on the front',
    columns: ['Objective', 'Goal', 'Best', ...(chosen ? [`At the ${roleOf(front)}`] : []), 'Worst'],
    rows: objectives.map(({ name, goal, best, worst }, k) => [
      clipped(name),
      goal,
      ...[best, ...(chosen ? [chosen.values[k]] : []), worst].map(numberCells([best, worst])),
    ]),
  };
}

function constraintsSection(front: Front): RichBlock[] {
  const limits = front.limits();
  const { feasibles, evaluations } = front.analysis.data;
  const isFeasible = front.points.length > 0;
  if (limits.length === 0 || (isFeasible && evaluations === 0)) return [];
  const shareCell = (share: number | undefined, whole: string): Cell =>
    share === undefined ? null : `${percent(share)} of ${whole}`;
  const table: Table = {
    title: 'Constraints',
    note: 'A constraint is met at 0 or less, and binds where a point is at its edge.',
    columns: ['Constraint', 'Missed by', isFeasible ? 'Binds on' : 'At the nearest miss'],
    rows: limits.map((limit) => [
      limit.name,
      shareCell(limit.missedShare, 'points'),
      isFeasible ? shareCell(front.bindingShare(limit), 'the front') : limit.value,
    ]),
  };
  return [...(evaluations ? [`${percent(feasibles / evaluations)} of evaluations were feasible.`] : []), table];
}

export function frontPage(front: Front, state: Card, isRunning: boolean): Content {
  const { analysis, points, objectives } = front;
  const [view, run] = [new FrontView(front), new View(analysis)];
  const progress = frontProgressFinding(front);
  const size = points.length > 0 ? counted(points.length, 'point') : 'empty';
  const sizeCard = { label: 'Front', value: size, detail: `${count(objectives.length)} objectives` };
  const statements = adviceFirst([
    chosenStatement(front),
    frontFeasibilityFinding(front),
    progress && isRunning ? { ...progress, advice: undefined } : progress,
    failuresFinding(analysis),
    workersFinding(analysis),
  ]);
  return {
    blocks: [
      { cards: [sizeCard, ...countCards(front.result ?? analysis.data), state] },
      ...verdicts(points.length > 0, statements, isRunning),
      ...(points.length > 1 ? [rangeTable(front)] : []),
    ],
    sections: [
      { title: points.length > 0 ? 'Front' : 'Evaluations', blocks: frontSection(view) },
      {
        title: `The ${roleOf(front)}`,
        blocks: [...(points.length > 1 && !front.pick ? [KNEE] : []), ...chosenTables(front)],
      },
      { title: 'Variables', blocks: variablesSection(view, run) },
      { title: 'Convergence', blocks: convergenceSection(front) },
      { title: 'Constraints', blocks: constraintsSection(front) },
      { title: 'Failures', blocks: failuresSection(run) },
      { title: 'Workers', blocks: workersSection(analysis) },
    ],
  };
}
