// Seeks a colouring with a given number of colours. A local search colours the graph's dense core, and the rest follows greedily.

import type { Cores } from '../../graph/cores';
import { type Adjacency, degree, neighboursOf } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import { inducedSubgraph } from '../../graph/subgraph';
import type { ColourSearchKind } from './colourSearch';

export interface Attempt {
  /** A colouring from 1, of which the colours up to `count` are kept at first. */
  readonly start: Uint32Array;
  readonly count: number;
  readonly random: Random;
  readonly Search: ColourSearchKind;
  /** The most work, for the number of vertices that take part. */
  readonly budget: (vertexCount: number) => number;
}

/** A colour from 1 to `count` for each vertex, or nothing if the work ran out first. */
export function* recolour(graph: Adjacency, cores: Cores, attempt: Attempt): Steps<Uint32Array | undefined> {
  const { start, count, random, Search } = attempt;
  const { order, coreNumber } = cores;
  // A vertex outside this core has fewer later neighbours than there are colours, so one is always free for it. Those
  // inside have at least as many neighbours, so a table of vertices and colours is no larger than the graph.
  const core = order.filter((vertex) => coreNumber[vertex] >= count).sort();
  const search = new Search(inducedSubgraph(graph, core), count, random);
  const { meter } = search;
  for (const isKept of [true, false]) {
    for (const [index, vertex] of core.entries()) {
      if (isKept && start[vertex] <= count) search.assign(index, start[vertex] - 1);
      else if (!isKept && start[vertex] > count) search.place(index);
      if (meter.isDue) yield meter.take();
    }
  }
  for (let step = 1, left = attempt.budget(core.length); search.faults > 0; step++) {
    search.repair(step);
    if (!meter.isDue) continue;
    left -= meter.work;
    yield meter.take();
    if (left < 0) return undefined;
  }

  const colours = new Uint32Array(graph.vertexCount);
  for (const [index, vertex] of core.entries()) colours[vertex] = search.colour[index] + 1;
  const blockedFor = new Int32Array(count + 1).fill(-1);
  for (const vertex of order.toReversed()) {
    if (colours[vertex] > 0) continue;
    for (const other of neighboursOf(graph, vertex)) blockedFor[colours[other]] = vertex;
    do colours[vertex]++;
    while (blockedFor[colours[vertex]] === vertex);
    meter.work += 100 + 10 * degree(graph, vertex);
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  return colours;
}
