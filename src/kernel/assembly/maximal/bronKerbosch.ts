// Bron-Kerbosch with Tomita's pivot, on an explicit stack so that it can pause after any step.
import { allocate, allocateList } from '../arena';
import { flip, has, item, lowest, setItem, takeFirst } from '../bitset';
import { candidateCount, overlap, rowBytes, rowCount, rowOf } from '../neighbourhood';
import { allocateColouring, needsColours } from './colouring';
import { emit } from './output';

/** A frame of the stack. Three sets follow it: candidates, candidates already tried, and branches still to take. */
class Frame {
  /** How many of `outsiders`, from its start, are joined to the whole clique. */
  outsiderCount: i32 = 0;
  branchCount: i32 = 0;
  branchesTaken: i32 = 0;
  /** The branch being explored, or -1. */
  column: i32 = 0;
}
const HEADER: usize = 16;

/** The deepest open frame; -1 between roots. The clique there has depth + 1 vertices. */
export let depth: i32 = -1;
let root = 0;
let minSize = 0;
let stack: usize = 0;
let chosen: usize = 0;
/** The rows of the root's earlier neighbours. Each frame moves its own to the front, so one list serves all. */
let outsiders: usize = 0;
let work = 0;

export function abandonSearch(): void {
  depth = -1;
}

/** Starts on the open neighbourhood, which has at least one candidate. */
export function startSearch(vertex: i32, least: i32): void {
  root = vertex;
  minSize = least;
  stack = allocate((HEADER + 3 * rowBytes) * (candidateCount + 1));
  chosen = allocate(rowBytes);
  allocateColouring();
  outsiders = allocateList(rowCount - candidateCount);
  for (let row = candidateCount; row < rowCount; row++) setItem(outsiders, row - candidateCount, row);
  const first = frameAt(0);
  first.outsiderCount = rowCount - candidateCount;
  for (let column = 0; column < candidateCount; column++) flip(candidatesOf(first), column);
  pushFrame(first, candidateCount);
}

/** Takes the next branch, or leaves a frame that has none. Returns the work that took. */
export function step(): i32 {
  const frame = frameAt(depth);
  const candidates = candidatesOf(frame);
  const bytes = rowBytes;
  work = 10;
  if (frame.column >= 0) flip(chosen, frame.column);
  if (frame.branchesTaken++ === frame.branchCount) {
    depth--;
    return work;
  }
  const column = takeFirst(candidates + 2 * bytes);
  frame.column = column;
  flip(chosen, column);
  flip(candidates, column);
  flip(candidates + bytes, column);

  const next = frameAt(depth + 1);
  const row = rowOf(column);
  let count = 0;
  let tried: u64 = 0;
  for (let at: usize = 0; at < bytes; at += 8) {
    const kept = load<u64>(candidates + at) & load<u64>(row + at);
    const keptTried = load<u64>(candidates + bytes + at) & load<u64>(row + at);
    store<u64>(candidatesOf(next) + at, kept);
    store<u64>(candidatesOf(next) + bytes + at, keptTried);
    count += <i32>popcnt(kept);
    tried |= keptTried;
  }
  next.outsiderCount = keepOutsiders(frame.outsiderCount, column);
  if (count > 0) pushFrame(next, count);
  else if (tried === 0 && next.outsiderCount === 0 && depth + 2 >= minSize) emit(root, chosen);
  return work;
}

/** The share of this root's search that is done, assuming that all the branches of a frame are equally large. */
export function shareSearched(): f64 {
  let share: f64 = 0;
  for (let d = depth; d >= 0; d--) {
    const frame = frameAt(d);
    share = (<f64>max(0, frame.branchesTaken - 1) + share) / frame.branchCount;
  }
  return share;
}

function frameAt(index: i32): Frame {
  return changetype<Frame>(stack + (HEADER + 3 * rowBytes) * index);
}

function candidatesOf(frame: Frame): usize {
  return changetype<usize>(frame) + HEADER;
}

function keepOutsiders(count: i32, column: i32): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const row = item(outsiders, i);
    setItem(outsiders, i, item(outsiders, kept));
    setItem(outsiders, kept, row);
    kept += <i32>has(rowOf(row), column);
  }
  work += 2 * count;
  return kept;
}

/** Opens `frame`, whose `count` candidates are in place, unless it can give no clique. */
function pushFrame(frame: Frame, count: i32): void {
  const candidates = candidatesOf(frame);
  const lacking = minSize - (depth + 2);
  if (count < lacking) return;
  work += (lacking > 2 ? 2 : 1) * count * (4 + <i32>(rowBytes >> 3));
  if (lacking > 2 && !needsColours(candidates, lacking)) return;
  work += frame.outsiderCount * (2 + <i32>(rowBytes >> 3));
  const pivot = rowOf(choosePivot(frame, count));
  frame.branchCount = count - overlap(pivot, candidates);
  if (frame.branchCount === 0) return;
  for (let at: usize = 0; at < rowBytes; at += 8) {
    store<u64>(candidates + 2 * rowBytes + at, load<u64>(candidates + at) & ~load<u64>(pivot + at));
  }
  frame.branchesTaken = 0;
  frame.column = -1;
  depth++;
}

/** The row with the most neighbours among the candidates. */
function choosePivot(frame: Frame, count: i32): i32 {
  const candidates = candidatesOf(frame);
  // The overlap stands above the row in one key, so that no branch is needed to keep the best.
  let best: i64 = 0;
  for (let i = 0; i < frame.outsiderCount; i++) best = max(best, pivotKey(item(outsiders, i), candidates));
  for (let at: usize = 0; at < rowBytes && <i32>(best >> 32) <= count; at += 8) {
    let word = load<u64>(candidates + at) | load<u64>(candidates + rowBytes + at);
    for (; word !== 0; word &= word - 1) best = max(best, pivotKey(lowest(at, word), candidates));
  }
  return <i32>best;
}

function pivotKey(row: i32, candidates: usize): i64 {
  return ((<i64>(overlap(rowOf(row), candidates) + 1)) << 32) | row;
}
