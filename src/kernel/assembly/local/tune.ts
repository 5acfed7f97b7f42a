const T = memory.data(64);
export function tune(i: i32, v: i32): void {
  store<i32>(T + (i << 2), v);
}
export function P(i: i32): i32 {
  return load<i32>(T + (i << 2));
}
