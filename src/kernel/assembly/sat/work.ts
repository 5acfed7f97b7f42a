// The solver's count of its own work, of which one unit is roughly a nanosecond.
export let work: i64 = 0;

export function spend(amount: i32): void {
  work += amount;
}
