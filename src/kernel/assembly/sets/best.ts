// The best set so far, which is pieced together from other sets. Where two independent sets differ, each connected
// piece of the difference can be taken from either, so a set that is worse as a whole still gives its better pieces.
import { allocate, allocateList } from '../arena';
import { flag, item, real, setFlag, setItem } from '../bitset';
import { neighbours, offsets, vertexCount, weights } from '../sparseGraph';
import { addReads } from './set';

export let isBest: usize = 0;
/** How often a piece has made it heavier. */
export let improvements = 0;
let differs: usize = 0;
let piece: usize = 0;

export function allocateBest(): void {
  isBest = allocate(vertexCount);
  differs = allocate(vertexCount);
  piece = allocateList(vertexCount);
  improvements = 0;
}

/** Takes each piece of the set that `flags` marks, unless it is lighter. */
export function takeBetterPieces(flags: usize): void {
  for (let v = 0; v < vertexCount; v++) setFlag(differs, v, flag(flags, v) ^ flag(isBest, v));
  addReads(vertexCount);
  for (let first = 0; first < vertexCount; first++) {
    if (!flag(differs, first)) continue;
    let size = 1;
    let gain: f64 = 0;
    setItem(piece, 0, first);
    setFlag(differs, first, 0);
    for (let head = 0; head < size; head++) {
      const v = item(piece, head);
      gain += flag(isBest, v) ? -real(weights, v) : real(weights, v);
      for (let at = item(offsets, v), end = item(offsets, v + 1); at < end; at++) {
        const u = item(neighbours, at);
        if (!flag(differs, u)) continue;
        setFlag(differs, u, 0);
        setItem(piece, size++, u);
      }
      addReads(4 + item(offsets, v + 1) - item(offsets, v));
    }
    if (gain < 0) continue;
    if (gain > 0) improvements++;
    for (let i = 0; i < size; i++) setFlag(isBest, item(piece, i), flag(flags, item(piece, i)));
  }
}
