// Finds the best independent set by eliminating one vertex after another (Bertelè and Brioschi, 1972). A vertex's table
// has an entry for each subset of its bag: the most that it and the vertices below it can weigh, if that subset is taken.
// The table is added into that of its *parent*, the first of the bag to go. Only a bit of each entry is kept, which says
// whether the vertex itself was taken. Time and memory depend on the bags alone, so both are known beforehand.
import { type Adjacency, hasEdge } from '../../graph/graph';
import { inRanges, Meter, type Steps } from '../../graph/steps';
import compiled from '../../kernel/compiled/tables';
import { instantiate } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';
import type { Order } from './order';

export const WORK_PER_ENTRY = 6;
const WORK_PER_PASS = 4000;
const PAGE_BYTES = 2 ** 16;

type Operands = [target: number, a: number, maskA: number, b: number, maskB: number];

interface Kernel {
  readonly memory: WebAssembly.Memory;
  add(...args: [...Operands, from: number, to: number]): void;
  choose(...args: [...Operands, from: number, to: number, choices: number, conflicts: number, weight: number]): void;
}

/** Bit i of an index says whether vertex i of the bag is taken. A bag is in the order of elimination. */
interface Table {
  readonly bag: readonly number[];
  readonly address: number;
}

/** A pass adds two tables. With `choice`, it also eliminates their first vertex, and keeps its bits at an address. */
interface Pass {
  readonly bag: readonly number[];
  readonly operands: Operands;
  readonly choice?: { readonly vertex: number; readonly address: number };
}

export interface Layout {
  readonly passes: readonly Pass[];
  readonly bytes: number;
}

/** It stands in for a missing table. Nothing is ever written to its pair of zeros. */
const ZEROS: Table = { bag: [], address: 0 };

const pool = new Pool(() => instantiate<Kernel>(compiled));

/** Lists the passes, and gives each table an address that no table in use has. */
export function* layOut({ vertices, bags }: Order): Steps<Layout> {
  const places = new Uint32Array(vertices.length);
  for (const [place, v] of vertices.entries()) places[v] = place;
  const sorted = (bag: Iterable<number>): number[] => [...bag].sort((u, v) => places[u] - places[v]);
  const passes: Pass[] = [];
  const meter = new Meter();
  // For each length of a bag, the addresses of the tables that have been used up.
  const free: number[][] = Array.from({ length: 33 }, () => []);
  let bytes = 16;
  const reserve = (length: number): number => {
    bytes += 16 * Math.ceil(length / 16);
    return bytes - 16 * Math.ceil(length / 16);
  };
  const pass = (over: readonly number[], bag: readonly number[], sources: Table[], choice?: Pass['choice']): Table => {
    const [a = ZEROS, b = ZEROS] = sources;
    const address = free[bag.length].pop() ?? reserve(8 * 2 ** bag.length);
    const maskIn = (source: Table): number => maskOf(over, (u) => source.bag.includes(u));
    passes.push({ bag: over, operands: [address, a.address, maskIn(a), b.address, maskIn(b)], choice });
    for (const source of sources) free[source.bag.length].push(source.address);
    meter.work += WORK_PER_PASS;
    return { bag, address };
  };
  const children = bags.map((): Table[] => []);
  for (const vertex of vertices) {
    const bag = sorted(bags[vertex]);
    const table = pass(bag, bag, children[vertex], { vertex, address: reserve(2 ** bag.length / 8) });
    const siblings = children[bag[0]] ?? [];
    // A parent holds two tables at most. Adding up the smaller ones leaves few passes as long as the largest.
    if (siblings.push(table) > 2) {
      const smaller = siblings.sort((a, b) => b.bag.length - a.bag.length).splice(1);
      const both = sorted(new Set(smaller.flatMap((each) => each.bag)));
      siblings.push(pass(both.slice(1), both, smaller));
    }
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  return { passes, bytes };
}

/** Returns nothing if the process may not have the memory. */
export function* bestSetByTables(graph: Adjacency, { passes, bytes }: Layout): Steps<number[] | undefined> {
  const loan = pool.borrow();
  try {
    const kernel = loan.instance;
    if (!hasGrown(kernel.memory, bytes)) return undefined;
    for (const { bag, operands, choice } of passes) {
      const conflicts = choice ? maskOf(bag, (u) => hasEdge(graph, choice.vertex, u)) : 0;
      yield* inRanges(2 ** bag.length, WORK_PER_PASS + WORK_PER_ENTRY * 2 ** bag.length, (from, to) => {
        if (choice)
          kernel.choose(...operands, from, to, choice.address, conflicts, graph.weights?.[choice.vertex] ?? 1);
        else kernel.add(...operands, from, to);
      });
    }
    const memory = new Uint8Array(kernel.memory.buffer);
    const set = new Set<number>();
    for (const { bag, choice } of passes.toReversed()) {
      const index = maskOf(bag, (u) => set.has(u));
      if (choice && memory[choice.address + (index >> 3)] & (1 << (index & 7))) set.add(choice.vertex);
    }
    return [...set];
  } finally {
    loan.end();
  }
}

function hasGrown(memory: WebAssembly.Memory, bytes: number): boolean {
  try {
    memory.grow(Math.max(0, Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES)));
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

function maskOf(bag: readonly number[], isIn: (vertex: number) => boolean): number {
  return bag.reduce((mask, u, i) => (isIn(u) ? mask | (1 << i) : mask), 0);
}
