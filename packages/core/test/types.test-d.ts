import { batched, choice, createOptimizer, integer, minimize, minimizeAsync, ordered, real, when } from '@pso/core';
import { expectTypeOf } from 'vitest';

const space = { rate: real(1e-5, 1, { log: true }), layers: integer(1, 8), kind: choice(['relu', 'tanh']), y: [0, 1] };
type Point = { rate: number; layers: number; kind: 'relu' | 'tanh'; y: number };

const named = minimize((x) => (expectTypeOf(x).toEqualTypeOf<Point>(), x.rate), { space });
expectTypeOf(named.x).toEqualTypeOf<Point>();
expectTypeOf(createOptimizer({ space }).ask()[0].x).toEqualTypeOf<Point>();
expectTypeOf(minimize(([x]) => x, { space: [[0, 1], integer(0, 3)], initial: [0, 1] }).x).toEqualTypeOf<number[]>();

void minimizeAsync(({ layers }, { signal }) => Promise.resolve(signal.aborted ? NaN : layers), {
  space,
  concurrency: 2,
});
minimize(
  batched((points) => points.map(([x]) => x)),
  { space: [[0, 1]] },
);

// @ts-expect-error The space has no such variable.
minimize(({ depth }) => Number(depth), { space });
// @ts-expect-error A promise needs minimizeAsync.
minimize(() => Promise.resolve(1), { space });
// @ts-expect-error The choice has no such value.
minimize(() => 1, { space, initial: { rate: 1, layers: 1, kind: 'gelu', y: 0 } });

const models = {
  model: choice(['tree', 'line']),
  depth: when({ model: 'tree' }, integer(1, 9, { log: true })),
  size: when({ depth: { min: 2 } }, ordered([16, 32])),
  rate: when({ model: 'line' }, [0, 1]),
};
const { x: chosen } = minimize((x) => ({ residuals: [x.depth ?? 0] }), {
  space: models,
  initial: { model: 'line', rate: 0.5 },
  subjectTo: ({ rate = 0 }) => ({ constraints: [rate - 1] }),
});
expectTypeOf(chosen.model).toEqualTypeOf<'tree' | 'line'>();
expectTypeOf(chosen.size).toEqualTypeOf<16 | 32 | undefined>();
expectTypeOf(chosen.rate).toEqualTypeOf<number | undefined>();
// @ts-expect-error A conditional variable may be absent.
minimize(({ depth }) => depth, { space: models });

const withInfo = minimize(([x]) => (x > 0 ? NaN : { value: x, info: { mass: x, sizes: Float64Array.of(x) } }), {
  space: [[-1, 1]],
});
expectTypeOf(withInfo.info).toEqualTypeOf<{ mass: number; sizes: number[] } | undefined>();

const withNames = minimize(([x]) => ({ value: x, constraints: { gain: x }, equalities: [x] }), {
  space: [[-1, 1]],
  subjectTo: ([x]) => ({ constraints: { fits: x } }),
});
expectTypeOf(withNames.constraints).toEqualTypeOf<Record<'gain', number> | undefined>();
expectTypeOf(withNames.equalities).toEqualTypeOf<number[] | undefined>();
expectTypeOf(withInfo.constraints).toEqualTypeOf<number[] | undefined>();
createOptimizer({ space, known: [{ x: named.x, value: 1, constraints: { gain: 0 } }] }).tell({ x: named.x }, withNames);
