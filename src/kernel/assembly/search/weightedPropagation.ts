// Unit propagation over classes that carry slices of weight (Jiang, Li, Liu and Manyà, 2018). Suppose that a vertex is
// in the clique. If some classes then cannot all give a vertex, the clique loses at least the lightest of their slices.
// So that much is taken off each of them, and off the weight that the vertex still needs to have covered. The rest of
// their weight can be used again. A vertex whose whole weight is covered in this way needs no branch.
import { item, lowest, setItem } from '../bitset';
import { add, copy, next, remove, subtract } from './blocks';
import { Matrix } from './matrix';
import {
  ALIVE,
  BLOCK,
  JOINABLE,
  JOINED_SLICES,
  OPEN_SLICES,
  OTHER_SLICES,
  TRAIL_SLICES,
  TRAIL_VERTICES,
  UNCOLOURED,
  USABLE,
  USED_CLASSES,
} from './memory';
import { ManyBlocks, widthOf } from './registers';
import { addSlice, SLICE_HEADER, Slice, setSliceAt, sliceAt, slicesEnd, slicesStart } from './slices';
import { addWork } from './state';

/** Later vertices are seldom easier, so the rest are not tried. That halves the work on graphs such as san1000. */
const MOST_FAILURES_IN_A_ROW = 3;

/** The weight of the present vertex that is not yet covered. */
let need: f64 = 0;

/** Removes from `branches` each vertex that the slices can be made to cover. */
export function absorbAll<Row>(matrix: Matrix, branches: usize): void {
  const width = rowWidth<Row>(matrix);
  // A vertex that is covered only in part will be a branch, and would merely keep its classes from running empty.
  for (let at = slicesStart; at < slicesEnd; at += SLICE_HEADER + width) {
    subtract(at + SLICE_HEADER, at + SLICE_HEADER, branches, width);
  }
  addWork(((slicesEnd - slicesStart) >> 4) as i32);
  let failures = 0;
  for (let v = next(branches, width, -1); v >= 0 && failures < MOST_FAILURES_IN_A_ROW; v = next(branches, width, v)) {
    failures = absorb<Row>(matrix, v) ? 0 : failures + 1;
    if (failures === 0) remove(branches, v);
  }
}

/** Lets the vertex join the slices that it fits, and refutes the rest of its weight. A failure changes nothing. */
function absorb<Row>(matrix: Matrix, vertex: i32): bool {
  const width = rowWidth<Row>(matrix);
  const missed = matrix.missedBy(vertex);
  need = matrix.weightOf(vertex);
  let joined = 0;
  let others = 0;
  for (let at = slicesStart; at < slicesEnd && need > 0; at += SLICE_HEADER + width) {
    const slice = changetype<Slice>(at);
    const fits = survivors<Row>(slice, missed, width) === 0;
    slice.savedWeight = slice.weight;
    setSliceAt(OTHER_SLICES, others, slice);
    others += (!fits as i32) & ((slice.weight > 0) as i32);
    if (!fits || slice.weight === 0) continue;
    setSliceAt(JOINED_SLICES, joined++, slice);
    need -= slice.weight;
  }
  addWork(20 + others * (3 + ((width >> 4) as i32)));
  if (need < 0) {
    // The last slice weighs more than is needed, so the rest of it stays behind as a slice without the vertex.
    const last = sliceAt(JOINED_SLICES, joined - 1);
    copy(addSlice(-need, width).members, last.members, width);
    last.weight += need;
  }
  while (need > 0) {
    if (propagate<Row>(matrix, missed, others)) continue;
    for (let i = 0; i < others; i++) sliceAt(OTHER_SLICES, i).weight = sliceAt(OTHER_SLICES, i).savedWeight;
    return false;
  }
  for (let i = 0; i < joined; i++) add(sliceAt(JOINED_SLICES, i).members, vertex);
  return true;
}

/**
 * Propagates from the vertex that misses `missed`, and lowers `need` with each conflict. Returns false if it comes to
 * rest, and true if `need` is met or a slice on the trail is used up, after which it must start afresh.
 */
