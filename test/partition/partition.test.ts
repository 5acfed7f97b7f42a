import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cycle } from '../../scripts/graphs/families';
import { graphOf, partite, randomGraph, shuffled, sparseGraph } from '../../scripts/graphs/generators';
import { formatPartition, isPartitionTable, parsePartition } from '../../src/formats/solutions/partitionTable';
import { findCores } from '../../src/graph/cores';
import { degree, hasEdge, neighboursOf } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { runToEnd } from '../../src/graph/steps';
import { complementOf } from '../../src/graph/subgraph';
import { partition } from '../../src/partition/index';
import { describePartition } from '../../src/partition/wording';
import { readGraphBytes } from '../../src/runtime/readGraph';
import { ConflictOptimiser } from '../../src/search/colouring/conflictOptimiser';
import { dsatur } from '../../src/search/colouring/dsatur';
import { recolour } from '../../src/search/colouring/recolour';
import { TabuSearch } from '../../src/search/colouring/tabu';
import { findPartitionFault, verifyPartition } from '../../src/verify/partition';
import { steppingHost } from '../support/hosts';
import { cliqueNumberByBruteForce } from '../support/reference';

function chromaticNumberByBruteForce(graph) {
  const fits = (colours, count) =>
    colours.length === graph.vertexCount ||
    [...Array(Math.min(count, Math.max(-1, ...colours) + 2)).keys()].some(
      (colour) =>
        colours.every((other, u) => other !== colour || !hasEdge(graph, u, colours.length)) &&
        fits([...colours, colour], count),
    );
  return [...Array(graph.vertexCount + 1).keys()].find((count) => fits([], count));
}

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
      const [least, bound] = [chromaticNumberByBruteForce(conflicts), cliqueNumberByBruteForce(conflicts)];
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
    expect(describePartition(result, { complement: true }).verdict).toBe(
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
    },
  );
});

test('DSATUR is that of the textbook, also when it makes cliques without the complement', () => {
  for (let seed = 0; seed < 60; seed++) {
    const graph = randomGraph(5 + (seed % 30), (1 + (seed % 9)) / 10, seed);
    expect([...runToEnd(dsatur(graph, false)).partOf]).toEqual(plainDsatur(graph));
    expect([...runToEnd(dsatur(graph, true)).partOf]).toEqual(plainDsatur(complementOf(graph)));
  }
});

test.each([TabuSearch, ConflictOptimiser])('search %$ finds a hidden colouring that DSATUR misses', (Search) => {
  const graph = shuffled(partite(6, 25, 0.27, 2), 1);
  const start = runToEnd(dsatur(graph, false));
  const attempt = { start: start.partOf, count: 6, random: seededRandom(1), Search, budget: () => 1e8 };
  const colours = runToEnd(recolour(graph, findCores(graph), attempt));
  expect(start.count).toBeGreaterThan(6);
  expect([Math.max(...colours), findPartitionFault(graph, colours, true)]).toEqual([6, undefined]);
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
    expect(() => read('vertex,part,ariadne-partition 2 cliques\n')).toThrow('needs a later release');
  });
});
