// The classes of the weighted bound, which lie one after another above the top of the stack.
import { item } from '../bitset';
import { clear } from './blocks';
import { BLOCK } from './memory';
import { reserve } from './state';

export const SLICE_HEADER: usize = BLOCK;

/** A class with a slice of weight, followed in memory by the set of its members. */
@unmanaged
export class Slice {
  weight: f64;
  /** What it weighed before the present vertex was tried. */
  savedWeight: f64;

  get members(): usize {
    return changetype<usize>(this) + SLICE_HEADER;
  }
}

export let slicesStart: usize = 0;
export let slicesEnd: usize = 0;

export function startSlices(address: usize): void {
  slicesStart = address;
  slicesEnd = address;
}

/** Adds a slice without members. */
export function addSlice(weight: f64, width: usize): Slice {
  const slice = changetype<Slice>(slicesEnd);
  slicesEnd += SLICE_HEADER + width;
  reserve(slicesEnd);
  slice.weight = weight;
  clear(slice.members, width);
  return slice;
}

export function sliceAt(list: usize, index: i32): Slice {
  return changetype<Slice>(item(list, index));
}

export function setSliceAt(list: usize, index: i32, slice: Slice): void {
  store<Slice>(list + (index << 2), slice);
}
