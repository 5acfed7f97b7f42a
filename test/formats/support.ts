import { expect, test } from 'vitest';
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

/** Declares tests on files of one name. `graph` lists the edges, then the isolated vertices, with "|" between. */
export function filesNamed(name, options = {}) {
  const reads = (what, content, graph, ...warnings) =>
    test(`${name}: ${what}`, async () => {
      const loaded = await read(name, content, options);
      const isolated = labelsOf(loaded.graph).filter((_, v) => neighboursOf(loaded.graph, v).length === 0);
      expect([...edgesOf(loaded.graph), ...isolated].join('|')).toBe(graph);
      const found = loaded.warnings.map(({ line, message }) => `${line}: ${message}`);
      expect(found, found.join('\n')).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
    });
  const refuses = (what, content, reason) =>
    test(`${name}: refuses ${what}`, async () => {
      const error = await read(name, content, options).catch((thrown) => thrown);
      expect(error).toMatchObject({ name: 'InputError', file: name });
      expect(`${error.line}: ${error.reason}`).toMatch(reason);
    });
  return { reads, refuses };
}
