// What the solver keeps for each variable and literal. Variable v is true in literal 2v, and false in literal 2v + 1.
import { enlarged, List } from './blocks';

@unmanaged
export class Variable {
  /** How often and how lately it has taken part in a conflict. */
  activity: f64;
  /** While it has a value: the number of decisions before it, and what forced it. See `assign`. */
  level: i32;
  reason: u32;
  /** One more than its place in the heap of order.ts, or 0. */
  place: i32;
  /** The analysis of a conflict marks it here. */
  mark: u8;
  /** The last bit of the literal that was last true, and of the one in the longest assignment without a conflict. */
  phase: u8;
  target: u8;
}

const VARIABLE_BYTES: usize = 24;
const LITERAL_BYTES: usize = 24;

export let variableCount = 0;
let capacity: usize = 0;
let variables: usize = 0;
let lists: usize = 0;
/** A byte for each literal: 1 if it is true, -1 if it is false, and else 0. */
export let values: usize = 0;
/** The true literals, in the order in which they became so. */
export let trail: usize = 0;

export function resetVariables(): void {
  variableCount = 0;
  capacity = 0;
}

export function newVariable(): i32 {
  if (variableCount === (capacity as i32)) {
    const larger = max<usize>(64, 2 * capacity);
    variables = enlarged(variables, VARIABLE_BYTES * capacity, VARIABLE_BYTES * larger);
    lists = enlarged(lists, 2 * LITERAL_BYTES * capacity, 2 * LITERAL_BYTES * larger);
    values = enlarged(values, 2 * capacity, 2 * larger);
    trail = enlarged(trail, 4 * capacity, 4 * larger);
    capacity = larger;
  }
  return variableCount++;
}

export function variableOf(literal: i32): Variable {
  return changetype<Variable>(variables + VARIABLE_BYTES * (literal >> 1));
}

export function truthOf(literal: i32): i32 {
  return load<i8>(values + literal);
}

/** The other literal of each clause of two that has this one. */
export function partnersOf(literal: i32): List {
  return changetype<List>(lists + LITERAL_BYTES * literal);
}

/** For each longer clause that watches this literal: another of its literals, and its address. */
export function watchesOf(literal: i32): List {
  return changetype<List>(lists + LITERAL_BYTES * literal + 12);
}
