import { linearDecreasing, randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { goldenRatio } from '@pso/local-search-golden';
import { quadraticInterpolation } from '@pso/local-search-interp';

/** The paper's six variants. Core's swarm defaults are the paper's, so each is just its plugins. */
export const variants = {
  'LDIW-PSO': [linearDecreasing()],
  'RIW-PSO': [randomInertia()],
  'L-PSOCLUS': [linearDecreasing(), clus()],
  'R-PSOCLUS': [randomInertia(), clus()],
  GLSPSO: [linearDecreasing(), goldenRatio()],
  PSOlis: [linearDecreasing(), quadraticInterpolation()],
};

/** Not in the paper: R-PSOCLUS with each donor giving from the dimension that it fills. */
const sameDimension = [randomInertia(), clus({ donor: 'same-dimension' })];

/** The export that a study's threads load. */
export default { ...variants, 'R-same-dimension': sameDimension };
