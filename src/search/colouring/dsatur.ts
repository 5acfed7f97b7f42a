// DSATUR (Brélaz, 1979) splits the vertices into parts one by one. It takes next the vertex that is shut out of most
// parts, or on a tie the one with most conflicts, and puts it into the first part that it can join. The parts are
// independent sets, which makes a colouring, or they are cliques. Either way time and memory follow the graph's own
// edges, and its complement is never built.
import { type Adjacency, degree } from '../../graph/graph';
import { Meter, type Steps } from '../../graph/steps';
import { Tournament } from './tournament';

const WORK_PER_VERTEX = 200;
const WORK_PER_ENTRY = 50;

/** Each vertex's part, from 1, and the number of parts. */
export interface Parts {
  readonly partOf: Uint32Array;
  readonly count: number;
}

/** The vertices of `first` are placed before any other. */
export function* dsatur(graph: Adjacency, intoCliques: boolean, first: readonly number[] = []): Steps<Parts> {
  const { vertexCount, offsets, neighbours } = graph;
  const partOf = new Uint32Array(vertexCount);
  const queue = new Tournament(vertexCount, (v) => (intoCliques ? -1 : 1) * degree(graph, v));
  const rules = intoCliques ? cliqueRules(graph, partOf, queue) : colourRules(graph, partOf, queue);
  // For each part, how many of its members are joined to the vertex at hand.
  const joined = new Uint32Array(vertexCount + 2);
  const meter = new Meter();
  let count = 0;
  for (let placed = 0; placed < vertexCount; placed++) {
    const v = first[placed] ?? queue.winner;
    queue.remove(v);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) joined[partOf[neighbours[at]]]++;
    partOf[v] = rules.choose(v, joined, count);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) joined[partOf[neighbours[at]]] = 0;
    count = Math.max(count, partOf[v]);
    rules.record(v);
    meter.work += WORK_PER_VERTEX + WORK_PER_ENTRY * degree(graph, v);
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  return { partOf, count };
}

interface Rules {
  /** The first of `count` parts that a vertex can join, or else the next. */
  choose(vertex: number, joined: Uint32Array, count: number): number;
  /** Updates the other vertices' scores once this one has its part. */
  record(vertex: number): void;
}

/** A vertex scores one for each colour among its neighbours. */
function colourRules({ offsets, neighbours }: Adjacency, partOf: Uint32Array, queue: Tournament): Rules {
  // A vertex sees no more colours than it has neighbours, so the places of its row are enough for a hash set of them.
  const seen = new Uint32Array(neighbours.length);
  return {
    choose: (_, joined) => joined.indexOf(0, 1),
    record(v) {
      const colour = partOf[v];
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = neighbours[at];
        if (partOf[u] !== 0) continue;
        let slot = offsets[u] + (colour % (offsets[u + 1] - offsets[u]));
        while (seen[slot] !== 0 && seen[slot] !== colour) slot = slot + 1 < offsets[u + 1] ? slot + 1 : offsets[u];
        if (seen[slot] === 0) queue.add(u, 1);
        seen[slot] = colour;
      }
    },
  };
}

/** A vertex is shut out of nearly all cliques, so it loses one for each that it can join. */
function cliqueRules(graph: Adjacency, partOf: Uint32Array, queue: Tournament): Rules {
  const { vertexCount, offsets, neighbours } = graph;
  // A clique's joiners are neighbours of its first member, so they are kept in a copy of that one's row.
  const joiners = neighbours.slice();
  const [sizes, starts, ends, markedBy] = [0, 0, 0, 0].map(() => new Uint32Array(vertexCount + 1));
  return {
    choose(v, joined, count) {
      let first = count + 1;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const part = partOf[neighbours[at]];
        if (part > 0 && part < first && joined[part] === sizes[part]) first = part;
      }
      return first;
    },
    record(v) {
      const part = partOf[v];
      const isNew = sizes[part]++ === 0;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        markedBy[neighbours[at]] = v + 1;
        if (isNew && partOf[neighbours[at]] === 0) queue.add(neighbours[at], -1);
      }
      if (isNew) [starts[part], ends[part]] = [offsets[v], offsets[v + 1]];
      let kept = starts[part];
      for (let at = kept; at < ends[part]; at++) {
        const u = joiners[at];
        if (partOf[u] !== 0) continue;
        if (markedBy[u] === v + 1) joiners[kept++] = u;
        else queue.add(u, 1);
      }
      ends[part] = kept;
    },
  };
}
