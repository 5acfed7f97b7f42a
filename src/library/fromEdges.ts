// Builds a public graph from a caller's list of edges.

import { InputError } from '../base/inputError';
import { lostWeights, SELF_LOOPS } from '../formats/draft/warnings';
import { buildAdjacency } from '../graph/build';
import { checkIterable, checkOptionNames, isPair, toLabel } from './arguments';
import { type Graph, type Label, publish } from './graph';

export interface GraphDetails {
  /** Vertices to have even if no edge names them. They come first, in this order. */
  readonly vertices?: Iterable<Label>;
  /** Vertex weights for `weighted`: a Map, pairs or an object. A vertex that is left out weighs 1. */
  readonly weights?: Iterable<readonly [Label, number]> | Readonly<Record<string, number>>;
}

/** Repeated and reversed edges are merged. Self-loops are dropped, with a warning. */
export function graphFromEdges(edges: Iterable<readonly Label[]>, details: GraphDetails = {}): Graph {
  checkOptionNames(details, { vertices: 'a collection', weights: 'a collection' });
  const { vertices = [] } = details;
  checkIterable(edges, 'the edges');
  checkIterable(vertices, 'vertices');
  const numbers = new Map<string, number>();
  // Labels are mostly numbers, and looking one up here spares making its string each time that it comes.
  const byNumber = new Map<Label, number>();
  const numberOf = (label: Label): number => {
    const known = typeof label === 'string' ? numbers.get(label) : byNumber.get(label);
    if (known !== undefined) return known;
    const name = toLabel(label, 'a vertex');
    const vertex = numbers.get(name) ?? numbers.size;
    numbers.set(name, vertex);
    if (typeof label !== 'string') byNumber.set(label, vertex);
    return vertex;
  };
  for (const label of vertices) numberOf(label);
  const ends: number[] = [];
  let loops = 0;
  for (const edge of edges) {
    if (!isPair(edge)) throw new InputError(`the edge at index ${ends.length / 2} is not a pair of vertices`);
    const from = numberOf(edge[0]);
    const to = numberOf(edge[1]);
    ends.push(from, to);
    if (from === to) loops++;
  }
  const weights = details.weights && weightsByVertex(details.weights, numbers);
  const labels = { kind: 'strings', values: [...numbers.keys()] } as const;
  const graph = { ...buildAdjacency(numbers.size, new Uint32Array(ends)), labels, weights };
  const lost = weights && lostWeights(weights);
  const warnings = [
    ...(loops > 0 ? [{ code: SELF_LOOPS.code, message: SELF_LOOPS.say(loops) }] : []),
    ...(lost ? [{ code: 'lost-weights', message: lost }] : []),
  ];
  return publish({ graph, warnings, seconds: 0 });
}

function weightsByVertex(given: NonNullable<GraphDetails['weights']>, numbers: Map<string, number>): Float64Array {
  const weights = new Float64Array(numbers.size).fill(1);
  let total = 0;
  for (const entry of Symbol.iterator in given ? given : Object.entries(given)) {
    if (!isPair(entry)) throw new InputError('each entry of weights must be a pair of a vertex and its weight');
    const [label, weight] = entry;
    const name = toLabel(label, 'a vertex');
    const vertex = numbers.get(name);
    if (vertex === undefined) throw new InputError(`${JSON.stringify(name)} has a weight, but is not a vertex`);
    if (!Number.isFinite(weight) || weight < 0) {
      throw new InputError(`the weight of ${JSON.stringify(name)} must be a finite number, 0 or more, not ${weight}`);
    }
    weights[vertex] = weight;
    total += weight;
  }
  if (!Number.isFinite(total)) throw new InputError('the vertex weights add up to more than a number can hold');
  return weights;
}
