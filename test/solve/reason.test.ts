import { describe, expect, it } from 'vitest';
import { assorted, graphOf, graphWhere, partite, randomGraph, withWeights } from '../../scripts/graphs/generators';
import { SharedProof, splitProof } from '../../src/cluster/sharedProof';
import { formatColouring } from '../../src/formats/solutions/colouringWriter';
import type { Colouring } from '../../src/graph/colouring';
import { type Graph, hasEdge } from '../../src/graph/graph';
import { runToEnd } from '../../src/graph/steps';
import { colourFromClique } from '../../src/search/colouring/fromClique';
import type { Checkpoint } from '../../src/solve/checkpoint/format';
import type { Host } from '../../src/solve/host';
import type { SolveOptions } from '../../src/solve/options';
import { solve } from '../../src/solve/solve';
import { simulatedThreads, steppingHost } from '../support/hosts';

const ring = (length: number) => graphWhere(length, (u, v) => v - u === 1 || v - u === length - 1);

async function ask(graph: Graph, options: SolveOptions = {}, host: Partial<Host> = {}) {
  const seen: { colouring?: Colouring; checkpoint?: Checkpoint } = {};
  const onColouring = (colouring: Colouring) => Object.assign(seen, { colouring });
  const onCheckpoint = (checkpoint: Checkpoint) => Object.assign(seen, { checkpoint });
  return { ...(await solve(graph, options, steppingHost({ onColouring, onCheckpoint, ...host }))), ...seen };
}

function isProper(graph: Graph, colours: Uint32Array, complement = false): boolean {
  return colours.every(
    (own, v) =>
      own === 0 || colours.every((other, u) => u === v || other !== own || hasEdge(graph, u, v) === complement),
  );
}

describe('the reason', () => {
  const hard = randomGraph(230, 0.8, 1);

  it.each<[Graph, SolveOptions, string, RegExp]>([
    [ring(6), {}, 'colouring', /^No larger clique: 2 colours are enough for every vertex that could be in one\.$/],
    [ring(5), { atLeast: 4 }, 'colouring', /^No such clique: 3 colours/],
    [
      ring(6),
      { complement: true, method: 'ariadne' },
      'colouring',
      /^No larger independent set: 3 cliques cover every/,
    ],
    [
      withWeights(ring(6), 1, 1),
      { weighted: true },
      'colouring',
      /^No heavier clique: 2 colours .* the heaviest of each/,
    ],
    [graphOf(3, [[0, 1]]), {}, 'reduction', /too few neighbours/],
    [ring(9), { complement: true }, 'reduction', /reductions leave no vertex/],
    [ring(5), {}, 'bound', /before any branch/],
    [randomGraph(100, 0.7, 1), {}, 'search', /^No larger clique: a complete search ruled out [\d,]+ branches\.$/],
  ])('names what closed the proof: %$', async (graph, options, kind, description) => {
    expect((await ask(graph, options)).reason).toMatchObject({ kind, description: expect.stringMatching(description) });
  });

  it('is absent without a proof', async () => {
    for (const options of [{ timeLimit: 0.001 }, { atLeast: 5 }])
      expect(await ask(hard, options)).not.toHaveProperty('reason');
  });

  it('counts the branches of helpers, of earlier runs and of the parts of a cluster', async () => {
    const options = { method: 'exact', threads: 1 } as const;
    const alone = (await ask(hard, options)).reason.count;
    const expectAbout = (count: number) => expect(Math.abs(Math.log2(count / alone))).toBeLessThan(0.6);

    const threads = simulatedThreads(1);
    expectAbout((await ask(hard, { ...options, threads: 4 }, threads)).reason.count);
    expect(threads.counts.taken).toBeGreaterThan(0);

    const { checkpoint, status } = await ask(hard, { ...options, timeLimit: 0.4 });
    expect(status).toBe('best-found');
    const resumed = await ask(hard, options, { resume: checkpoint });
    expectAbout(resumed.reason.count);
    expect((await ask(hard, options, { resume: resumed.checkpoint })).reason).toEqual(resumed.reason);

    const { whole, parts } = await splitProof(hard, options, steppingHost(), { jobs: 3, seconds: 0.05 });
    const finished = [];
    for (const resume of parts) finished.push((await ask(hard, options, { resume })).checkpoint);
    expect(finished.length).toBe(3);
    const { reason } = await (await SharedProof.open(hard, options, steppingHost(), whole)).join(finished);
    expect(reason.count).toBe(finished.reduce((sum, { branches }) => sum + branches, whole.branches));
  });

  it('claims no count that an old checkpoint lacks', async () => {
    const graph = randomGraph(180, 0.8, 1);
    const old = async (options: SolveOptions) => ({
      ...(await ask(graph, options)).checkpoint,
      ground: undefined,
      branches: undefined,
    });
    expect((await ask(graph, {}, { resume: await old({ timeLimit: 0.02 }) })).reason).toEqual({
      kind: 'search',
      description: 'No larger clique: a complete search ruled one out.',
    });
    expect((await ask(graph, {}, { resume: await old({}) })).reason.description).toContain('saved in the checkpoint');
  });
});

