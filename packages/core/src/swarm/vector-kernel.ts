import type { Kernel } from './flight.js';
import { MOVE_WASM } from './move.generated.js';

interface MoveModule {
  memory: WebAssembly.Memory;
  move(...addressesThenCoefficients: number[]): void;
}

/** Doubles of each array that pass through the kernel at a time: few enough to stay in the processor's cache. */
const CHUNK = 2048;
/** Doubles that the generators' state takes up at the start of memory. */
const LIMITS_AT = 8;

// One instance serves every swarm as scratch space and holds nothing between moves. A memory for each swarm would
// reserve gigabytes of address space apiece, and would have to be freed.
let instance: MoveModule | null | undefined;
let doubles = new Float64Array(0);
let words = new Int32Array(0);

function reserve(length: number): MoveModule | undefined {
  if (instance === null) return undefined;
  try {
    if (!instance) {
      instance = null;
      const bytes = Uint8Array.from(atob(MOVE_WASM), (character) => character.charCodeAt(0));
      instance = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as MoveModule;
    }
    if (length > doubles.length) {
      const { memory } = instance;
      memory.grow(Math.max(0, Math.ceil((8 * length - memory.buffer.byteLength) / 65536)));
      doubles = new Float64Array(memory.buffer);
      words = new Int32Array(memory.buffer, 0, 16);
    }
    return instance;
  } catch {
    return undefined;
  }
}

const part = (array: Float64Array, from: number, length: number) =>
  length === array.length ? array : array.subarray(from, from + length);

/** The move in WebAssembly SIMD. It declines where that is missing or forbidden, or its memory can't be had. */
export const vectorKernel: Kernel = (flight, guides, inertia) => {
  const { stride, positions, velocities, bests, limits, lanes } = flight;
  const chunk = Math.min(positions.length, Math.ceil(CHUNK / stride) * stride);
  const positionsAt = LIMITS_AT + 3 * stride;
  const guidesAt = positionsAt + 3 * chunk;
  const kernel = reserve(guidesAt + chunk);
  if (!kernel) return false;

  const isShared = guides.length === stride;
  words.set(lanes);
  doubles.set(limits, LIMITS_AT);
  if (isShared) doubles.set(guides, guidesAt);
  for (let first = 0; first < positions.length; first += chunk) {
    const length = Math.min(chunk, positions.length - first);
    doubles.set(part(positions, first, length), positionsAt);
    doubles.set(part(velocities, first, length), positionsAt + chunk);
    doubles.set(part(bests, first, length), positionsAt + 2 * chunk);
    if (!isShared) doubles.set(part(guides, first, length), guidesAt);
    // prettier-ignore
    kernel.move(
      8 * LIMITS_AT, 8 * guidesAt, isShared ? 0 : 8 * stride,
      8 * positionsAt, 8 * chunk, 16 * chunk, 8 * stride, 8 * (positionsAt + length),
      inertia, flight.cognitive, flight.social,
    );
    positions.set(part(doubles, positionsAt, length), first);
    velocities.set(part(doubles, positionsAt + chunk, length), first);
  }
  lanes.set(words);
  return true;
};
