// Translates between vertex numbers and the names that the input gave the vertices.
import { InputError } from '../base/inputError';

/** How the input names each vertex. Numeric inputs cost no string for each vertex. */
export type Labels =
  | { readonly kind: 'range'; readonly first: number }
  | { readonly kind: 'numbers'; readonly values: Uint32Array | Float64Array }
  | { readonly kind: 'strings'; readonly values: readonly string[] };

interface Labelled {
  readonly vertexCount: number;
  readonly labels: Labels;
  readonly names?: readonly string[];
}

export function labelOf({ labels }: Labelled, vertex: number): string {
  return String(labels.kind === 'range' ? labels.first + vertex : labels.values[vertex]);
}

/** What to show people for a vertex: its name if it has one, and otherwise its label. */
export function nameOf(graph: Labelled, vertex: number): string {
  return graph.names?.[vertex] ?? labelOf(graph, vertex);
}

/** Returns a look-up from label to name, which leaves any other text as it is. Keep it, as for `vertexFinder`. */
export function nameFinder(graph: Labelled): (label: string) => string {
  if (!graph.names) return String;
  const find = labelFinder(graph);
  return (label) => {
    const vertex = find(label);
    return vertex === undefined ? label : nameOf(graph, vertex);
  };
}

/**
 * Returns a look-up from a label, or else from a name that only one vertex has, to the vertex. Making it costs one pass
 * over the labels, so keep it.
 */
export function vertexFinder(graph: Labelled): (labelOrName: string) => number | undefined {
  const find = labelFinder(graph);
  const named = new Map<string, number | undefined>();
  graph.names?.forEach((name, vertex) => {
    named.set(name, named.has(name) ? undefined : vertex);
  });
  return (text) => find(text) ?? named.get(text);
}

/** Finds the vertex that the user means, or says why there is none. */
export function requireVertex(graph: Labelled, labelOrName: string): number {
  const vertex = vertexFinder(graph)(labelOrName);
  if (vertex !== undefined) return vertex;
  refuseSharedName(graph, labelOrName);
  throw new InputError(`the graph has no vertex ${JSON.stringify(labelOrName)}`);
}

/** Call this for text that `vertexFinder` did not find. It throws if that is because several vertices have the name. */
export function refuseSharedName(graph: Labelled, name: string, place?: { file?: string; line: number }): void {
  const first = graph.names?.indexOf(name) ?? -1;
  if (first < 0) return;
  const example = JSON.stringify(labelOf(graph, first));
  throw new InputError(`several vertices have the name ${JSON.stringify(name)}; give an id, such as ${example}`, place);
}

function labelFinder(graph: Labelled): (label: string) => number | undefined {
  const { labels, vertexCount } = graph;
  if (labels.kind === 'range') {
    return (label) => {
      const vertex = Number(label) - labels.first;
      return /^(0|[1-9]\d*)$/.test(label) && vertex >= 0 && vertex < vertexCount ? vertex : undefined;
    };
  }
  const vertices = new Map<string, number>();
  let isFirst = true;
  return (label) => {
    // A question names one vertex, and a scan finds that far sooner than a map of millions can be built.
    if (isFirst) {
      isFirst = false;
      const vertex = labels.kind === 'strings' ? labels.values.indexOf(label) : labels.values.indexOf(Number(label));
      return vertex >= 0 && labelOf(graph, vertex) === label ? vertex : undefined;
    }
    for (let vertex = vertices.size; vertex < vertexCount; vertex++) vertices.set(labelOf(graph, vertex), vertex);
    return vertices.get(label);
  };
}
