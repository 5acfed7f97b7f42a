// Branch and bound for the largest or heaviest clique, on an explicit stack so that it can pause anywhere and say
// exactly what is left to do. At each node the candidates are coloured with as many classes as a clique may take
// without beating the floor, and only the vertices left over need a branch (Tomita and Seki, 2003). Re-colouring
// (Tomita and others, 2010) and unit propagation over the classes (Li and Quan, 2010; Li, Jiang and Manyà, 2017) then
// shrink that remainder further.
//
// Read memory.ts, matrix.ts and frame.ts for the data, then `step` below and node.ts for the search. The bound is
// plainest in wideBound.ts, with colouring.ts and propagation.ts; narrowBound.ts and recolouring.ts do the same in
// registers, and weightedBound.ts, weightedFilter.ts and weightedPropagation.ts do it for weights. reduction.ts,
// order.ts and filter.ts serve node.ts.
import { has, item, real, setItem } from '../bitset';
import { add, clear, fill, next, remove, subtract } from './blocks';
import { colour } from './colouring';
import { probe } from './estimate';
import { exists, Frame, noFrame, placeFrame } from './frame';
import { compactMatrix, loadMatrix, Matrix } from './matrix';
import { ALIVE, aligned, CLIQUE, GRAPH, growTo, LIST, MEMBERS, MOST_VERTICES, ROOTS, STATE } from './memory';
import { open, openAfresh } from './node';
import { listInOrder, prepareSpread } from './order';
import { addWork, State, state } from './state';
import { cover } from './weightedBound';
import { wideBranches } from './wideBound';

const FINISHED = 0;
const PAUSED = 1;
const FOUND = 2;

export const listAddress = LIST;
export const flagsAddress = MEMBERS;
export const cliqueAddress = CLIQUE;
export const rootsAddress = ROOTS;
export const graphAddress = GRAPH;

let top = noFrame();
let foundSize = 0;
let branchCount: i64 = 0;
/** The matrix of the whole graph, if it has one. */
let whole = changetype<Matrix>(0);

/** Forgets any earlier graph, and makes room at `graphAddress` for the weights (if any), the offsets and the targets, in that order. */
export function setUp(vertexCount: i32, edgeCount: i32, weighted: bool): void {
  const offsets = GRAPH + (weighted ? (vertexCount as usize) << 3 : 0);
  const targets = offsets + (((vertexCount + 1) as usize) << 2);
  const places = targets + ((edgeCount as usize) << 2);
  const stackStart = aligned(places + ((vertexCount as usize) << 2));
  const held = (memory.size() as usize) << 16;
  const memoryEnd = growTo(stackStart);
  if (held === 0) prepareSpread();
  // Fresh pages are zero already, and cost nothing until they are touched.
  if (places < held) memory.fill(places, 0, min(stackStart, held) - places);
  memory.fill(STATE, 0, offsetof<State>());
  top = noFrame();
  whole = changetype<Matrix>(0);
  branchCount = 0;
  state.memoryEnd = memoryEnd;
  state.weights = weighted ? GRAPH : 0;
  state.offsets = offsets;
  state.targets = targets;
  state.places = places;
  state.stackStart = stackStart;
}

/** Keeps a matrix of the whole graph below the stack. Cutting subproblems out of it is far quicker than loading them. */
export function keepWhole(vertexCount: i32): void {
  for (let v = 0; v < vertexCount; v++) setItem(LIST, v, v);
  whole = loadMatrix(state.stackStart, vertexCount);
  state.stackStart = whole.end;
}

export function setTechniques(
  recolouring: bool,
  propagation: bool,
  filtering: bool,
  domination: bool,
  resorting: bool,
): void {
  state.recolouring = recolouring;
  state.propagation = propagation;
  state.filtering = filtering;
  state.domination = domination;
  state.resorting = resorting;
}

export function setFloor(floor: f64): void {
  state.floor = floor;
}

export function setKeepsTies(keepsTies: bool): void {
  state.keepsTies = keepsTies;
}

export function setResorts(resorts: bool): void {
  state.resorts = resorts;
}

/**
 * Puts a subproblem on the stack, unless it closes at once. Its candidates are in LIST. Its chosen vertices are
 * worth `value`. With `flagged`, a flag for each candidate says whether it is a branch.
 */
export function push(size: i32, value: f64, flagged: bool): void {
  const matrix = matrixOfList(size);
  let frame = placeFrame(matrix.end, top, matrix, value, exists(top) ? top.depth : 0);
  fill(frame.settled, matrix.width, size);
  if (flagged) {
    clear(frame.pending, matrix.width);
    for (let v = 0; v < size; v++) if (item(MEMBERS, v)) add(frame.pending, v);
    subtract(frame.settled, frame.settled, frame.pending, matrix.width);
  } else {
    frame = openAfresh(frame, state.resorts);
  }
  if (exists(frame)) top = frame;
}

