import type { Kernel } from './particles.js';
import { MOVE_WASM } from './move.generated.js';

type Move = (...addressesThenCoefficients: number[]) => void;

/** Doubles of each array that pass through the kernel at a time: few enough to stay in the processor's cache. */
const CHUNK = 2048;
/** Doubles that the generators' state takes up at the start of memory. */
const LIMITS_AT = 8;

// One instance serves every swarm as scratch space and holds nothing between moves. A memory for each swarm would
// reserve gigabytes of address space apiece, and would have to be freed.
let move: Move;
let doubles = new Float64Array(0);
let words: Int32Array;
/** The least memory that was refused, in doubles, which is not asked for again. */
let refused = Infinity;

// A new memory, since growing one detaches its buffer, after which the engine checks every typed array more slowly.
function reserve(length: number): boolean {
  if (length > doubles.length && length < refused) {
    try {
      const memory = new WebAssembly.Memory({ initial: 2 + (length >> 12) });
      const bytes = Uint8Array.from(atob(MOVE_WASM), (character) => character.charCodeAt(0));
      move = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } }).exports.move as Move;
      doubles = new Float64Array(memory.buffer);
      words = new Int32Array(memory.buffer, 0, 16);
    } catch {
      refused = length;
    }
  }
  return length <= doubles.length;
}

const part = (array: Float64Array, from: number, length: number) =>
  length === array.length ? array : array.subarray(from, from + length);

/** The move in WebAssembly SIMD. It declines where that is missing or forbidden, or its memory can't be had. */
export const vectorKernel: Kernel = (particles, guides, inertia) => {
  const { stride, positions, velocities, bests, limits, lanes } = particles;
  const chunk = Math.min(positions.length, Math.ceil(CHUNK / stride) * stride);
  const positionsAt = LIMITS_AT + 3 * stride;
  const guidesAt = positionsAt + 3 * chunk;
  if (!reserve(guidesAt + chunk)) return false;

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
    move(
      8 * LIMITS_AT, 8 * guidesAt, isShared ? 0 : 8 * stride,
      8 * positionsAt, 8 * chunk, 16 * chunk, 8 * stride, 8 * (positionsAt + length),
      inertia, particles.cognitive, particles.social,
    );
    positions.set(part(doubles, positionsAt, length), first);
    velocities.set(part(doubles, positionsAt + chunk, length), first);
  }
  lanes.set(words);
  return true;
};
