// What happens at one node of the search.
import { clear, count, fill, subtract } from './blocks';
import { filterBranches, isTight } from './filter';
import { Frame, noFrame, placeFrame } from './frame';
import { compactMatrix, widthFor } from './matrix';
import { BLOCK, tune } from './memory';
import { MOST_NARROW_CLASSES, narrowBranches, OneBlock, TwoBlocks } from './narrow';
import { listByPeeling, listInOrder } from './order';
import { reduce } from './reduction';
import { state } from './state';
import { weightedBranches } from './weighted';
import { wideBranches } from './wide';

/**
 * Bounds a frame whose candidates are all in `settled`, and moves those that need a branch to `pending`.
 * Returns the frame, perhaps rebuilt; or none if it is closed.
 */
export function open(frame: Frame): Frame {
  const branches = chooseBranches(frame);
  if (branches === 0) return closed(frame);
  const width = frame.matrix.width;
  const depth = state.weights ? 16 : max(1, (state.floor - frame.value) as i32);
  if (branches >= tune(6) && branches * depth >= tune(4)) return openAfresh(frame, state.resorts);
  if (
    branches >= (width > 2 * BLOCK ? tune(5) : tune(7)) &&
    width > BLOCK &&
    widthFor(count(frame.settled, width)) < width
  )
    return openAfresh(frame, false);
  subtract(frame.settled, frame.settled, frame.pending, width);
  return frame;
}

/** As `open`, for a node with enough work below it to repay reduction, a new order and a matrix of its own. */
export function openAfresh(given: Frame, resorts: bool): Frame {
  let frame = given;
  reduce(frame);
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
  const gap = state.floor - frame.value;
  state.nodes++;
  if (state.weights) return weightedBranches(matrix, set, frame.pending, gap);
  const room = max(0, gap as i32);
  let branches: i32;
  if (room > (tune(9) ? tune(9) : MOST_NARROW_CLASSES) || matrix.width > 2 * BLOCK)
    branches = wideBranches(matrix, set, frame.pending, room);
  else if (matrix.width === BLOCK) branches = narrowBranches<OneBlock>(matrix.rows, set, frame.pending, room);
  else branches = narrowBranches<TwoBlocks>(matrix.rows, set, frame.pending, room);
  if (branches > 0 && !state.resorts && room >= tune(8) && isTight(matrix, set, room + 1))
    return filterBranches(matrix, set, frame.pending, room + 1);
  return branches;
}
