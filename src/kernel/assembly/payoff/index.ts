// The hot loops of the dynamics. A matrix holds one bit for each non-edge, in strips of 32 columns: strip s has one
// 32-bit word for each row, and starts `stride` bytes after strip s - 1. Vectors are f64, padded to a multiple of 32.
import { exponential } from './exponential';

export { addScaled, dot, leastAt, times } from './vectors';

const TABLE_BYTES: usize = 256 * 8;
const TABLES: usize = memory.data(4 * 256 * 8, 16);

/** The first byte that the caller may use. */
export function heapStart(): usize {
  return (__heap_base + 63) & ~63;
}

/**
 * out = M·v / 2 + self·v, by the method of the Four Russians: tabulate the 256 subset sums of eight entries of v,
 * and each row then takes eight columns in one look-up.
 */
export function product(matrix: usize, stride: usize, size: usize, self: f64, vector: usize, out: usize): void {
  const bytes = size << 3;
  const diagonal = f64x2.splat(self);
  for (let at: usize = 0; at < bytes; at += 16) v128.store(out + at, f64x2.mul(diagonal, v128.load(vector + at)));
  for (let column: usize = 0; column < size; column += 32) {
    for (let part: usize = 0; part < 4 && column + 8 * part < size; part++) {
      const first = column + 8 * part;
      tabulate(vector + (first << 3), min<usize>(8, size - first), TABLES + part * TABLE_BYTES);
    }
    let words = matrix + (column >> 5) * stride;
    for (let at = out, end = out + bytes; at < end; at += 16) {
      const low = f64x2.add(inline.always(lookUp(words, 0)), inline.always(lookUp(words, 1)));
      const high = f64x2.add(inline.always(lookUp(words, 2)), inline.always(lookUp(words, 3)));
      v128.store(at, f64x2.add(v128.load(at), f64x2.add(low, high)));
      words += 8;
    }
  }
}

/**
 * The same product from the graph's rows of neighbours, for a graph with few edges: the sum over a vertex's
 * non-neighbours is the sum over all, less itself and its neighbours.
 */
export function sparseProduct(offsets: usize, rows: usize, size: usize, self: f64, vector: usize, out: usize): void {
  let total: f64 = 0;
  for (let v: usize = 0; v < size; v++) total += load<f64>(vector + (v << 3));
  for (let v: usize = 0, at = rows; v < size; v++) {
    const own = load<f64>(vector + (v << 3));
    const end = rows + ((<usize>load<u32>(offsets + (v << 2), 4)) << 2);
    let joined: f64 = 0;
    for (; at < end; at += 4) joined += load<f64>(vector + ((<usize>load<u32>(at)) << 3));
    store<f64>(out + (v << 3), 0.5 * (total - own - joined) + self * own);
  }
}

/** Entry 0, the empty sum, is never written and stays 0. */
function tabulate(values: usize, count: usize, table: usize): void {
  store<f64>(table + 8, 0.5 * load<f64>(values));
  for (let bit: usize = 1; bit < count; bit++) {
    const value = f64x2.splat(0.5 * load<f64>(values + (bit << 3)));
    const half = (<usize>8) << bit;
    if (bit === 1) {
      v128.store(table + half, f64x2.add(v128.load(table), value));
      continue;
    }
    for (let at = table, end = table + half; at < end; at += 32) {
      v128.store(at + half, f64x2.add(v128.load(at), value));
      v128.store(at + half, f64x2.add(v128.load(at, 16), value), 16);
    }
  }
}

/** The sums for one byte of two adjacent rows. */
function lookUp(words: usize, part: usize): v128 {
  const table = TABLES + part * TABLE_BYTES;
  const first = v128.load_zero<f64>(table + ((<usize>load<u8>(words + part)) << 3));
  return v128.load_lane<f64>(table + ((<usize>load<u8>(words + part, 4)) << 3), first, 1);
}

/** Shifts the log-weights so that their exponentials sum to 1, and writes those to `mass`. */
export function normalise(logs: usize, mass: usize, size: usize): void {
  const bytes = size << 3;
  store<f64>(logs + bytes, -Infinity);
  let tops = f64x2.splat(-Infinity);
  for (let at: usize = 0; at < bytes; at += 16) tops = f64x2.pmax(tops, v128.load(logs + at));
  const top = max(f64x2.extract_lane(tops, 0), f64x2.extract_lane(tops, 1));
  let sums = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const weights = inline.always(exponential(f64x2.sub(v128.load(logs + at), f64x2.splat(top))));
    v128.store(mass + at, weights);
    sums = f64x2.add(sums, weights);
  }
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  const shift = f64x2.splat(top + Math.log(sum));
  const scale = f64x2.splat(1 / sum);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(logs + at, f64x2.sub(v128.load(logs + at), shift));
    v128.store(mass + at, f64x2.mul(v128.load(mass + at), scale));
  }
}

/** Writes to `to` the rows and columns of `from` that `members` lists, as u32. `spare` is a third matrix. */
export function restrict(from: usize, stride: usize, members: usize, size: usize, spare: usize, to: usize): void {
  const bytes = size << 2;
  let strips: usize = 0;
  for (let at: usize = 0; at < bytes; at += 4) strips = max(strips, 1 + <usize>(load<u32>(members + at) >> 5));
  for (let strip: usize = 0, end = strips * stride; strip < end; strip += stride) {
    for (let at: usize = 0; at < bytes; at += 4) {
      store<u32>(spare + strip + at, load<u32>(from + strip + ((<usize>load<u32>(members + at)) << 2)));
    }
  }
  for (let column: usize = 0; column < size; column++) {
    const member = load<u32>(members + (column << 2));
    const source = spare + <usize>(member >> 5) * stride;
    const target = to + (column >> 5) * stride;
    if ((column & 31) === 0) memory.fill(target, 0, bytes);
    const wanted = i32x4.splat(1 << (member & 31));
    const placed = i32x4.splat(1 << (<i32>(column & 31)));
    for (let at: usize = 0; at < bytes; at += 16) {
      const isSet = i32x4.eq(v128.and(v128.load(source + at), wanted), wanted);
      v128.store(target + at, v128.or(v128.load(target + at), v128.and(isSet, placed)));
    }
  }
}
