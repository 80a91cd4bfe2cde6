import type { Analysis } from '../analysis/analysis.js';
import { nameOf, optimaFinding, valueText } from '../analysis/findings.js';
import { BASIN_RADIUS, differingVariables } from '../analysis/optima.js';
import type { Point } from '../analysis/record/data.js';
import { count, listed, percent } from '../analysis/words.js';
import type { RichBlock } from '../html/page.js';

const MAX_ROWS = 10;
const MAX_DIFFERENCES = 4;

function differences(analysis: Analysis, point: Point): string {
  const texts = differingVariables(analysis.region(), point, analysis.data.best!).map(
    (variable) => `${nameOf(analysis, variable)} = ${valueText(analysis, variable, point.numbers[variable])}`,
  );
  return listed(texts, MAX_DIFFERENCES) || 'nowhere';
}

export function optimaSection(analysis: Analysis): RichBlock[] {
  const optima = analysis.optima();
  if (optima.length === 0) return [];
  const table = {
    title: optima.length > MAX_ROWS ? `The best ${MAX_ROWS} of ${count(optima.length)} optima` : 'Optima',
    columns: ['Value', 'Times found', 'First at evaluation', 'Where it differs from the best point'],
    rows: optima
      .slice(0, MAX_ROWS)
      .map(({ point, arrivals, firstAt }) => [
        { value: point.value, digits: 7 },
        arrivals,
        firstAt,
        differences(analysis, point),
      ]),
  };
  const note =
    `An optimum here is a place where the search settled, with no better point within ${percent(BASIN_RADIUS)} of each ` +
    `variable's range. It is found again when the search has been elsewhere and descends to it anew. A method may ` +
    `return to its best point on purpose, and a long run's short visits go unseen, so another seed is the firmer test.`;
  return [optimaFinding(analysis)!.text, table, { note }];
}
