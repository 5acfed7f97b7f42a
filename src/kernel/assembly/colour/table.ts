// The tables of the tabu search. For every colour, a column counts each vertex's neighbours of that colour, so that a
// move on a dense graph is one pass of SIMD down two columns. Only the vertices that clash can move. Each of those also
// has its counts side by side in a row of bytes, so that one pass of SIMD along the row finds its best move.
import { allocate, allocateList } from '../arena';
import { item, setItem } from '../bitset';

/** A count in a row stops here, and a colour that a vertex may not take counts as `BARRED`. */
export const MOST_COUNTED = 60;
export const BARRED: u8 = 127;

export let vertexCount = 0;
export let colourCount = 0;
export let offsets: usize = 0;
export let neighbours: usize = 0;
/** Each vertex's colour, from 0. */
export let colours: usize = 0;
/** The bytes of a row. `bars` has a row for each vertex, which is `BARRED` for its own colour and those that are tabu. */
export let width: usize = 0;
export let rows: usize = 0;
export let bars: usize = 0;
/** The vertices with a neighbour of their own colour. */
export let clashing: usize = 0;
export let clashingCount = 0;
/** The number of edges whose ends are alike. */
export let faults = 0;

let height: usize = 0;
let columns: usize = 0;
/** One more than each vertex's place in `clashing`, or 0. */
let places: usize = 0;
/** Only a dense graph has these: a byte for each pair, and a linked list of each colour's vertices. */
let matrix: usize = 0;
let firstMember: usize = 0;
let nextMember: usize = 0;

/** No vertex may have more than 65,535 neighbours. */
export function allocateTables(vertices: i32, entries: i32, count: i32, isDense: bool): void {
  vertexCount = vertices;
  colourCount = count;
  width = ((count + 15) & ~15) as usize;
  height = ((vertices + 15) & ~15) as usize;
  offsets = allocateList(vertices + 1);
  neighbours = allocateList(entries);
  colours = allocateList(vertices);
  clashing = allocateList(vertices);
  places = allocateList(vertices);
  rows = allocate(width * vertices);
  bars = allocate(width * vertices);
  columns = allocate(2 * height * count);
  matrix = isDense ? allocate(height * vertices) : 0;
  firstMember = allocateList(count);
  nextMember = allocateList(vertices);
}

export function fillMatrix(): void {
  for (let v = 0; matrix !== 0 && v < vertexCount; v++) {
    for (let at = item(offsets, v); at < item(offsets, v + 1); at++)
      store<u8>(matrix + height * v + item(neighbours, at), 1);
  }
}

/** Starts from `colours`. A vertex with none, which is -1, takes its least harmful one. Returns the work. */
export function loadColours(): f64 {
  memory.fill(columns, 0, 2 * height * colourCount);
  memory.fill(places, 0, 4 * vertexCount);
  memory.fill(firstMember, 0xff, 4 * colourCount);
  memory.fill(bars, 0, width * vertexCount);
  for (let v = 0; v < vertexCount; v++) if (item(colours, v) >= 0) count(v);
  for (let v = 0; v < vertexCount; v++) {
    if (item(colours, v) >= 0) continue;
    let least = v % colourCount;
    for (let c = 0; c < colourCount; c++) if (around(v, c) < around(v, least)) least = c;
    setItem(colours, v, least);
    count(v);
  }
  clashingCount = faults = 0;
  for (let v = 0; v < vertexCount; v++) {
    const own = item(colours, v);
    memory.fill(rows + width * v + colourCount, BARRED, width - colourCount);
    store<u8>(bars + width * v + own, BARRED);
    faults += around(v, own);
    if (around(v, own) > 0) enter(v);
  }
  faults >>= 1;
  return 1.5 * item(offsets, vertexCount) + (30.0 + colourCount) * vertexCount;
}

export function around(vertex: i32, colour: i32): i32 {
  return load<u16>(columns + 2 * (height * colour + vertex));
}

