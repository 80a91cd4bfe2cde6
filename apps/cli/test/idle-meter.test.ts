import { expect, it } from 'vitest';
import { IdleMeter } from '../src/run/idle-meter.js';

/** The share that is reported for batches of four points, which end at these times. */
function shareOf(endsMs, { batches = 10, capacity = Infinity, waitingShare = 1 } = {}) {
  let now = 0;
  const meter = new IdleMeter(() => ({ wallMs: now, waitingMs: waitingShare * now }));
  Object.assign(meter, { pointsOut: 4, capacity });
  for (let batch = 0; batch < batches; batch++) {
    const start = now;
    const ends = endsMs.map(() => meter.begin());
    ends.forEach((end, i) => {
      now = start + endsMs[i];
      end();
    });
  }
  return meter.notableShare();
}

const UNEVEN = [200, 200, 200, 1000];

it('measures how long workers wait for the slowest point', () => {
  expect(shareOf(UNEVEN)).toBeCloseTo(0.6);
  expect(shareOf(UNEVEN, { capacity: 2 })).toBeCloseTo(0.4);
});

it.each([
  ['even durations', [900, 950, 1000, 1000], {}],
  ['a short run', [20, 20, 20, 100], {}],
  ['a few evaluations', [2000, 2000, 2000, 10_000], { batches: 2 }],
  ['a cheap objective', [1, 1, 1, 10], { batches: 1000 }],
  ['a module that blocks the thread', UNEVEN, { waitingShare: 0.1 }],
  ['points that wait in a queue for its one worker', [250, 500, 750, 1000], { capacity: 1 }],
  ['a queue whose workers are unknown', UNEVEN, { capacity: 0 }],
])('says nothing of %s', (_, endsMs, options) => {
  expect(shareOf(endsMs, options)).toBeUndefined();
});
