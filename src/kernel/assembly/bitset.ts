// Sets of vertices, and lists of 32-bit numbers, of reals and of bytes, by their addresses.
export function flip(set: usize, vertex: i32): void {
  const word = set + ((vertex >> 6) << 3);
  store<u64>(word, load<u64>(word) ^ ((<u64>1) << vertex));
}

export function has(set: usize, vertex: i32): bool {
  return ((load<u64>(set + ((vertex >> 6) << 3)) >> vertex) & 1) !== 0;
}

/** The vertex of the lowest bit of `word`, which stands `at` bytes into its set. */
export function lowest(at: usize, word: u64): i32 {
  return <i32>(at << 3) + <i32>ctz(word);
}

/** Removes and returns the lowest vertex of a set that is not empty. */
export function takeFirst(set: usize): i32 {
  let at: usize = 0;
  while (load<u64>(set + at) === 0) at += 8;
  const word = load<u64>(set + at);
  store<u64>(set + at, word & (word - 1));
  return lowest(at, word);
}

export function item(list: usize, index: i32): i32 {
  return load<i32>(list + (index << 2));
}

export function setItem(list: usize, index: i32, value: i32): void {
  store<i32>(list + (index << 2), value);
}

export function real(array: usize, index: i32): f64 {
  return load<f64>(array + ((index as usize) << 3));
}

export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((index as usize) << 3), value);
}

export function flag(array: usize, index: i32): u8 {
  return load<u8>(array + (index as usize));
}

export function setFlag(array: usize, index: i32, value: u8): void {
  store<u8>(array + (index as usize), value);
}
