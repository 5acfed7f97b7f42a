// The current independent set, with a log of its latest changes so that they can be undone.
import { allocate, allocateList } from '../arena';
import { flag, item, real, setFlag, setItem, setReal } from '../bitset';
import { neighbours, offsets, vertexCount, weights } from '../sparseGraph';

/** A step that changes more vertices than this is kept, for better or worse. */
export const LOG_LENGTH = 4096;
/** The repair looks through at most this many waiting vertices for the one that gains most. */
const MOST_COMPARED = 64;

export let value: f64 = 0;
export let isMember: usize = 0;
/** What the set would gain by taking each outsider in place of its neighbours. For a member it is minus infinity. */
export let gains: usize = 0;
export let log: usize = 0;
export let logged = 0;
/** List entries read so far. */
export let reads: i64 = 0;
/** For each vertex, the last step that it may not return in. */
export let bannedIn: usize = 0;
/** The outsiders whose gain has become positive. */
let waiting: usize = 0;
let isWaiting: usize = 0;
let waitingCount = 0;

export function allocateSet(): void {
  isMember = allocate(vertexCount);
  gains = allocate((vertexCount as usize) << 3);
  log = allocateList(LOG_LENGTH);
  bannedIn = allocateList(vertexCount);
  waiting = allocateList(vertexCount);
  isWaiting = allocate(vertexCount);
  reads = 0;
  waitingCount = 0;
}

/** Becomes the set that `flags` marks. Working the gains out afresh also rids them of rounding errors. */
export function become(flags: usize): void {
  memory.copy(gains, weights, (vertexCount as usize) << 3);
  memory.fill(isMember, 0, vertexCount);
  value = 0;
  for (let v = 0; v < vertexCount; v++) if (flag(flags, v)) flip(v);
  reads += vertexCount;
}

export function clearLog(): void {
  logged = 0;
}

export function addReads(count: i32): void {
  reads += count;
}

/** Puts an outsider in, and its neighbours out. */
export function force(v: i32): void {
  for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
    if (flag(isMember, item(neighbours, at))) evict(item(neighbours, at));
  }
  note(v);
  flip(v);
}

/** Forces in the vertices that gain, the best first, except those banned in `step`. */
export function repair(step: i32): void {
  while (waitingCount > 0) {
    let best = waitingCount - 1;
    for (let i = max(0, waitingCount - MOST_COMPARED); i < waitingCount - 1; i++) {
      if (real(gains, item(waiting, i)) > real(gains, item(waiting, best))) best = i;
    }
    reads += 2 + min(waitingCount, MOST_COMPARED);
    const v = item(waiting, best);
    setItem(waiting, best, item(waiting, --waitingCount));
    setFlag(isWaiting, v, 0);
    if (real(gains, v) > 0 && item(bannedIn, v) !== step && logged < LOG_LENGTH) force(v);
  }
}

export function undo(): void {
  if (logged < LOG_LENGTH) while (logged > 0) flip(item(log, --logged));
}

function evict(v: i32): void {
  const weight = real(weights, v);
  note(v);
  setFlag(isMember, v, 0);
  setReal(gains, v, weight);
  value -= weight;
  for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
    const u = item(neighbours, at);
    const gain = real(gains, u) + weight;
    setReal(gains, u, gain);
    if (gain <= 0 || flag(isWaiting, u)) continue;
    setFlag(isWaiting, u, 1);
    setItem(waiting, waitingCount++, u);
  }
  reads += 4 + item(offsets, v + 1) - item(offsets, v);
}

/** Takes a member out, or puts in an outsider that has no neighbour in the set. */
function flip(v: i32): void {
  const wasMember = flag(isMember, v);
  const change = wasMember ? real(weights, v) : -real(weights, v);
  setFlag(isMember, v, wasMember ^ 1);
  setReal(gains, v, wasMember ? change : -Infinity);
  value -= change;
  for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
    setReal(gains, item(neighbours, at), real(gains, item(neighbours, at)) + change);
  }
  reads += 4 + item(offsets, v + 1) - item(offsets, v);
}

function note(v: i32): void {
  if (logged < LOG_LENGTH) setItem(log, logged++, v);
}
