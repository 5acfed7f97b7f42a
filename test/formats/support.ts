import { neighboursOf } from '../../src/graph/graph';
import { labelOf } from '../../src/graph/labels';
import { readGraphBytes } from '../../src/runtime/readGraph';

export function read(name, content, options = {}) {
  return readGraphBytes(Buffer.from(content), name, options);
}

export function labelsOf(graph) {
  return Array.from({ length: graph.vertexCount }, (_, v) => labelOf(graph, v));
}

export function spellEdge(...labels) {
  return labels.sort().join('~');
}

export function edgesOf(graph) {
  const labels = labelsOf(graph);
  const later = (v) => [...neighboursOf(graph, v)].filter((u) => u > v);
  return labels.flatMap((label, v) => later(v).map((u) => spellEdge(label, labels[u]))).sort();
}