/** Gives a vertex that clashes another colour, and returns the work. */
export function move(vertex: i32, to: i32): i32 {
  const from = item(colours, vertex);
  faults += around(vertex, to) - around(vertex, from);
  setItem(colours, vertex, to);
  store<u8>(bars + width * vertex + to, BARRED);
  const work = matrix !== 0 ? moveInMatrix(vertex, from, to) : moveInLists(vertex, from, to);
  if (around(vertex, to) === 0) leave(vertex);
  return work;
}

function moveInLists(vertex: i32, from: i32, to: i32): i32 {
  const lost = columns + 2 * height * from;
  const gained = columns + 2 * height * to;
  const start = item(offsets, vertex);
  const end = item(offsets, vertex + 1);
  for (let at = start; at < end; at++) {
    const other = item(neighbours, at);
    const ofFrom = (load<u16>(lost + 2 * other) as i32) - 1;
    const ofTo = (load<u16>(gained + 2 * other) as i32) + 1;
    store<u16>(lost + 2 * other, ofFrom);
    store<u16>(gained + 2 * other, ofTo);
    if (item(places, other) !== 0) {
      store<u8>(rows + width * other + from, min(ofFrom, MOST_COUNTED));
      store<u8>(rows + width * other + to, min(ofTo, MOST_COUNTED));
      if (ofFrom === 0 && item(colours, other) === from) leave(other);
    } else if (item(colours, other) === to) enter(other);
  }
  return 30 + 3 * (end - start) + 2 * colourCount;
}

function moveInMatrix(vertex: i32, from: i32, to: i32): i32 {
  const lost = columns + 2 * height * from;
  const gained = columns + 2 * height * to;
  const joined = matrix + height * vertex;
  for (let at: usize = 0, end = height; at < end; at += 8) {
    const ones = v128.load8x8_u(joined + at);
    v128.store(lost + 2 * at, i16x8.sub(v128.load(lost + 2 * at), ones));
    v128.store(gained + 2 * at, i16x8.add(v128.load(gained + 2 * at), ones));
  }
  for (let at = clashing, end = at + 4 * clashingCount, all = rows, bytes = width; at < end; at += 4) {
    const other = load<u32>(at);
    store<u8>(all + bytes * other + from, min<i32>(load<u16>(lost + 2 * other), MOST_COUNTED));
    store<u8>(all + bytes * other + to, min<i32>(load<u16>(gained + 2 * other), MOST_COUNTED));
  }
  for (let link = firstMember + 4 * from, other = load<i32>(link); other >= 0; other = load<i32>(link)) {
    if (other === vertex) {
      store<i32>(link, item(nextMember, vertex));
      continue;
    }
    if (item(places, other) !== 0 && load<u16>(lost + 2 * other) === 0) leave(other);
    link = nextMember + 4 * other;
  }
  for (let other = item(firstMember, to); other >= 0; other = item(nextMember, other)) {
    if (load<u8>(joined + other) !== 0 && item(places, other) === 0) enter(other);
  }
  join(vertex, to);
  return 30 + (vertexCount >> 4) + clashingCount + colourCount + (8 * vertexCount) / colourCount;
}

function count(vertex: i32): void {
  const column = columns + 2 * height * item(colours, vertex);
  for (let at = item(offsets, vertex), end = item(offsets, vertex + 1); at < end; at++) {
    const cell = column + 2 * item(neighbours, at);
    store<u16>(cell, load<u16>(cell) + 1);
  }
  join(vertex, item(colours, vertex));
}

function join(vertex: i32, colour: i32): void {
  setItem(nextMember, vertex, item(firstMember, colour));
  setItem(firstMember, colour, vertex);
}

function enter(vertex: i32): void {
  setItem(clashing, clashingCount++, vertex);
  setItem(places, vertex, clashingCount);
  const row = rows + width * vertex;
  const stride = 2 * height;
  for (let at = row, end = row + colourCount, cell = columns + 2 * vertex; at < end; at++, cell += stride)
    store<u8>(at, min<i32>(load<u16>(cell), MOST_COUNTED));
}

function leave(vertex: i32): void {
  const last = item(clashing, --clashingCount);
  setItem(clashing, item(places, vertex) - 1, last);
  setItem(places, last, item(places, vertex));
  setItem(places, vertex, 0);
}
