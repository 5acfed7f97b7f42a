// Seeded random numbers for the local searches.

let state: u64 = 0;

export function seedRandom(seed: u32): void {
  state = <u64>seed * 0x9e3779b97f4a7c15;
}

/** Uniform in [0, bound), from the top bits of a 64-bit congruential generator. */
export function below(bound: i32): i32 {
  state = state * 6364136223846793005 + 1442695040888963407;
  return <i32>(((state >> 32) * <u64>bound) >> 32);
}
