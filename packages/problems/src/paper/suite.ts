import { MAX_DIMENSION, tabulate, type Definition } from '../problem.js';
import { TABLE, type PaperProblemName } from './table.js';

export function paperDefinition(name: PaperProblemName): Definition {
  const row = TABLE[name];
  const { title, fixed, range, paperDimensions = fixed ? [fixed] : [10, 20, 30] } = row;
  return {
    info: {
      name,
      title,
      suite: 'paper',
      class: row.class,
      dimension: paperDimensions[0],
      minDimension: fixed ?? row.minDimension ?? 1,
      maxDimension: fixed ?? MAX_DIMENSION,
      paperDimensions: [...paperDimensions],
    },
    build(dimension, seed) {
      const [lower, upper] = typeof range === 'number' ? [-range, range] : range(dimension);
      const bounds = tabulate(dimension, () => [lower, upper] as const);
      const optimum = row.optimum?.(dimension) ?? 0;
      return {
        bounds,
        space: bounds,
        evaluate: row.formula(dimension, seed),
        optimum,
        threshold: (paperDimensions.includes(dimension) ? row.threshold : undefined) ?? optimum + 1e-5,
        solution: tabulate(dimension, (axis) => row.solution?.(axis, dimension) ?? 0),
        constraintCount: 0,
        optimalEverywhere: !row.lowerOutside,
      };
    },
  };
}

export function paperDefinitions(): Definition[] {
  return (Object.keys(TABLE) as PaperProblemName[]).map(paperDefinition);
}
