// How to give each peer a graph and read its answer. Each gets a clean copy in the format that it likes best.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Adjacency, degree } from '../../src/graph/graph';
import { dimacsOf, edgeLines } from '../graphs/dimacs';

export type Kind = 'dense' | 'sparse' | 'weighted' | 'independent';

export interface Peer {
  readonly title: string;
  readonly kinds: readonly Kind[];
  /** Writes the graph into `folder`, and returns the arguments of each way to run it. The fastest way counts. */
  prepare(graph: Adjacency, folder: string, limit: number): string[][];
  /** What it reads from standard input, if anything. */
  input?(graph: Adjacency): string;
  answer(output: string): number | undefined;
}

/** The solvers of the PACE 2019 challenge find a least vertex cover, which is all but a maximum independent set. */
const PACE_SOLVER: Omit<Peer, 'title'> = {
  kinds: ['independent'],
  prepare: () => [[]],
  input: (graph) => `p td ${graph.vertexCount} ${graph.edgeCount}\n${edgeLines(graph)}`,
  answer: (output) => {
    const sizes = /^s vc (\d+) (\d+)/m.exec(output);
    return sizes ? Number(sizes[1]) - Number(sizes[2]) : undefined;
  },
};

export const PEERS = {
  clisat: {
    title: 'CliSAT',
    kinds: ['dense'],
    prepare: (graph, folder, limit) => {
      const file = writeDimacs(graph, folder);
      return ['1', '2'].map((order) => [file, String(2 * limit), order]);
    },
    answer: numberAfter(/omega:(\d+)/),
  },
  momc: {
    title: 'MoMC',
    kinds: ['dense'],
    prepare: (graph, folder) => [[writeDimacs(graph, folder)]],
    answer: numberAfter(/Max_CLQ (\d+)/),
  },
  pmc: {
    title: 'PMC',
    kinds: ['sparse'],
    prepare: (graph, folder) => {
      const { vertexCount, edgeCount } = graph;
      const header = `%%MatrixMarket matrix coordinate pattern symmetric\n${vertexCount} ${vertexCount} ${edgeCount}\n`;
      // A symmetric matrix lists its lower triangle.
      writeFileSync(join(folder, 'graph.mtx'), header + edgeLines(graph).replace(/(\d+) (\d+)/g, '$2 $1'));
      return [['-f', 'graph.mtx', '-t', '1', '-a', '0']];
    },
    answer: (output) => [...output.matchAll(/Maximum clique:(.*)/g)].at(-1)?.[1].match(/\d+/g)?.length,
  },
  mcbrb: {
    title: 'MC-BRB',
    kinds: ['sparse'],
    prepare: (graph, folder) => {
      const degrees = Array.from({ length: graph.vertexCount }, (_, v) => degree(graph, v));
      mkdirSync(join(folder, 'binary'), { recursive: true });
      writeFileSync(
        join(folder, 'binary', 'b_degree.bin'),
        Uint32Array.from([4, graph.vertexCount, 2 * graph.edgeCount].concat(degrees)),
      );
      writeFileSync(join(folder, 'binary', 'b_adj.bin'), graph.neighbours);
      return [['MC-BRB', 'binary']];
    },
    answer: numberAfter(/Maximum Clique Size: (\d+)/i),
  },
  cliquer: {
    title: 'cliquer',
    kinds: ['dense', 'weighted'],
    prepare: (graph, folder) => [['-q', '-q', writeDimacs(graph, folder)]],
    answer: numberAfter(/weight=(\d+)/),
  },
  trimble: {
    title: 'Trimble',
    kinds: ['weighted'],
    prepare: (graph, folder) => [['-o', '-5', writeDimacs(graph, folder)]],
    answer: numberAfter(/node count\n\d+ (\d+)/),
  },
  tsm: {
    title: 'TSM-MWC',
    kinds: ['weighted'],
    prepare: (graph, folder) => [[writeDimacs(graph, folder)]],
    answer: numberAfter(/max_weight (\d+)/),
  },
  peaty: { title: 'Peaty', ...PACE_SOLVER },
  wegotyoucovered: { title: 'WeGotYouCovered', ...PACE_SOLVER },
} satisfies Record<string, Peer>;

function numberAfter(pattern: RegExp): Peer['answer'] {
  return (output) => (pattern.test(output) ? Number(pattern.exec(output)?.[1]) : undefined);
}

function writeDimacs(graph: Adjacency, folder: string): string {
  writeFileSync(join(folder, 'graph.clq'), dimacsOf(graph));
  return 'graph.clq';
}
