// The two passes over the tables of src/search/elimination, which also chooses their addresses. Each pass reads two
// tables, `a` and `b`, that have a pair of reals for each subset of their vertices: without the vertex that goes next, and
// with it. A mask says which bits of the pass's own index are the vertices of such a table.
import { flag, real, setFlag, setReal } from '../bitset';

/** Writes the sums of the pairs, for the indices from `from` up to `to`. */
export function add(sums: usize, a: usize, maskA: i32, b: usize, maskB: i32, from: i32, to: i32): void {
  for (let i = from, inA = packed(from, maskA), inB = packed(from, maskB); i < to; i++) {
    const sum = f64x2.add(v128.load(a + (inA << 4)), v128.load(b + (inB << 4)));
    v128.store(sums + (i << 4), sum);
    inA = following(inA, maskA, i + 1);
    inB = following(inB, maskB, i + 1);
  }
}

/** Writes the better of each sum's pair, and a bit that says which. The vertex is no choice beside any of `conflicts`. */
export function choose(
  values: usize,
  a: usize,
  maskA: i32,
  b: usize,
  maskB: i32,
  from: i32,
  to: i32,
  choices: usize,
  conflicts: i32,
  weight: f64,
): void {
  let bits: i32 = flag(choices, from >> 3);
  for (let i = from, inA = packed(from, maskA), inB = packed(from, maskB); i < to; i++) {
    const without = real(a, 2 * inA) + real(b, 2 * inB);
    const taking = real(a, 2 * inA + 1) + real(b, 2 * inB + 1) + weight;
    const isTaken = i32(taking > without) & i32((i & conflicts) === 0);
    // Which one wins is too irregular for a branch, and only a choice between integers is compiled without one.
    setReal(values, i, reinterpret<f64>(select<i64>(reinterpret<i64>(taking), reinterpret<i64>(without), isTaken)));
    bits = select<i32>(bits, 0, i & 7) | (isTaken << (i & 7));
    setFlag(choices, i >> 3, bits as u8);
    inA = following(inA, maskA, i + 1);
    inB = following(inB, maskB, i + 1);
  }
}

/** The bits of `index` that `mask` selects, moved together. */
function packed(index: i32, mask: i32): i32 {
  let result = 0;
  for (let left = mask, bit = 1; left !== 0; left &= left - 1, bit <<= 1) if (index & left & -left) result |= bit;
  return result;
}

/** `packed(index, mask)`, from that of the index before. Counting up clears some low bits and sets the next. */
function following(before: i32, mask: i32, index: i32): i32 {
  const lowest = index & -index;
  const cleared = popcnt(mask & (lowest - 1));
  return ((before >> cleared) + i32((mask & lowest) !== 0)) << cleared;
}