/**
 * With the stack empty, tries each of `count` vertices in ROOTS with the vertices in its row of the graph, until one
 * stays on the stack or `budget` is spent. Returns how many it has tried.
 */
export function pushNeighbourhoods(count: i32, value: f64, budget: f64): i32 {
  const limit = state.work + (budget as i64);
  let tried = 0;
  while (tried < count && !exists(top) && state.work < limit) pushNeighbourhood(item(ROOTS, tried++), value);
  return tried;
}

function pushNeighbourhood(root: i32, value: f64): void {
  const from = item(state.offsets, root);
  const size = item(state.offsets, root + 1) - from;
  addWork(10);
  branchCount++;
  if (!state.weights && value + ((size + 1) as f64) <= state.floor) return;
  if (size > (MOST_VERTICES as i32) - 2 * 128) unreachable();
  for (let i = 0; i < size; i++) setItem(LIST, i, item(state.targets, from + i));
  push(size, value + (state.weights ? real(state.weights, root) : 1), false);
}

export function pop(): void {
  top = top.parent;
}

/** Searches until the stack is empty, `budget` more work is done, or a clique beats the floor. */
export function run(budget: f64): i32 {
  const limit = state.work + (budget as i64);
  while (exists(top)) {
    if (state.work >= limit && !top.isLeaf) return PAUSED;
    if (step()) return FOUND;
  }
  return FINISHED;
}

/** Takes the top frame's next branch, or leaves the frame. Returns whether it found a clique. */
function step(): bool {
  const frame = top;
  const matrix = frame.matrix;
  const vertex = next(frame.pending, matrix.width, -1);
  if (vertex < 0) {
    top = frame.parent;
    foundSize = frame.depth;
    return frame.isLeaf && frame.value > state.floor;
  }
  const child = placeFrame(frame.end, frame, matrix, frame.value, frame.depth);
  branchCount++;
  child.choose(vertex);
  subtract(child.settled, frame.settled, matrix.missedBy(vertex), matrix.width);
  remove(frame.pending, vertex);
  add(frame.settled, vertex);
  const opened = open(child);
  if (exists(opened)) top = opened;
  return false;
}

export function cliqueSize(): i32 {
  return foundSize;
}

export function work(): f64 {
  return state.work as f64;
}

/** The branches searched so far. Those that an estimate samples do not count. */
export function branches(): f64 {
  return branchCount as f64;
}

export function topFrame(): Frame {
  return top;
}

export function parentOf(frame: Frame): Frame {
  return frame.parent;
}

export function depthOf(frame: Frame): i32 {
  return frame.depth;
}

/** Writes a frame's candidates and their flags as `push` reads them, and returns their number. */
export function describe(frame: Frame): i32 {
  const width = frame.matrix.width;
  const candidates = candidatesOf(frame);
  let size = 0;
  for (let v = next(candidates, width, -1); v >= 0; v = next(candidates, width, v)) {
    setItem(LIST, size, item(frame.matrix.names, v));
    setItem(MEMBERS, size++, has(frame.pending, v) as i32);
  }
  return size;
}

/** Gives up the last `count` branches of a frame, which someone else will search. */
export function dropBranches(frame: Frame, count: i32): void {
  const size = listInOrder(frame.pending, frame.matrix.width);
  for (let i = size - count; i < size; i++) remove(frame.pending, item(LIST, i));
}

/**
 * A bound on the size or weight of every clique among the vertices in LIST. Propagation brings it below the number of
 * colours, which often settles a graph that encodes constraints.
 */
export function bound(size: i32): f64 {
  const matrix = matrixOfList(size);
  const frame = placeFrame(matrix.end, top, matrix, 0, 0);
  fill(frame.settled, matrix.width, size);
  if (state.weights) return cover(matrix, frame.settled, frame.pending, Infinity, frame.end);
  let enough = colour(matrix, frame.settled, size);
  for (let stride = max(1, enough >> 3); stride > 0; stride >>= 1) {
    while (enough > stride && wideBranches(matrix, frame.settled, frame.pending, enough - stride) === 0)
      enough -= stride;
  }
  return enough as f64;
}

/** One sample of the work left below a frame. */
export function sampleWork(frame: Frame): f64 {
  return probe(frame, top);
}

function candidatesOf(frame: Frame): usize {
  for (let at: usize = 0; at < frame.matrix.width; at += 8) {
    store<u64>(ALIVE + at, load<u64>(frame.settled + at) | load<u64>(frame.pending + at));
  }
  return ALIVE;
}

function matrixOfList(size: i32): Matrix {
  const address = exists(top) ? top.end : state.stackStart;
  return changetype<usize>(whole) ? compactMatrix(address, whole, size) : loadMatrix(address, size);
}