describe('the colours', () => {
  it.each<SolveOptions>([{}, { containing: '0' }, { complement: true, method: 'ariadne', timeLimit: 0.05 }])(
    'are proper, and as many as the reason says: %j',
    async (options) => {
      let shown = 0;
      for (let seed = 0; seed < 100; seed++) {
        const graph = seed % 2 ? assorted(seed) : randomGraph(25, 0.15, seed);
        const { reason, colouring, size } = await ask(graph, options);
        expect(colouring !== undefined, `seed ${seed}`).toBe(reason?.kind === 'colouring');
        if (!colouring) continue;
        shown++;
        const { colours, count } = colouring;
        expect([isProper(graph, colours, options.complement), Math.max(...colours), count]).toEqual([
          true,
          reason.count,
          reason.count,
        ]);
        expect(count).toBeLessThanOrEqual(size);
      }
      expect(shown).toBeGreaterThan(5);
    },
  );

  it('cover the whole graph in a watched run, where greedy colouring fails', async () => {
    const graph = partite(5, 24, 0.45, 1);
    expect((await ask(graph)).reason.kind).not.toBe('colouring');
    const { reason, colouring } = await ask(graph, {}, { isWatched: true });
    expect(reason.description).toBe(
      'No larger clique: 5 colours are enough for every vertex. This also colours the graph optimally.',
    );
    expect([colouring.isOptimal, isProper(graph, colouring.colours), new Set(colouring.colours)]).toEqual([
      true,
      true,
      new Set([1, 2, 3, 4, 5]),
    ]);
  });

  it('are cliques for an independent set, and are not claimed where there are none', async () => {
    const { colouring } = await ask(ring(8), { complement: true }, { isWatched: true });
    expect([colouring.count, isProper(ring(8), colouring.colours, true)]).toEqual([4, true]);
    expect((await ask(ring(7), {}, { isWatched: true })).colouring).toBeUndefined();
  });

  it('reach the vertices outside the core', async () => {
    for (let seed = 0; seed < 60; seed++) {
      const core = partite(4, 10, 0.5, seed);
      const graph = graphWhere(60, (u, v) => (v < 40 ? hasEdge(core, u, v) : (u + seed) % 19 === v % 19 && u < 40));
      const { clique, size } = await ask(graph);
      const colours = runToEnd(colourFromClique(graph, clique.map(Number), seed));
      if (size === 4)
        expect([isProper(graph, colours), Math.min(...colours), Math.max(...colours)]).toEqual([true, 1, 4]);
    }
  });

  it('are written as a DIMACS solution', () => {
    const graph: Graph = { ...graphOf(3, [[0, 1]]), labels: { kind: 'strings', values: ['a', 'b c', 'd'] } };
    expect(formatColouring(graph, { colours: Uint32Array.of(1, 2, 0), count: 2, isOptimal: false })).toBe(
      'c ariadne-colouring 1\nc status partial\nc complement false\ns col 2\nl a 1\nl "b c" 2\n',
    );
  });
});
