// Unit propagation over colour classes, by counting: suppose that a vertex is in the clique and that every usable
// class gives a vertex too. A class with one vertex left must give that one, and a class with none refutes it all.
import { has, item, lowest, setItem } from '../bitset';
import { copy, remove } from './blocks';
import { classSize, removeClass } from './colouring';
import { Matrix } from './matrix';
import {
  ALIVE,
  aligned,
  CLASS_OF,
  CLASS_START,
  FULL_TALLY,
  MEMBERS,
  QUEUE,
  REMOVED_BY,
  SINGLES,
  STAMP,
  TALLY,
  USABLE,
  USED_CLASSES,
} from './memory';
import { addWork } from './state';

const NO_CLASS = -1;
/**
 * A class's tally holds the number of its remaining vertices in its low 16 bits and their sum in its high 16. So when
 * one vertex is left, the tally also says which.
 */
const COUNT_MASK = 0xffff;

let classCount = 0;
let singleCount = 0;
let usedCount = 0;
let queued = 0;
let stamp = 0;

/** Starts on a fresh colouring. The caller puts its vertices in USABLE. */
export function prepare(classes: i32): void {
  classCount = classes;
  singleCount = 0;
  usedCount = 0;
  stamp = 0;
  for (let index = 0; index < classes; index++) {
    let tally = 0;
    for (let at = item(CLASS_START, index); at < item(CLASS_START, index + 1); at++) {
      const vertex = item(MEMBERS, at);
      setItem(CLASS_OF, vertex, index);
      tally += tallyOf(vertex);
    }
    setItem(FULL_TALLY, index, tally);
    setItem(STAMP, index, 0);
    setItem(SINGLES, singleCount, index);
    singleCount += (classSize(index) === 1) as i32;
  }
  addWork(2 * item(CLASS_START, classes));
}

/** Whether supposing `vertex` empties a class. If so, the classes that show it are noted for `retireUsed`. */
export function refutes(matrix: Matrix, vertex: i32): bool {
  copy(ALIVE, USABLE, matrix.width);
  copy(TALLY, FULL_TALLY, aligned((classCount as usize) << 2));
  addWork(20 + (classCount >> 3));
  queued = 0;
  let emptied = suppose(matrix, vertex, NO_CLASS);
  let head = 0;
  let single = singleCount;
  while (emptied === NO_CLASS) {
    // What follows from the vertex comes before classes that were single anyway, which keeps conflicts small.
    if (head === queued && single === 0) return false;
    const index = head < queued ? item(QUEUE, head++) : item(SINGLES, --single);
    const last = item(TALLY, index) >>> 16;
    if (has(ALIVE, last)) emptied = suppose(matrix, last, index);
  }
  noteReasons(emptied);
  return true;
}

/** Takes the classes of the refutations so far out of use, and returns how many that is. */
export function retireUsed(): i32 {
  for (let i = 0; i < usedCount; i++) removeClass(USABLE, item(USED_CLASSES, i));
  const retired = usedCount;
  for (let i = 0; i < usedCount; i++) setItem(STAMP, item(USED_CLASSES, i), 0);
  usedCount = 0;
  return retired;
}

function suppose(matrix: Matrix, vertex: i32, reason: i32): i32 {
  const width = matrix.width;
  const row = matrix.missedBy(vertex);
  let tail = queued;
  let work = 8 + ((width >> 3) as i32);
  remove(ALIVE, vertex);
  setItem(REMOVED_BY, vertex, reason);
  for (let at: usize = 0; at < width; at += 8) {
    let removed = load<u64>(ALIVE + at) & load<u64>(row + at);
    store<u64>(ALIVE + at, load<u64>(ALIVE + at) ^ removed);
    for (work += 2 * (popcnt(removed) as i32); removed; removed &= removed - 1) {
      const missed = lowest(at, removed);
      const index = item(CLASS_OF, missed);
      const tally = item(TALLY, index) - tallyOf(missed);
      setItem(TALLY, index, tally);
      setItem(REMOVED_BY, missed, reason);
      if (tally === 0) {
        addWork(work);
        return index;
      }
      setItem(QUEUE, tail, index);
      tail += ((tally & COUNT_MASK) === 1) as i32;
    }
  }
  queued = tail;
  addWork(work);
  return NO_CLASS;
}

/** Follows each removed vertex back to the class whose last vertex removed it. */
function noteReasons(emptied: i32): void {
  stamp++;
  let count = note(emptied, 0);
  for (let head = 0; head < count; head++) {
    const index = item(QUEUE, head);
    for (let at = item(CLASS_START, index); at < item(CLASS_START, index + 1); at++) {
      const reason = item(REMOVED_BY, item(MEMBERS, at));
      if (reason !== NO_CLASS && item(STAMP, reason) !== stamp) count = note(reason, count);
    }
  }
  addWork(15 * count);
}

function note(index: i32, count: i32): i32 {
  if (item(STAMP, index) === 0) setItem(USED_CLASSES, usedCount++, index);
  setItem(STAMP, index, stamp);
  setItem(QUEUE, count, index);
  return count + 1;
}

function tallyOf(vertex: i32): i32 {
  return (vertex << 16) | 1;
}
