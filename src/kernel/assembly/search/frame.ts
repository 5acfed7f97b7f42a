// One node of the search, as it lies on the stack.
import { item, setItem } from '../bitset';
import { Matrix } from './matrix';
import { BLOCK, CLIQUE } from './memory';
import { reserve } from './state';

const HEADER: usize = 2 * BLOCK;

/**
 * A node of the search, followed in memory by its two bitsets.
 * `settled` holds no clique that lifts the chosen vertices above the floor. So a better clique must use one of
 * `pending`, and each of those in turn is tried with its neighbours in `settled`, and then joins it.
 */
@unmanaged
export class Frame {
  /** The size or weight of the chosen vertices. */
  value: f64;
  /** How many entries of CLIQUE are chosen. */
  depth: i32;
  /** The frame below on the stack; address 0 at the bottom. */
  parent: Frame;
  matrix: Matrix;
  pending: usize;
  end: usize;
  /** The chosen vertices are a clique above the floor that no candidate extends. */
  isLeaf: bool;

  get settled(): usize {
    return changetype<usize>(this) + HEADER;
  }

  choose(vertex: i32): void {
    setItem(CLIQUE, this.depth++, item(this.matrix.names, vertex));
    this.value += this.matrix.weightOf(vertex);
  }
}

export function placeFrame(address: usize, parent: Frame, matrix: Matrix, value: f64, depth: i32): Frame {
  const pending = address + HEADER + matrix.width;
  reserve(pending + matrix.width);
  const frame = changetype<Frame>(address);
  frame.value = value;
  frame.depth = depth;
  frame.parent = parent;
  frame.matrix = matrix;
  frame.pending = pending;
  frame.end = pending + matrix.width;
  frame.isLeaf = false;
  return frame;
}

export function noFrame(): Frame {
  return changetype<Frame>(0);
}

export function exists(frame: Frame): bool {
  return changetype<usize>(frame) !== 0;
}
