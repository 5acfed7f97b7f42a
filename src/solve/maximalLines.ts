import type { Graph } from '../graph/graph';
import { labelOf } from '../graph/labels';
import type { CliqueBatch } from './maximal';

const SPACE = 0x20;
const NEWLINE = 0x0a;

/**
 * Returns a function that turns a batch (or its first `most` cliques) into UTF-8 text, one clique a line.
 * Each label is spelled and encoded once, since building strings would take longer than finding the cliques.
 */
export function cliqueLines(
  graph: Graph,
  spell: (label: string) => string = String,
): (batch: CliqueBatch, most?: number) => Uint8Array {
  const encoder = new TextEncoder();
  const starts = new Uint32Array(graph.vertexCount);
  /** With the space that follows each label, so 0 means not yet encoded. */
  const lengths = new Uint32Array(graph.vertexCount);
  let pool = new Uint8Array(1 << 16);
  let pooled = 0;

  function encode(vertex: number): number {
    const text = spell(labelOf(graph, vertex));
    const room = pooled + 3 * text.length + 1;
    if (room > pool.length) {
      const larger = new Uint8Array(2 * room);
      larger.set(pool);
      pool = larger;
    }
    starts[vertex] = pooled;
    pooled += encoder.encodeInto(text, pool.subarray(pooled)).written;
    pool[pooled++] = SPACE;
    lengths[vertex] = pooled - starts[vertex];
    return lengths[vertex];
  }

  return ({ vertices, ends }, most = ends.length) => {
    const count = Math.min(most, ends.length);
    let size = 0;
    for (let i = 0, end = count > 0 ? ends[count - 1] : 0; i < end; i++) {
      size += lengths[vertices[i]] || encode(vertices[i]);
    }
    const text = new Uint8Array(size);
    const labels = pool;
    for (let clique = 0, i = 0, filled = 0; clique < count; clique++) {
      for (; i < ends[clique]; i++) {
        const v = vertices[i];
        for (let at = starts[v], end = at + lengths[v]; at < end; at++) text[filled++] = labels[at];
      }
      text[filled - 1] = NEWLINE;
    }
    return text;
  };
}
