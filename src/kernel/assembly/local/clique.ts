// The current clique. For every vertex it counts the members in conflict with it. The counts are bit-sliced
// (one bitset for each binary digit), so a move updates 128 of them with a few instructions.

import { allocate, allocateList } from '../arena';
import { flip, has, item, lowest, setItem } from '../bitset';
import { below } from '../random';
import { conflictsOf, everyVertex, mostConflicts, rowBytes, vertexCount, weightOf } from './graph';

export let size: i32 = 0;
export let value: f64 = 0;
/** Work done so far, in units of about a nanosecond. */
export let workDone: i64 = 0;
export let inside: usize = 0;
/** Outsiders that conflict with no member, and whether there are any. */
export let addable: usize = 0;
export let canAdd = false;
/** Outsiders that conflict with exactly one member. */
export let swappable: usize = 0;
let outside: usize = 0;
let members: usize = 0;
let places: usize = 0;
let emptySet: usize = 0;
/** The digits of each 128 counts stand together, lowest first. */
let digits: usize = 0;
let digitStride: usize = 0;
/** No count exceeds the clique's size, so only this many bytes of each block's digits are in use. */
let digitBytes: usize = 0;
let saved: usize = 0;
let savedDigits: usize = 0;

export function allocateClique(): void {
  digitStride = bytesForCounts(mostConflicts);
  digits = allocate((rowBytes >> 4) * digitStride);
  savedDigits = allocate((rowBytes >> 4) * digitStride);
  saved = allocate(rowBytes);
  inside = allocate(rowBytes);
  outside = allocate(rowBytes);
  addable = allocate(rowBytes);
  swappable = allocate(rowBytes);
  emptySet = allocate(rowBytes);
  members = allocateList(vertexCount);
  places = allocateList(vertexCount);
  workDone = 0;
  clear();
}

export function clear(): void {
  size = 0;
  value = 0;
  digitBytes = 16;
  memory.fill(digits, 0, (rowBytes >> 4) * digitStride);
  memory.fill(inside, 0, rowBytes);
  memory.copy(outside, everyVertex, rowBytes);
  recount(emptySet, emptySet);
}

export function addWork(work: i32): void {
  workDone += work;
}

export function memberAt(place: i32): i32 {
  return item(members, place);
}

export function randomMember(): i32 {
  return memberAt(below(size));
}

export function copyMembers(target: usize): void {
  memory.copy(target, members, size << 2);
}

export function add(vertex: i32): void {
  putAt(vertex, size++);
  digitBytes = max(digitBytes, min(digitStride, bytesForCounts(size)));
  recount(conflictsOf(vertex), emptySet);
}

export function drop(vertex: i32): void {
  leave(vertex);
  recount(emptySet, conflictsOf(vertex));
}

export function swap(entering: i32, leaving: i32): void {
  putAt(entering, takeOut(leaving));
  recount(conflictsOf(entering), conflictsOf(leaving));
}

/** The first member in conflict with `vertex`, or -1. */
export function conflictingMember(vertex: i32): i32 {
  const row = conflictsOf(vertex);
  const set = inside;
  for (let at: usize = 0, end = rowBytes; at < end; at += 8) {
    const word = load<u64>(row + at) & load<u64>(set + at);
    if (word !== 0) return lowest(at, word);
  }
  return -1;
}

export function saveClique(): void {
  memory.copy(saved, inside, rowBytes);
  memory.copy(savedDigits, digits, (rowBytes >> 4) * digitStride);
  workDone += 30;
}

/** Goes back to the saved clique, which is cheaper than undoing each move. */
export function restoreClique(): void {
  for (let at: usize = 0; at < rowBytes; at += 8) {
    for (let word = load<u64>(inside + at) ^ load<u64>(saved + at); word !== 0; word &= word - 1) {
      const v = lowest(at, word);
      if (has(inside, v)) leave(v);
      else putAt(v, size++);
      workDone += 10;
    }
  }
  memory.copy(digits, savedDigits, (rowBytes >> 4) * digitStride);
  recount(emptySet, emptySet);
}

function leave(vertex: i32): void {
  const place = takeOut(vertex);
  const last = memberAt(--size);
  setItem(members, place, last);
  setItem(places, last, place);
}

function putAt(vertex: i32, place: i32): void {
  setItem(members, place, vertex);
  setItem(places, vertex, place);
  flip(inside, vertex);
  flip(outside, vertex);
  value += weightOf(vertex);
}

function takeOut(vertex: i32): i32 {
  flip(inside, vertex);
  flip(outside, vertex);
  value -= weightOf(vertex);
  return item(places, vertex);
}

function bytesForCounts(most: i32): usize {
  return (32 - clz(most | 1)) << 4;
}

/** Raises the counts in one set and lowers those in another, in a single ripple through the digits. */
function recount(raised: usize, lowered: usize): void {
  const end = rowBytes;
  const used = digitBytes;
  const stride = digitStride;
  const outsiders = outside;
  const zeros = addable;
  const ones = swappable;
  let anyZero = i64x2.splat(0);
  for (let at: usize = 0, block = digits; at < end; at += 16, block += stride) {
    const down = v128.load(lowered + at);
    let carry = v128.xor(v128.load(raised + at), down);
    const before = v128.load(block);
    const odd = v128.xor(before, carry);
    v128.store(block, odd);
    // Counting up carries past a 1, and counting down borrows past a 0.
    carry = v128.and(carry, v128.xor(before, down));
    let high = i64x2.splat(0);
    for (let digit = block + 16, stop = block + used; digit < stop; digit += 16) {
      const old = v128.load(digit);
      const next = v128.xor(old, carry);
      v128.store(digit, next);
      carry = v128.and(carry, v128.xor(old, down));
      high = v128.or(high, next);
    }
    const low = v128.andnot(v128.load(outsiders + at), high);
    const zero = v128.andnot(low, odd);
    v128.store(zeros + at, zero);
    v128.store(ones + at, v128.and(low, odd));
    anyZero = v128.or(anyZero, zero);
  }
  canAdd = v128.any_true(anyZero);
  workDone += 35 + (((end >> 4) * (used + 80)) >> 5);
}
