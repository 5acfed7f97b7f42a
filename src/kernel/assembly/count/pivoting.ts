// The search tree of Pivoter, on an explicit stack so that it can pause after any step. src/count/index.ts explains it.
import { allocate } from '../arena';
import { flip, lowest, takeFirst } from '../bitset';
import { candidateCount, intersect, overlap, rowBytes, rowOf } from '../neighbourhood';

/** A frame of the stack. Two sets follow it: the candidates, and those of them that the pivot is not joined to. */
class Frame {
  pivots: i32 = 0;
  pivot: i32 = 0;
  branchCount: i32 = 0;
}
const HEADER: usize = 16;

/** At `held * width + pivots`, as 64 bits: how many leaves have those numbers of held vertices and of pivots. */
export let leaves: usize = 0;
/** No leaf holds more vertices than this. */
export let mostHeld: i32 = 0;
/** The deepest open frame; -1 between roots. It holds depth + 1 vertices. */
export let depth: i32 = -1;
let width = 0;
let size = 0;
let stack: usize = 0;

export function allocateLeaves(degeneracy: i32, only: i32): void {
  width = degeneracy + 1;
  size = only;
  depth = -1;
  mostHeld = 0;
  leaves = allocate(8 * <usize>width * <usize>(width + 3));
}

export function addLeaves(held: i32, pivots: i32, count: i64): void {
  const at = leaves + 8 * (<usize>held * <usize>width + <usize>pivots);
  store<u64>(at, load<u64>(at) + <u64>count);
  mostHeld = max(mostHeld, held);
}

/** Starts on the open neighbourhood. This and `step` return their work. */
export function startSearch(): i32 {
  stack = allocate((HEADER + 2 * rowBytes) * (candidateCount + 1));
  for (let column = 0; column < candidateCount; column++) flip(stack + HEADER, column);
  return visit(candidateCount, 0);
}

/** Holds the next vertex that the pivot is not joined to. After the last, the frame gives way to the pivot's neighbours. */
export function step(): i32 {
  const frame = frameAt(depth);
  const candidates = candidatesOf(frame);
  if (frame.branchCount-- === 0) {
    depth--;
    return visit(intersect(candidates, rowOf(frame.pivot), candidates), frame.pivots + 1);
  }
  const column = takeFirst(candidates + rowBytes);
  flip(candidates, column);
  return visit(intersect(candidates, rowOf(column), candidatesOf(frameAt(depth + 1))), frame.pivots);
}

/** Opens the next frame, whose `count` candidates are in place, unless their cliques can be counted at once. */
function visit(count: i32, pivots: i32): i32 {
  const held = depth + 2;
  if (held + pivots + count < size) return 10;
  // If only one more vertex is wanted, it does not matter which candidates are joined.
  if (count <= 1 || held + 1 === size) {
    addLeaves(held, pivots + count, 1);
    return 10;
  }
  const frame = frameAt(depth + 1);
  const candidates = candidatesOf(frame);
  const others = candidates + rowBytes;
  const bytes = rowBytes;
  // The degree stands above the column in one key, so that no branch is needed to keep the best.
  let best: i64 = -1;
  let ends = 0;
  let universal = 0;
  for (let at: usize = 0; at < bytes; at += 8) {
    let rest = load<u64>(candidates + at);
    for (let word = rest; word !== 0; word &= word - 1) {
      const column = lowest(at, word);
      const degree = overlap(rowOf(column), candidates);
      ends += degree;
      if (degree < count - 1) best = max(best, ((<i64>degree) << 32) | column);
      else {
        rest ^= word & (0 - word);
        universal++;
      }
    }
    store<u64>(others + at, rest);
  }
  // Every candidate that is joined to all the others can be a pivot at once.
  const pivotDegree = <i32>(best >> 32) - universal;
  const rest = count - universal;
  if (rest === 0) addLeaves(held, pivots + count, 1);
  else if (pivotDegree <= 1 || held + 2 === size) {
    // The rest has no triangle, or none that matters, so its cliques are its vertices and its edges.
    const edges = (ends - universal * (count - 1 + rest)) >> 1;
    addLeaves(held, pivots + universal, 1);
    addLeaves(held + 1, pivots + universal, rest);
    addLeaves(held + 2, pivots + universal, edges);
  } else {
    frame.pivot = <i32>best;
    frame.pivots = pivots + universal;
    frame.branchCount = rest - 1 - pivotDegree;
    const row = rowOf(frame.pivot);
    for (let at: usize = 0; at < bytes; at += 8) {
      store<u64>(candidates + at, load<u64>(others + at));
      store<u64>(others + at, load<u64>(others + at) & ~load<u64>(row + at));
    }
    flip(others, frame.pivot);
    depth++;
  }
  return 20 + count * (2 + <i32>(bytes >> 3));
}

function frameAt(index: i32): Frame {
  return changetype<Frame>(stack + (HEADER + 2 * rowBytes) * index);
}

function candidatesOf(frame: Frame): usize {
  return changetype<usize>(frame) + HEADER;
}
