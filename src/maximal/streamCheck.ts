// Checks listed cliques against the input, with code that the search does not share.
import { type Adjacency, hasEdge } from '../graph/graph';
import type { CliqueBatch } from './kernel';

const REMEMBERED_BITS = 16;

/**
 * Checks a stream of cliques (or independent sets) against the input. Cliques that follow each other overlap, so
 * it tests only the pairs that the previous one lacked, and remembers recent pairs to spare the binary search.
 */
export class StreamCheck {
  /** The number of the last clique that held each vertex. */
  private readonly lastSeen: Float64Array;
  /** A hash table of pairs that have passed. A new pair replaces an old one. */
  private readonly passed = new Int32Array(2 << REMEMBERED_BITS).fill(-1);
  private count = 1;

  constructor(
    private readonly graph: Adjacency,
    private readonly complement: boolean,
  ) {
    this.lastSeen = new Float64Array(graph.vertexCount);
  }

  check({ vertices, ends }: CliqueBatch): void {
    for (let i = 0; i < ends.length; i++) this.checkClique(vertices, i === 0 ? 0 : ends[i - 1], ends[i]);
  }

  private checkClique(vertices: Uint32Array, start: number, end: number): void {
    const { lastSeen, passed } = this;
    const previous = this.count++;
    for (let i = start; i < end; i++) {
      const v = vertices[i];
      const isNew = lastSeen[v] !== previous;
      if (!(v < lastSeen.length) || (i > start && v <= vertices[i - 1])) fail(vertices[Math.max(start, i - 1)], v);
      lastSeen[v] = previous + 1;
      if (!isNew) continue;
      const hash = Math.imul(v, 0x9e3779b1) >>> (32 - REMEMBERED_BITS);
      for (let j = start; j < end; j++) {
        const u = vertices[j];
        const slot = ((hash + u) & ((1 << REMEMBERED_BITS) - 1)) << 1;
        if (j === i || (passed[slot] === v && passed[slot + 1] === u)) continue;
        if (hasEdge(this.graph, v, u) === this.complement) fail(v, u);
        passed[slot] = v;
        passed[slot + 1] = u;
      }
    }
  }
}

function fail(first: number, second: number): never {
  throw new Error(`The listing returned a set that fails the check at vertices ${first} and ${second}.`);
}
