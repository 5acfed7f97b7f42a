// Translates between vertex numbers and the names that the input gave the vertices.

/** How the input names each vertex. Numeric inputs cost no string for each vertex. */
export type Labels =
  | { readonly kind: 'range'; readonly first: number }
  | { readonly kind: 'numbers'; readonly values: Uint32Array | Float64Array }
  | { readonly kind: 'strings'; readonly values: readonly string[] };

interface Labelled {
  readonly vertexCount: number;
  readonly labels: Labels;
}

export function labelOf({ labels }: Labelled, vertex: number): string {
  return String(labels.kind === 'range' ? labels.first + vertex : labels.values[vertex]);
}

/** Returns a look-up from label to vertex. Making it costs one pass over the labels, so keep it. */
export function vertexFinder(graph: Labelled): (label: string) => number | undefined {
  const { labels, vertexCount } = graph;
  if (labels.kind === 'range') {
    return (label) => {
      const vertex = Number(label) - labels.first;
      return /^(0|[1-9]\d*)$/.test(label) && vertex >= 0 && vertex < vertexCount ? vertex : undefined;
    };
  }
  const vertices = new Map<string, number>();
  for (let vertex = 0; vertex < vertexCount; vertex++) vertices.set(labelOf(graph, vertex), vertex);
  return (label) => vertices.get(label);
}
