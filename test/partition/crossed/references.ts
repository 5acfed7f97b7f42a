// Plain answers to check colourings against. Nothing here is shared with the solver.
import assert from 'node:assert/strict';
import { graphWhere } from '../../../scripts/graphs/generators';
import { type Adjacency, type Graph, hasEdge, neighboursOf } from '../../../src/graph/graph';
import type { ClauseLog } from '../../../src/search/clauses/satSolver';

/** The fewest colours, by backtracking. `fixed` has a colour from 1, or 0, for each vertex. */
export function chromaticNumber(graph: Adjacency, fixed: readonly number[] = []): number {
  const rows = Array.from({ length: graph.vertexCount }, (_, v) => [...neighboursOf(graph, v)]);
  const colours = rows.map((_, v) => fixed[v] ?? 0);
  const fits = (count: number, used: number): boolean => {
    let [hardest, barred] = [-1, new Set<number>()];
    for (const [v, row] of rows.entries()) {
      const seen = colours[v] === 0 ? new Set([0, ...row.map((u) => colours[u])]) : undefined;
      if (seen && (seen.size - barred.size || row.length - rows[hardest].length) > 0) [hardest, barred] = [v, seen];
    }
    if (hardest < 0) return true;
    for (let colour = 1; colour <= Math.min(count, used + 1); colour++) {
      colours[hardest] = colour;
      if (!barred.has(colour) && fits(count, Math.max(used, colour))) return true;
    }
    colours[hardest] = 0;
    return false;
  };
  const highest = Math.max(0, ...colours);
  let count = highest;
  while (!fits(count, highest)) count++;
  return count;
}

/** Throws unless each learnt clause, and then the empty one, follows from those before it by unit propagation. */
export function checkRefutation({ given, learnt }: ClauseLog): void {
  const holding = new Map<number, number[][]>();
  const short: number[][] = [];
  // For each literal, the last check in which it was false.
  const falseAt = new Uint32Array(2 + given.reduce((most, batch) => batch.reduce((a, b) => Math.max(a, b), most), 0));
  let step = 0;
  const add = (clause: number[]): void => {
    if (clause.length < 2) short.push(clause);
    for (const literal of clause)
      holding
        .set(literal, holding.get(literal) ?? [])
        .get(literal)
        ?.push(clause);
  };
  const follows = (clause: readonly number[]): boolean => {
    const falsified = [...clause];
    step++;
    for (const literal of clause) falseAt[literal] = step;
    const conflicts = (each: readonly number[]): boolean => {
      let open = -1;
      for (const literal of each) {
        if (falseAt[literal] === step) continue;
        if (open >= 0) return false;
        open = literal;
      }
      if (open < 0) return true;
      if (falseAt[open ^ 1] !== step) falsified.push(open ^ 1);
      falseAt[open ^ 1] = step;
      return false;
    };
    if (short.some(conflicts)) return true;
    // An array's iterator also meets what is added on the way.
    for (const literal of falsified) if (holding.get(literal)?.some(conflicts)) return true;
    return false;
  };
  for (const clause of clausesOf(given)) add(clause);
  for (const clause of [...clausesOf(learnt), []]) {
    assert.ok(follows(clause), `the clause ${JSON.stringify(clause)} does not follow`);
    add(clause);
  }
}

export function clausesOf(batches: readonly Int32Array[]): number[][] {
  const clauses: number[][] = [[]];
  for (const batch of batches) {
    for (const literal of batch) {
      if (literal < 0) clauses.push([]);
      else clauses[clauses.length - 1].push(literal);
    }
  }
  return clauses.slice(0, -1);
}

/**
 * For each order up to `most`, one graph of each kind that `fingerprint` tells apart. If they are as many as there are
 * graphs of that order, none is missing.
 */
export function allGraphs(most: number): Graph[][] {
  const byOrder = [[graphWhere(0, () => false)]];
  for (let last = 0; last < most; last++) {
    const found = new Map<string, Graph>();
    for (const smaller of byOrder[last]) {
      const rows = [...Array(last).keys()].map((v) => neighboursOf(smaller, v).reduce((row, u) => row | (1 << u), 0));
      for (let added = 0; added < 1 << last; added++) {
        const own = [...rows.map((row, v) => row | (((added >> v) & 1) << last)), added];
        // Every graph has a vertex of least degree, which can be taken to be the new one.
        if (own.some((row) => bitsOf(row) < bitsOf(added))) continue;
        const key = fingerprint(own);
        if (!found.has(key))
          found.set(
            key,
            graphWhere(last + 1, (u, v) => ((own[u] >> v) & 1) === 1),
          );
      }
    }
    byOrder.push([...found.values()]);
  }
  return byOrder;
}

function bitsOf(row: number): number {
  return row === 0 ? 0 : (row & 1) + bitsOf(row >> 1);
}

/** The same for any numbering: each vertex is singled out in turn, and the others are told apart by their neighbours. */
function fingerprint(rows: readonly number[]): string {
  const mix = (value: number): number => Math.imul(value ^ (value >>> 15), 0x2c1b3c6d) + 1;
  const marks = rows.map((_, first) => {
    let own = rows.map((_, v): number => (v === first ? 7 : 3));
    for (let round = 0; round < 4; round++) {
      const before = own;
      own = rows.map((row, v) =>
        mix(before.reduce((sum, mark, u) => sum + ((row >> u) & 1) * mix(mark), 5 * before[v]) | 0),
      );
    }
    return own.reduce((sum, mark) => (sum + mix(mark)) | 0, 0);
  });
  return marks.sort().join();
}

/** Throws unless the colours, from 1, are at most `count` and differ along every edge. */
export function checkColours(graph: Adjacency, colours: ArrayLike<number>, count: number): void {
  assert.equal(colours.length, graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++) {
    assert.ok(colours[v] >= 1 && colours[v] <= count, `vertex ${v} has colour ${colours[v]} of ${count}`);
    for (let u = 0; u < v; u++) assert.ok(colours[u] !== colours[v] || !hasEdge(graph, u, v), `${u} and ${v} clash`);
  }
}
