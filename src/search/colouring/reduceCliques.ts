// The reduction of reduce.ts for a partition into cliques, which needs no complement. If a vertex is joined to another and
// to all that one's neighbours, it can join that one's clique, whichever that is.
import { type Adjacency, degree, hasEdge, neighboursOf } from '../../graph/graph';
import { Meter, type Steps } from '../../graph/steps';
import { DOMINATION_WORK } from './reduce';

const WORK_PER_LOOKUP = 50;

export interface Joiners {
  /** The vertices that are left, ascending. */
  readonly vertices: Uint32Array;
  /** Gives the other vertices their parts. */
  complete(partOf: Uint32Array): Uint32Array;
}

export function* removeJoiners(graph: Adjacency, isOn = true): Steps<Joiners> {
  const { vertexCount } = graph;
  const waiting = isOn ? [...Array(vertexCount).keys()] : [];
  const [isRemoved, isWaiting] = [new Uint8Array(vertexCount), new Uint8Array(vertexCount).fill(1)];
  const removed: { readonly joiner: number; readonly host: number }[] = [];
  const meter = new Meter();
  const mostWork = DOMINATION_WORK.first + DOMINATION_WORK.perEdge * graph.edgeCount;
  for (const host of waiting) {
    if (meter.total > mostWork) break;
    isWaiting[host] = 0;
    const own = isRemoved[host] ? [] : neighboursOf(graph, host);
    for (const joiner of own) {
      if (isRemoved[joiner]) continue;
      let shared = 0;
      while (
        shared < own.length &&
        (isRemoved[own[shared]] || own[shared] === joiner || hasEdge(graph, joiner, own[shared]))
      )
        shared++;
      meter.work += WORK_PER_LOOKUP * (shared + 1);
      if (meter.isDue) yield meter.take();
      if (shared < own.length) continue;
      isRemoved[joiner] = 1;
      removed.push({ joiner, host });
      for (const u of neighboursOf(graph, joiner)) {
        if (!isWaiting[u]) waiting.push(u);
        isWaiting[u] = 1;
      }
    }
    meter.work += 200 + 5 * degree(graph, host);
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  return {
    vertices: new Uint32Array(vertexCount).map((_, v) => v).filter((v) => !isRemoved[v]),
    complete(partOf) {
      for (const { joiner, host } of removed.toReversed()) partOf[joiner] = partOf[host];
      return partOf;
    },
  };
}
