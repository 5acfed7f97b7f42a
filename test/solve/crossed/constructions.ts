// Graphs of any size whose optimum follows from how they are made, so that they need no search to check them.

import { graphWhere, randomGraph, withWeights } from '../../../scripts/graphs/generators';
import { buildAdjacency } from '../../../src/graph/build';
import type { Graph } from '../../../src/graph/graph';
import { complementOf } from '../../../src/graph/subgraph';
import { optimumByPlainSearch } from '../../support/reference';
import type { Dice } from './dice';

export interface Constructed {
  readonly graph: Graph;
  /** Whether the optimum is that of an independent set. */
  readonly complement: boolean;
  readonly optimum: number;
}

function made(vertexCount: number, ends: readonly number[], complement: boolean, optimum: number): Constructed {
  return { graph: { ...buildAdjacency(vertexCount, ends), labels: { kind: 'range', first: 0 } }, complement, optimum };
}

function addClique(ends: number[], first: number, size: number): void {
  for (let v = first; v < first + size; v++) for (let u = first; u < v; u++) ends.push(u, v);
}

/** Adds random edges that `mayJoin` allows, until there are `edgeCount` in all. */
function fillUp(
  ends: number[],
  edgeCount: number,
  draw: () => [number, number],
  mayJoin: (u: number, v: number) => boolean,
): void {
  const added = new Set<number>();
  while (ends.length < 2 * edgeCount) {
    const [u, v] = draw();
    const key = Math.min(u, v) * 2 ** 20 + Math.max(u, v);
    if (mayJoin(u, v) && !added.has(key)) ends.push(u, v);
    added.add(key);
  }
}

/**
 * Cliques of `size` that hold every vertex between them, and more edges that never join the first vertices of two. So those
 * first vertices are an independent set, and none is larger. The extra edges keep the reductions from deciding it.
 */
export function hiddenSet(dice: Dice, vertexCount: number, size: number, edgeCount?: number): Constructed {
  const ends: number[] = [];
  for (let first = 0; first < vertexCount; first += size) addClique(ends, first, Math.min(size, vertexCount - first));
  let next = 0;
  const draw = (): [number, number] => [next++ % vertexCount, dice.between(0, vertexCount - 1)];
  const mayJoin = (u: number, v: number): boolean =>
    Math.floor(u / size) !== Math.floor(v / size) && (u % size > 0 || v % size > 0);
  fillUp(ends, edgeCount ?? ends.length / 2 + 2 * vertexCount, draw, mayJoin);
  return made(vertexCount, ends, true, Math.ceil(vertexCount / size));
}

/**
 * A core of `parts` independent sets with random edges between them, and beside it a clique of one more vertex than that.
 * The clique is the only best one, although every vertex of the core has more neighbours.
 */
export function outsideCore(dice: Dice, vertexCount: number, parts: number, edgeCount: number): Constructed {
  const [ends, core] = [[] as number[], vertexCount - parts - 1];
  addClique(ends, core, parts + 1);
  // Each pair is taken with the chance that leaves exactly the number wanted.
  const pairs =
    (core ** 2 -
      Array.from({ length: parts }, (_, part) => Math.ceil((core - part) / parts) ** 2).reduce((a, b) => a + b)) /
    2;
  if (pairs > 20 * edgeCount) {
    const draw = (): [number, number] => [dice.between(0, core - 1), dice.between(0, core - 1)];
    fillUp(ends, edgeCount, draw, (u, v) => u % parts !== v % parts);
  }
  for (let v = 0, left = pairs; v < core && ends.length < 2 * edgeCount; v++) {
    for (let u = 0; u < v; u++)
      if (u % parts !== v % parts && dice.chance((edgeCount - ends.length / 2) / left--)) ends.push(u, v);
  }
  return made(vertexCount, ends, false, parts + 1);
}

/** Bookings that start at each tick, with `edgeCount` overlaps. Taking the one that ends first, again and again, is best. */
export function intervals(dice: Dice, vertexCount: number, edgeCount: number): Constructed {
  const lasts = Array.from({ length: vertexCount }, (_, v) => v);
  const paces = lasts.map(() => dice.random());
  for (let left = edgeCount; left > 0; ) {
    const v = dice.between(0, vertexCount - 1);
    if (lasts[v] === vertexCount - 1 || !dice.chance(paces[v])) continue;
    lasts[v]++;
    left--;
  }
  const ends: number[] = [];
  for (const [v, last] of lasts.entries()) for (let u = v + 1; u <= last; u++) ends.push(v, u);
  let [optimum, freeFrom] = [0, 0];
  for (const v of [...lasts.keys()].sort((a, b) => lasts[a] - lasts[b]))
    if (v >= freeFrom) [optimum, freeFrom] = [optimum + 1, lasts[v] + 1];
  return made(vertexCount, ends, true, optimum);
}

/** Small enough for the plain search, and tangled enough that a greedy set is seldom best. */
export function smallTangle(dice: Dice, vertexCount: number, density = 0.3): Constructed {
  const graph = randomGraph(vertexCount, density, dice.seed());
  return { graph, complement: true, optimum: optimumByPlainSearch(complementOf(graph)) };
}

/** A ring in which each vertex is also joined to those `step` away. Its weights are so even that no plain rule applies. */
export function evenRing(dice: Dice, vertexCount: number, step: number): Constructed {
  const steps = [1, step, vertexCount - step, vertexCount - 1];
  const ring = graphWhere(vertexCount, (u, v) => steps.includes(Math.abs(u - v)));
  const graph = withWeights(ring, dice.seed(), 24, 20);
  return { graph, complement: true, optimum: optimumByPlainSearch(complementOf(graph)) };
}

export function isolated(vertexCount: number): Constructed {
  return made(vertexCount, [], true, vertexCount);
}

/** The independent sets of graphs side by side add up. Beside a weighted piece, each vertex of another weighs 1. */
export function union(pieces: readonly Constructed[]): Constructed {
  const ends: number[] = [];
  let first = 0;
  for (const { vertexCount, offsets, neighbours } of pieces.map(({ graph }) => graph)) {
    for (let v = 0; v < vertexCount; v++) {
      for (let at = offsets[v]; at < offsets[v + 1] && neighbours[at] < v; at++)
        ends.push(first + neighbours[at], first + v);
    }
    first += vertexCount;
  }
  const optimum = pieces.reduce((sum, piece) => sum + piece.optimum, 0);
  const whole = made(first, ends, true, optimum);
  if (!pieces.some(({ graph }) => graph.weights)) return whole;
  const weights = pieces.flatMap(({ graph }) => [...(graph.weights ?? Array(graph.vertexCount).fill(1))]);
  return { ...whole, graph: { ...whole.graph, weights: Float64Array.from(weights) } };
}

/** The same question, asked of the complement. A union becomes a join. */
export function turnedOver({ graph, complement, optimum }: Constructed): Constructed {
  return { graph: { ...graph, ...complementOf(graph) }, complement: !complement, optimum };
}
