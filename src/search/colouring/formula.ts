// Decides with the SAT solver whether a number of colours is enough. A variable says that a vertex may have a colour.
// Every vertex needs one, and the ends of an edge cannot share one.
//
// Colours can be exchanged freely, and a solver would refute each exchange anew. So a clique takes the first colours,
// and each of the others may be used only after the one before it, among the vertices that come next in an order.
import { type Adjacency, degree, neighboursOf } from '../../graph/graph';
import { Meter, type Steps } from '../../graph/steps';
import { type ClauseLog, type Literal, not, SatSolver } from '../clauses/satSolver';
import { fullCliques } from './fullCliques';
import { Tournament } from './tournament';

const NONE = -1;
/** Spare colours are nearly always first used among this many vertices. */
const ORDERED_VERTICES = 60;
const WORK_PER_CLAUSE = 40;

/** A bound on the clauses of a graph's formula. */
export function clausesFor({ vertexCount, edgeCount }: Adjacency, count: number, cliqueSize: number): number {
  // Most edges have an end next to each vertex of the clique if the graph is dense, and those need no clause for its colour.
  const unjoined = 1 - (2 * edgeCount) / Math.max(1, vertexCount * (vertexCount - 1));
  return (vertexCount + edgeCount) * (count - cliqueSize) + cliqueSize * (vertexCount + edgeCount * unjoined ** 2);
}

/** Up to `most` vertices: first a clique, and then always the one with most neighbours among those before it. */
export function* orderFrom(graph: Adjacency, clique: readonly number[], most = graph.vertexCount): Steps<number[]> {
  const queue = new Tournament(graph.vertexCount, (v) => degree(graph, v));
  const order: number[] = [];
  const meter = new Meter();
  while (order.length < Math.min(most, graph.vertexCount)) {
    const v = clique[order.length] ?? queue.winner;
    order.push(v);
    queue.remove(v);
    for (const u of neighboursOf(graph, v)) queue.add(u, 1);
    meter.work += 200 + 30 * degree(graph, v);
    if (meter.isDue) yield meter.take();
  }
  yield meter.take() + 30 * graph.vertexCount;
  return order;
}

/** Returns a colour from 1 to `count` for each vertex, or nothing if there is no such colouring. */
export function* colourByClauses(
  graph: Adjacency,
  count: number,
  clique: readonly number[],
  { log, seeksFullCliques = true }: { readonly log?: ClauseLog; readonly seeksFullCliques?: boolean } = {},
): Steps<Uint32Array | undefined> {
  const solver = new SatSolver(log);
  try {
    const literals = yield* encode(solver, graph, count, clique.slice(0, count), seeksFullCliques);
    if (yield* solver.solve()) return undefined;
    return new Uint32Array(graph.vertexCount).map(
      (_, v) => 1 + literals.subarray(count * v).findIndex((literal) => literal !== NONE && solver.isTrue(literal)),
    );
  } finally {
    solver.close();
  }
}

/** Returns the literal of vertex v and colour c, from 0, at `count * v + c`. A colour that is ruled out has none. */
function* encode(
  solver: SatSolver,
  graph: Adjacency,
  count: number,
  clique: readonly number[],
  seeksFullCliques: boolean,
): Steps<Int32Array> {
  const literals = new Int32Array(graph.vertexCount * count);
  const rowOf = (v: number): Int32Array => literals.subarray(count * v, count * (v + 1));
  const order = yield* orderFrom(graph, clique);
  for (const [colour, v] of clique.entries())
    for (const u of neighboursOf(graph, v)) literals[count * u + colour] = NONE;
  const meter = new Meter();
  const isPlaced = new Uint8Array(graph.vertexCount);
  const pair: Literal[] = [0, 0];
  for (const [place, v] of order.entries()) {
    const row = rowOf(v);
    // The vertex at a place can have none of the colours after that place's own.
    row.fill(NONE, place + 1);
    const colours = [...row.keys()].filter((colour) => row[colour] !== NONE);
    for (const colour of colours) row[colour] = solver.addVariable(false, 1 / (2 + place));
    solver.addClause(colours.map((colour) => row[colour]));
    isPlaced[v] = 1;
    for (const u of neighboursOf(graph, v)) {
      if (!isPlaced[u]) continue;
      for (const colour of colours) {
        if (literals[count * u + colour] === NONE) continue;
        pair[0] = not(row[colour]);
        pair[1] = not(literals[count * u + colour]);
        solver.addClause(pair);
        meter.work += WORK_PER_CLAUSE;
      }
    }
    meter.work += 500 + 20 * count + 2 * degree(graph, v) * (1 + colours.length) + solver.takeWork();
    if (meter.isDue) yield meter.take();
  }
  const mayHaveFull = seeksFullCliques && count > 2 && clique.length === count;
  for (const full of mayHaveFull ? yield* fullCliques(graph, count, order) : []) {
    for (let colour = 0; colour < count; colour++)
      solver.addClause(full.map((v) => literals[count * v + colour]).filter((literal) => literal !== NONE));
    yield solver.takeWork() + 20 * count ** 2;
  }
  const ordered = order.slice(clique.length, clique.length + ORDERED_VERTICES).map(rowOf);
  for (let colour = clique.length; colour + 1 < count; colour++) putInOrder(solver, ordered, colour);
  yield meter.take();
  return literals;
}

/** None of these vertices may have the next colour unless one before it has this one. */
function putInOrder(solver: SatSolver, rows: readonly Int32Array[], colour: number): void {
  let earlier: Literal[] = [];
  for (const row of rows) {
    if (row[colour + 1] !== NONE) solver.addClause([not(row[colour + 1]), ...earlier]);
    if (row[colour] !== NONE) earlier = [...earlier, row[colour]];
  }
}
