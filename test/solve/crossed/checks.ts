// What must hold of every result, whether it is finished or not.
import assert from 'node:assert/strict';
import type { Colouring } from '../../../src/graph/colouring';
import { type Graph, hasEdge } from '../../../src/graph/graph';
import type { Host } from '../../../src/solve/host';
import type { Result } from '../../../src/solve/result';
import { optimumByPlainSearch } from '../../support/reference';
import { type Asked, opposite, vertexOf } from './questions';

/** The plain search takes about a millisecond on a group of this size. */
const MOST_CHECKED_GROUP = 40;

/** Tells the ledger the optimum of the question, and of each small group that it is split into. */
export function knownOptimumOf({ graph, optimum, unitsPerOne }: Asked): Host['knownOptimum'] {
  return (input: Graph) => {
    if (input === graph) return optimum / unitsPerOne;
    if (input.vertexCount > MOST_CHECKED_GROUP) return undefined;
    return optimumByPlainSearch({ ...opposite(input), weights: input.weights });
  };
}

/** Returns the worth of the result's set, in units. */
export function checkResult(asked: Asked, result: Result): number {
  const { options, optimum, unitsPerOne, ties } = asked;
  const { status, answer, upperBound, stoppedBy, cliques } = result;
  // The method paper may end with no clique at all, but any other set must answer the question.
  const worth = result.clique.length > 0 || status === 'optimal' ? worthOf(asked, result.clique) : 0;
  const inUnits = (amount: number): number => (unitsPerOne === 1 ? amount : Number((amount * unitsPerOne).toFixed(6)));
  assert.equal(inUnits(result.weight ?? result.size), worth, 'the result misstates its set');
  assert.ok(worth <= optimum, 'the set beats the optimum, so the test is wrong');
  assert.ok(inUnits(upperBound) >= optimum, `the bound of ${upperBound} is below the optimum`);
  if (status === 'optimal') assert.equal(worth, optimum, 'a set that is not the best is called optimal');
  if (options.atLeast !== undefined) {
    const wanted = inUnits(options.atLeast);
    assert.equal(answer === 'yes', worth >= wanted, `the answer is ${answer} with a set of ${worth} units`);
    if (answer === 'no') assert.ok(optimum < wanted, 'the answer is no, but there is such a set');
  }
  if (stoppedBy === 'proof')
    assert.ok(status === 'optimal' || answer === 'yes' || answer === 'no', 'nothing is proved');
  if (cliques && status === 'optimal') {
    assert.equal(new Set(cliques.map(String)).size, cliques.length, 'a set is listed twice');
    for (const each of cliques) assert.equal(worthOf(asked, each), optimum, 'a listed set is not a best one');
  }
  // A graph without vertices has no clique to list, and neither has one whose vertices are all excluded.
  const isEmpty = asked.graph.vertexCount === new Set([options.excluding ?? []].flat()).size;
  if (cliques && isEmpty) assert.deepEqual(cliques, []);
  else if (cliques && stoppedBy === 'proof') {
    const most = options.maxResults ?? 1000;
    assert.deepEqual([cliques.length, result.truncated], [Math.min(most, Number(ties)), Number(ties) > most]);
  }
  return worth;
}

/** The colours that a result shows as its reason must be proper, and as many as it says. */
export function checkColouring({ graph, options }: Asked, { colours, count }: Colouring): void {
  assert.equal(Math.max(0, ...colours), count);
  for (const [v, colour] of colours.entries()) {
    const clashes = (other: number, u: number): boolean =>
      u < v && other === colour && hasEdge(graph, u, v) !== options.complement;
    assert.ok(colour === 0 || !colours.some(clashes), 'two vertices of one colour could be in one set');
  }
}

function worthOf({ graph, units, options }: Asked, labels: readonly string[]): number {
  const members = new Set(labels.map((label) => vertexOf(graph, label)));
  assert.equal(members.size, labels.length, 'a vertex is in the set twice');
  for (const label of [options.containing ?? []].flat()) assert.ok(labels.includes(label), `the set lacks ${label}`);
  for (const label of [options.excluding ?? []].flat()) assert.ok(!labels.includes(label), `the set has ${label}`);
  let worth = 0;
  for (const v of members) {
    worth += units?.[v] ?? 1;
    if (options.complement) assert.ok(neighboursIn(graph, v, members) === 0, 'the set is not independent');
    else for (const u of members) assert.ok(u === v || hasEdge(graph, u, v), 'the set is not a clique');
  }
  return worth;
}

function neighboursIn({ offsets, neighbours }: Graph, vertex: number, members: ReadonlySet<number>): number {
  return neighbours.subarray(offsets[vertex], offsets[vertex + 1]).filter((u) => members.has(u)).length;
}
