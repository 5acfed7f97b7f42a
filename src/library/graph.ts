// The library's public graph: an opaque handle, behind which the solver's own representation is hidden.

import { type Diagnostic, InputError } from '../base/inputError';
import type { ParsedGraph } from '../formats/read';
import type { Reading } from '../formats/reading';
import type { Graph as PlainGraph } from '../graph/graph';
import { labelOf } from '../graph/labels';

/** A vertex's name. A number stands for its decimal string, and results give strings. */
export type Label = string | number;

export interface VertexOptions {
  /** A vertex that every clique must contain, or several. */
  readonly containing?: Label | readonly Label[];
  /** A vertex that counts as absent, or several. */
  readonly excluding?: Label | readonly Label[];
}

/** A simple undirected graph, made by `readGraph` or `graphFromEdges`. It never changes. */
export interface Graph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** What reading had to drop or guess. */
  readonly warnings: readonly Diagnostic[];
  /** How the file was read, if the graph came from one. */
  readonly reading?: Reading;
  /** The labels of all vertices. */
  vertices(): string[];
}

/** @internal */
export interface Contents {
  readonly graph: PlainGraph;
  readonly warnings: readonly Diagnostic[];
  readonly reading?: Reading;
  readonly seconds: number;
  readonly ifWeighted?: ParsedGraph['ifWeighted'];
}

// The contents are kept out of users' reach, so that the representation is free to change.
const contentsByGraph = new WeakMap<Graph, Contents>();

/** @internal */
export function publish(contents: Contents): Graph {
  const { graph, warnings, reading } = contents;
  const { vertexCount, edgeCount } = graph;
  const vertices = (): string[] => Array.from({ length: vertexCount }, (_, vertex) => labelOf(graph, vertex));
  const handle = Object.freeze({ vertexCount, edgeCount, warnings, ...(reading && { reading }), vertices });
  contentsByGraph.set(handle, contents);
  return handle;
}

/** @internal */
export function contentsOf(graph: Graph): Contents {
  const contents = contentsByGraph.get(graph);
  if (contents) return contents;
  const advice = graph instanceof Promise ? '; this is a promise, so await it first' : '';
  throw new InputError(`the graph must come from readGraph or graphFromEdges${advice}`);
}