function propagate<Row>(matrix: Matrix, missed: usize, others: i32): bool {
  const width = rowWidth<Row>(matrix);
  const workPerSlice = 2 + ((width >> 4) as i32);
  const dead = UNCOLOURED;
  copy(dead, missed, width);
  let steps = 0;
  for (let list = OTHER_SLICES, count = others, before = -1; steps > before; list = OPEN_SLICES) {
    before = steps;
    let open = 0;
    for (let i = 0; i < count; i++) {
      const slice = sliceAt(list, i);
      const size = survivors<Row>(slice, dead, width);
      setSliceAt(OPEN_SLICES, open, slice);
      open += (size > 1) as i32;
      if (size > 1 || slice.weight === 0) continue;
      if (size === 1) {
        setSliceAt(TRAIL_SLICES, steps, slice);
        steps += takeLast(matrix, slice, dead, steps, width) as i32;
        continue;
      }
      takeLoss(explain(matrix, missed, slice, width));
      if (need > 0 && slice.weight === 0) continue;
      addWork(10 + i * workPerSlice);
      return true;
    }
    addWork(10 + count * workPerSlice);
    count = open;
  }
  return false;
}

/** Supposes the one vertex that a slice has left, as step `step` of the trail. Returns whether that removed any. */
function takeLast(matrix: Matrix, slice: Slice, dead: usize, step: i32, width: usize): bool {
  let at: usize = 0;
  while ((load<u64>(slice.members + at) & ~load<u64>(dead + at)) === 0) at += 8;
  const vertex = lowest(at, load<u64>(slice.members + at) & ~load<u64>(dead + at));
  const row = matrix.missedBy(vertex);
  setItem(TRAIL_VERTICES, step, vertex);
  // A vertex misses itself, but must stay, since it also satisfies any other slice that holds it.
  add(dead, vertex);
  let removed = i64x2.splat(0);
  for (let block: usize = 0; block < width; block += BLOCK) {
    removed = v128.or(removed, v128.andnot(v128.load(row + block), v128.load(dead + block)));
    v128.store(dead + block, v128.or(v128.load(dead + block), v128.load(row + block)));
  }
  remove(dead, vertex);
  addWork(15 + ((width >> 4) as i32));
  return v128.any_true(removed);
}

/**
 * Lists in USED_CLASSES the slice that has run empty, and each slice on the trail that removed a member of one listed.
 * A member is put down to the earliest step that removed it, which keeps the list short. Returns its length.
 */
function explain(matrix: Matrix, missed: usize, emptied: Slice, width: usize): i32 {
  const unexplained = USABLE;
  const rest = JOINABLE;
  const removedLast = ALIVE;
  subtract(unexplained, emptied.members, missed, width);
  setSliceAt(USED_CLASSES, 0, emptied);
  let used = 1;
  while (next(unexplained, width, -1) >= 0) {
    copy(rest, unexplained, width);
    let step = -1;
    let left: v128;
    do {
      const row = matrix.missedBy(item(TRAIL_VERTICES, ++step));
      left = i64x2.splat(0);
      for (let block: usize = 0; block < width; block += BLOCK) {
        v128.store(removedLast + block, v128.load(rest + block));
        v128.store(rest + block, v128.andnot(v128.load(rest + block), v128.load(row + block)));
        left = v128.or(left, v128.load(rest + block));
      }
    } while (v128.any_true(left));
    const reason = sliceAt(TRAIL_SLICES, step);
    setSliceAt(USED_CLASSES, used++, reason);
    for (let block: usize = 0; block < width; block += BLOCK) {
      const earlier = v128.andnot(v128.load(unexplained + block), v128.load(removedLast + block));
      const ofReason = v128.andnot(v128.load(reason.members + block), v128.load(missed + block));
      v128.store(unexplained + block, v128.or(earlier, ofReason));
    }
    remove(unexplained, item(TRAIL_VERTICES, step));
    addWork(20 + step * (2 + ((width >> 4) as i32)));
  }
  return used;
}

function takeLoss(used: i32): void {
  let loss = need;
  for (let i = 0; i < used; i++) loss = min(loss, sliceAt(USED_CLASSES, i).weight);
  for (let i = 0; i < used; i++) sliceAt(USED_CLASSES, i).weight -= loss;
  need -= loss;
}

/** For narrow rows this is a constant, so the compiler can unroll the loops over it. */
function rowWidth<Row>(matrix: Matrix): usize {
  return sizeof<Row>() === sizeof<ManyBlocks>() ? matrix.width : widthOf<Row>();
}

/** The number of members that are not in `dead`. */
function survivors<Row>(slice: Slice, dead: usize, width: usize): i32 {
  let total = inBlock(slice.members, dead);
  if (sizeof<Row>() === 2) return total + inBlock(slice.members + BLOCK, dead + BLOCK);
  if (sizeof<Row>() === 1) return total;
  for (let at = BLOCK; at < width; at += BLOCK) total += inBlock(slice.members + at, dead + at);
  return total;
}

function inBlock(set: usize, dead: usize): i32 {
  return (popcnt(load<u64>(set) & ~load<u64>(dead)) + popcnt(load<u64>(set, 8) & ~load<u64>(dead, 8))) as i32;
}
