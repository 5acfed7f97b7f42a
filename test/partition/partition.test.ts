import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cycle } from '../../scripts/graphs/families';
import { graphOf, partite, randomGraph, shuffled, sparseGraph } from '../../scripts/graphs/generators';
import { formatPartition, isPartitionTable, parsePartition } from '../../src/formats/solutions/partitionTable';
import { degree, hasEdge, neighboursOf } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { runToEnd } from '../../src/graph/steps';
import { complementOf } from '../../src/graph/subgraph';
import { partition } from '../../src/partition/index';
import { verdictOfPartition } from '../../src/partition/wording';
import { readGraphBytes } from '../../src/runtime/readGraph';
import { optimiseConflicts } from '../../src/search/colouring/conflictOptimiser';
import { dsatur } from '../../src/search/colouring/dsatur';
import { colourByClauses } from '../../src/search/colouring/formula';
import { MemeticSearch } from '../../src/search/colouring/memetic';
import { recolour } from '../../src/search/colouring/recolour';
import { removeJoiners } from '../../src/search/colouring/reduceCliques';
import { TabuSearch } from '../../src/search/colouring/tabu';
import { findPartitionFault, verifyPartition } from '../../src/verify/partition';
import { steppingHost } from '../support/hosts';
import { cliqueNumberByBruteForce } from '../support/reference';
import { checkRefutation, chromaticNumber, clausesOf } from './crossed/references';

/** DSATUR as the textbook has it, with ties going to the higher degree and then to the lower vertex. */
function plainDsatur(graph) {
  const colours = Array(graph.vertexCount).fill(0);
  const seenBy = (v) => new Set([0, ...Array.from(neighboursOf(graph, v), (u) => colours[u])]);
  while (colours.includes(0)) {
    const open = [...colours.keys()].filter((v) => colours[v] === 0);
    const [v] = open.sort((a, b) => seenBy(b).size - seenBy(a).size || degree(graph, b) - degree(graph, a) || a - b);
    while (seenBy(v).has(colours[v])) colours[v]++;
  }
  return colours;
}

describe('a partition', () => {
  test('agrees with brute force, and is called optimal only if it meets its bound', async () => {
    for (let seed = 0; seed < 200; seed++) {
      const graph = randomGraph(seed % 13, (1 + (seed % 9)) / 10, seed);
      const complement = seed % 2 === 0;
      const conflicts = complement ? graph : complementOf(graph);
      const { parts, lowerBound, witness, status } = await partition(
        graph,
        { complement, timeLimit: 0.2 },
        steppingHost(),
      );
      const [least, bound] = [chromaticNumber(conflicts), cliqueNumberByBruteForce(conflicts)];
      const pairs = (set) =>
        set.flatMap((u, i) => set.slice(0, i).map((v) => hasEdge(conflicts, Number(u), Number(v))));
      expect([parts.length, lowerBound, status], `seed ${seed}`).toEqual([
        least,
        bound,
        least === bound ? 'optimal' : 'best-found',
      ]);
      expect(
        parts
          .flat()
          .map(Number)
          .sort((a, b) => a - b),
      ).toEqual([...Array(graph.vertexCount).keys()]);
      expect([parts.flatMap(pairs).includes(true), pairs(witness).includes(false)]).toEqual([false, false]);
    }
  });

  test('of an odd cycle is not called optimal', async () => {
    const result = await partition(cycle(7), { complement: true, timeLimit: 0.05 }, steppingHost());
    expect(verdictOfPartition(result, { complement: true })).toBe(
      'Best colouring found: 3 colours. At least 2. Stopped at the time limit',
    );
  });

  test.each([true, false])(
    'of a large sparse graph is whole even if stopped at once (colouring: %s)',
    async (complement) => {
      const result = await partition(
        sparseGraph(60_000, 150_000, 1),
        { complement },
        steppingHost({ isCancelled: () => true }),
      );
      expect([result.stoppedBy, new Set(result.parts.flat()).size]).toEqual(['cancelled', 60_000]);
      expect(result.lowerBound).toBeGreaterThan(complement ? 1 : 15_000);
    },
  );
});

test('the search for vertices that can join a clique gives up on a very dense graph', () => {
  const work = [...removeJoiners(complementOf(cycle(1001)))].reduce((a, b) => a + b);
  expect(work).toBeLessThan(3e8);
});

test('DSATUR is that of the textbook, also when it makes cliques without the complement', () => {
  for (let seed = 0; seed < 60; seed++) {
    const graph = randomGraph(5 + (seed % 30), (1 + (seed % 9)) / 10, seed);
    expect([...runToEnd(dsatur(graph, false)).partOf]).toEqual(plainDsatur(graph));
    expect([...runToEnd(dsatur(graph, true)).partOf]).toEqual(plainDsatur(complementOf(graph)));
  }
});

