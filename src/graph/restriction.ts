// Restates a question about all the cliques of some kind, as listing and counting ask, as one about a plain graph.

import { grouped } from '../base/grouped';
import { InputError } from '../base/inputError';
import type { Adjacency, Graph } from './graph';
import { excludedVertices, isRestricted, joinersOf, type Requirement, requiredVertices } from './required';
import { complementOf, inducedSubgraph, MOST_COMPLEMENTED } from './subgraph';

/** Only memory is a limit here, so a dense graph may have more vertices, as long as its complement is no larger. */
const MOST_COMPLEMENT_EDGES = MOST_COMPLEMENTED ** 2 / 2;

/** The sets that are asked for are the cliques of `graph`, the empty one included, each together with `required`. */
export interface Restriction {
  readonly graph: Adjacency;
  readonly required: readonly number[];
  /** With required or excluded vertices, the input's vertex for each of `graph`. They ascend. */
  readonly origins?: Uint32Array;
}

/** `task` completes the sentence "the graph is too large to". */
export function restrict(input: Graph, question: Requirement, task: string): Restriction {
  const required = requiredVertices(input, question);
  const demands = { required, excluded: excludedVertices(input, question), complement: question.complement === true };
  const origins = isRestricted(question) ? joinersOf(input, demands) : undefined;
  const graph = origins ? inducedSubgraph(input, origins) : input;
  if (!question.complement) return { graph, required, origins };
  const edges = (graph.vertexCount * (graph.vertexCount - 1)) / 2 - graph.edgeCount;
  if (edges <= MOST_COMPLEMENT_EDGES) return { graph: complementOf(graph), required, origins };
  const [found, most] = [edges, MOST_COMPLEMENT_EDGES].map(grouped);
  throw new InputError(
    `the graph is too large to ${task}: its complement has ${found} edges, and the limit is ${most}`,
  );
}
