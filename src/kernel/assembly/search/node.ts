// What happens at one node of the search.
import { clear, count, fill, subtract } from './blocks';
import { filterBranches, isTight } from './filter';
import { Frame, noFrame, placeFrame } from './frame';
import { compactMatrix, widthFor } from './matrix';
import { BLOCK } from './memory';
import { MOST_NARROW_CLASSES, narrowBranches } from './narrowBound';
import { listByPeeling, listInOrder } from './order';
import { reduce } from './reduction';
import { OneBlock, TwoBlocks } from './registers';
import { state } from './state';
import { weightedBranches } from './weightedBound';
import { wideBranches } from './wideBound';

/**
 * Branches times room stands for the work below a node. From here on it repays reducing and sorting the candidates
 * again, which very dense graphs such as MANN and vertex-cover instances need.
 */
const LARGE_NODE = 600;
/** Graphs with cliques of hundreds, such as MANN, have so much room that every node would count as large. */
const LEAST_BRANCHES_OF_LARGE_NODE = 6;
/** Weights have no count of classes, and this takes its place. Weighted graphs of middling density need it. */
const ROOM_WITH_WEIGHTS = 40;
/**
 * A narrower matrix alone pays from this many branches, on large graphs of about density 0.5. If the rows already fit
 * in registers it takes twice as many, or random graphs would rebuild too often.
 */
const BRANCHES_TO_NARROW = 12;

/**
 * Bounds a frame whose candidates are all in `settled`, and moves those that need a branch to `pending`.
 * Returns the frame, perhaps rebuilt; or none if it is closed.
 */
export function open(frame: Frame): Frame {
  const branches = chooseBranches(frame);
  if (branches === 0) return closed(frame);
  const width = frame.matrix.width;
  const room = state.weights ? ROOM_WITH_WEIGHTS : max(1, roomOf(frame));
  if (branches >= LEAST_BRANCHES_OF_LARGE_NODE && branches * room >= LARGE_NODE && state.resorting)
    return openAfresh(frame, state.resorts);
  const paysToNarrow = branches >= (width > 2 * BLOCK ? BRANCHES_TO_NARROW : 2 * BRANCHES_TO_NARROW);
  if (paysToNarrow && widthFor(count(frame.settled, width)) < width) return openAfresh(frame, false);
  subtract(frame.settled, frame.settled, frame.pending, width);
  return frame;
}

/** As `open`, for a node with enough work below it to repay reduction, a new order and a matrix of its own. */
export function openAfresh(given: Frame, resorts: bool): Frame {
  let frame = given;
  if (reduce(frame) === 0) return closed(frame);
  const source = frame.matrix;
  const size = resorts ? listByPeeling(source, frame.settled) : listInOrder(frame.settled, source.width);
  if (resorts || widthFor(size) < source.width) {
    const matrix = compactMatrix(frame.end, source, size);
    frame = placeFrame(matrix.end, frame.parent, matrix, frame.value, frame.depth);
    fill(frame.settled, matrix.width, size);
  }
  if (chooseBranches(frame) === 0) return closed(frame);
  subtract(frame.settled, frame.settled, frame.pending, frame.matrix.width);
  return frame;
}

function closed(frame: Frame): Frame {
  if (frame.value <= state.floor) return noFrame();
  clear(frame.pending, frame.matrix.width);
  frame.isLeaf = true;
  return frame;
}

function chooseBranches(frame: Frame): i32 {
  const matrix = frame.matrix;
  const set = frame.settled;
  const pending = frame.pending;
  if (state.weights) return weightedBranches(matrix, set, pending, state.floor - frame.value, frame.end);
  const room = roomOf(frame);
  let branches: i32;
  if (matrix.width > 2 * BLOCK || room > MOST_NARROW_CLASSES) branches = wideBranches(matrix, set, pending, room);
  else if (matrix.width === BLOCK) branches = narrowBranches<OneBlock>(matrix.rows, set, pending, room);
  else branches = narrowBranches<TwoBlocks>(matrix.rows, set, pending, room);
  // Graphs that encode constraints, such as frb, need the filter. It pays only in a colour order, since only that stays
  // tight from one level to the next.
  const filters = branches > 0 && !state.resorts && state.filtering && isTight(matrix, set, room + 1);
  return filters ? filterBranches(matrix, set, pending, room + 1) : branches;
}

/** How many candidates a clique can take without beating the floor. */
function roomOf(frame: Frame): i32 {
  return max(0, (state.floor - frame.value) as i32);
}