test.each([
  (...attempt) => new MemeticSearch(seededRandom(1)).colour(...attempt),
  (...attempt) => optimiseConflicts(...attempt, seededRandom(1), 1e8),
])('search %$ finds a hidden colouring that DSATUR misses', (search) => {
  const graph = shuffled(partite(6, 25, 0.27, 2), 1);
  const start = runToEnd(dsatur(graph, false));
  const colours = runToEnd(recolour(graph, 6, start.partOf, search));
  expect(start.count).toBeGreaterThan(6);
  expect([Math.max(...colours), findPartitionFault(graph, colours, true)]).toEqual([6, undefined]);
});

test.each([
  ['a matrix', randomGraph(150, 0.5, 1), 17],
  ['lists', sparseGraph(2000, 12_000, 1), 4],
  ['more colours than a vector has lanes', randomGraph(300, 0.9, 1), 70],
  ['counts that pass a byte', randomGraph(900, 0.9, 1), 3],
])('tabu search counts its faults rightly with %s', (_, graph, count) => {
  const tabu = new TabuSearch(graph, count, seededRandom(1));
  const faultsOf = (colours) =>
    colours.reduce((sum, own, v) => sum + neighboursOf(graph, v).filter((u) => colours[u] === own).length, 0) / 2;
  const start = new Uint32Array(graph.vertexCount).fill(1);
  const { colours, faults } = runToEnd(tabu.improve(start, { steps: 5000 }));
  tabu.close();
  expect([faults, faults < graph.edgeCount, Math.max(...colours) <= count]).toEqual([faultsOf(colours), true, true]);
});

test('a long refutation passes the checker, which refuses one that lacks its first half', () => {
  const log = { given: [], learnt: [] };
  const graph = randomGraph(90, 0.3, 1);
  expect(runToEnd(colourByClauses(graph, 7, [], { log }))).toBeUndefined();
  // So many take the solver through both modes, clearances and vivification.
  expect(clausesOf(log.learnt).length).toBeGreaterThan(1200);
  checkRefutation(log);
  expect(() => checkRefutation({ ...log, learnt: log.learnt.slice(log.learnt.length >> 1) })).toThrow(
    'does not follow',
  );
});

describe("a partition's table", () => {
  const read = (text) => parsePartition(Buffer.from(text), 'p.csv');
  const path = graphOf(3, [
    [0, 1],
    [1, 2],
  ]);

  test('of version 1 still opens, and is still what is written', async () => {
    const bytes = readFileSync(join(__dirname, 'version1.csv'));
    const { graph } = await readGraphBytes(Buffer.from('from,to\n=1+1,"a, b"\n"a, b",Zoë\nZoë,\'x\n'), 'g.csv');
    const table = parsePartition(bytes, 'p.csv');
    expect([isPartitionTable(bytes), table.complement]).toEqual([true, true]);
    expect(verifyPartition(graph, table, true)).toMatchObject({ valid: true, size: 2 });
    expect(
      formatPartition(
        {
          parts: [
            ['=1+1', 'Zoë'],
            ['a, b', "'x"],
          ],
        },
        true,
      ),
    ).toBe(bytes.toString());
  });

  test.each([
    ['0,a\n1,a\n2,b', 'A partition into 2 cliques', undefined],
    ['0,a\n1,b\n2,a', '"0" and "2" share a part, but are not joined', 4],
    ['0,a\n1,a', 'vertex "2" has no part', undefined],
    ['0,a\n0,b', 'vertex "0" is also on line 2', 3],
    ['7,a', 'the graph has no vertex "7"', 2],
  ])('with the rows %j gives: %s', (rows, words, line) => {
    const found = verifyPartition(path, read(`vertex,part\n${rows}\n`), false);
    expect([found.description, found.line]).toEqual([expect.stringContaining(words), line]);
  });

  test.each(['sep=;\ncolour;node\nx;0\ny;1\nx;2', ' Vertex , "Colour"\n0, x\n1, y\n2, x'])(
    '%j is a colouring',
    (text) => {
      const table = read(text);
      expect([isPartitionTable(Buffer.from(text)), table.complement, verifyPartition(path, table, true).valid]).toEqual(
        [true, true, true],
      );
    },
  );

  test('is refused if it is malformed or from a later release', () => {
    expect(() => read('vertex,part\n0,1\n1\n')).toThrow('p.csv:3: a row needs a vertex and its part');
    expect(() => read('from,to\n0,1\n')).toThrow('p.csv:1: a partition needs the headings');
    expect(() => read('vertex,part,ariadne-partition 3 cliques\n')).toThrow('needs a later release');
  });
});
