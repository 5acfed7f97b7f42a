// These short loops run at every step. Here they are fast from the first call, while JavaScript is still interpreted.

/** out = base + scale·direction. */
export function addScaled(base: usize, scale: f64, direction: usize, size: usize, out: usize): void {
  const scales = f64x2.splat(scale);
  for (let at: usize = 0; at < size << 3; at += 16) {
    v128.store(out + at, f64x2.add(v128.load(base + at), f64x2.mul(scales, v128.load(direction + at))));
  }
}

export function dot(a: usize, b: usize, size: usize): f64 {
  const paired = (size & ~1) << 3;
  let sums = f64x2.splat(0);
  for (let at: usize = 0; at < paired; at += 16)
    sums = f64x2.add(sums, f64x2.mul(v128.load(a + at), v128.load(b + at)));
  const last = size & 1 ? load<f64>(a + paired) * load<f64>(b + paired) : 0;
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + last;
}

/** The first index of the least value. */
export function leastAt(values: usize, size: usize): usize {
  let least: f64 = Infinity;
  let found: usize = 0;
  for (let i: usize = 0; i < size; i++) {
    const value = load<f64>(values + (i << 3));
    if (value < least) {
      least = value;
      found = i;
    }
  }
  return found;
}

/** Multiplies entry by entry. */
export function times(a: usize, b: usize, size: usize, out: usize): void {
  for (let at: usize = 0; at < size << 3; at += 16)
    v128.store(out + at, f64x2.mul(v128.load(a + at), v128.load(b + at)));
}
