// Settles whether two colours are enough, in linear time. They are unless there is a cycle of odd length.
import { neighboursOf } from '../../graph/graph';
import { Meter } from '../../graph/steps';
import type { Technique } from '../../solve/techniques/technique';
import { boundingShare, type OnColours } from './technique';

export const oddCycle: Technique<OnColours> = {
  name: 'oddCycle',
  summary: 'Find a cycle of odd length, or else a colouring with two colours.',
  share: (situation) => (situation.view.target <= 2 ? boundingShare(situation, 10) : 0),
  *start({ view }) {
    const { graph } = view;
    const [sides, parents] = [new Uint32Array(graph.vertexCount), new Uint32Array(graph.vertexCount)];
    const meter = new Meter();
    for (let root = 0; root < graph.vertexCount; root++) {
      const queue = sides[root] === 0 ? [root] : [];
      sides[root] ||= 1;
      for (const v of queue) {
        for (const u of neighboursOf(graph, v)) {
          if (sides[u] === sides[v]) {
            const vertices = cycleThrough(u, v, parents);
            return view.bound(3, { kind: vertices.length === 3 ? 'clique' : 'odd-cycle', vertices });
          }
          if (sides[u] !== 0) continue;
          [sides[u], parents[u]] = [3 - sides[v], v];
          queue.push(u);
        }
        meter.work += 100 + 10 * neighboursOf(graph, v).length;
        if (meter.isDue) yield meter.take();
      }
    }
    view.offer(sides, oddCycle.name);
  },
};

/** Two neighbours on one side are equally far from the root of a breadth-first search, so their paths to it meet in step. */
function cycleThrough(first: number, second: number, parents: Uint32Array): number[] {
  const vertices: number[] = [];
  let [u, v] = [first, second];
  for (; u !== v; [u, v] = [parents[u], parents[v]]) vertices.push(u, v);
  return [...vertices, u];
}
