// Writes the graphs of examples/. Its three tables without pairs are made up too, so none is anyone else's data.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Adjacency, hasEdge } from '../src/graph/graph';
import { seededRandom } from '../src/graph/random';
import { COUNTEREXAMPLES } from './graphs/counterexamples';
import { dimacsOf } from './graphs/dimacs';
import { graphWhere, plantedGraph } from './graphs/generators';

const SERVICES = [
  ['Harbour', 'Fish Market', 'Old Town', 'Central', 'University'],
  ['Airport', 'Exhibition Hall', 'Central', 'Museum', 'Stadium'],
  ['Lighthouse', 'Harbour', 'Museum', 'Opera', 'Old Town'],
  ['Zoo', 'Botanic Garden', 'University', 'Museum', 'Observatory'],
  ['Ironworks', 'Canal Basin', 'Central', 'Opera', 'Cathedral'],
  ['North Gate', 'Opera', 'University', 'Hospital'],
  ['Airport', 'South Gate', 'Ironworks', 'Shipyard'],
  ['Stadium', 'Racecourse', 'Zoo', 'North Gate'],
  ['Shipyard', 'Lighthouse', 'Fish Market', 'Canal Basin'],
];

function queens(side: number): Adjacency {
  return graphWhere(side * side, (u, v) => {
    const rows = Math.floor(v / side) - Math.floor(u / side);
    const columns = Math.abs((u % side) - (v % side));
    return rows === 0 || columns === 0 || rows === columns;
  });
}

/** Triangle-free, yet it needs `colours` colours. */
function mycielski(colours: number): Adjacency {
  if (colours === 2) return graphWhere(2, () => true);
  const base = mycielski(colours - 1);
  const n = base.vertexCount;
  return graphWhere(2 * n + 1, (u, v) => (v === 2 * n ? u >= n : u < n && hasEdge(base, u, v % n)));
}

function hamming(bits: number, distance: number): Adjacency {
  return graphWhere(2 ** bits, (u, v) => (u ^ v).toString(2).replaceAll('0', '').length >= distance);
}

function weighted(): Adjacency {
  const random = seededRandom(3);
  const graph = plantedGraph(24, 0.35, 6, 2);
  return { ...graph, weights: Float64Array.from({ length: 24 }, () => 1 + Math.floor(40 * random() ** 2)) };
}

function stations(): string {
  const pairs = SERVICES.flatMap((stops) => stops.flatMap((a, i) => stops.slice(i + 1).map((b) => [a, b].sort())));
  return ['source,target', ...new Set(pairs.map((pair) => pair.join(','))), ''].join('\n');
}

/** Made-up measurements of 200 people, each a mix of two hidden factors and noise. */
function correlations(): string {
  const loadings = {
    height: [0.95, 0],
    reach: [0.92, 0],
    stride: [0.9, 0.1],
    cadence: [-0.9, 0.1],
    grip: [0.4, 0.6],
    pulse: [0, -0.9],
    stamina: [0.1, 0.9],
    sleep: [0, 0.1],
  };
  const random = seededRandom(5);
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const people = Array.from({ length: 200 }, () => [normal(), normal()]);
  const columns = Object.values(loadings).map(([a, b]) => {
    const values = people.map(([size, fitness]) => a * size + b * fitness + Math.sqrt(1 - a * a - b * b) * normal());
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    const centred = values.map((value) => value - mean);
    const length = Math.hypot(...centred);
    return centred.map((value) => value / length);
  });
  const names = Object.keys(loadings);
  const rows = columns.map((x, row) => [
    names[row],
    ...columns.map((y) => x.reduce((sum, value, i) => sum + value * y[i], 0).toFixed(2)),
  ]);
  return [['', ...names], ...rows, []].map((row) => row.join(',')).join('\n');
}

const FILES: Record<string, string> = {
  'planted.col': dimacsOf(
    plantedGraph(80, 0.35, 10, 1, 0.26),
    'A random graph with a clique of 10 hidden in it.',
    'Its members have ordinary degrees, so a greedy search walks past them.',
  ),
  'queen.col': dimacsOf(queens(6), 'The squares of a 6 x 6 chessboard, joined when a queen moves between them.'),
  'mycielski.col': dimacsOf(mycielski(5), 'A Mycielski graph: it needs 5 colours, yet has no triangle.'),
  'hamming.clq': dimacsOf(
    hamming(6, 3),
    'The words of 6 bits, joined when they differ in 3 places or more.',
    'A clique is a code that corrects one error.',
  ),
  'weighted.clq': dimacsOf(weighted(), 'A random graph with vertex weights. Its heaviest clique is not its largest.'),
  'stations.csv': stations(),
  'correlations.csv': correlations(),
  'counterexample-saddle.col': dimacsOf(
    COUNTEREXAMPLES.saddle,
    'K5 without the edge 4-5. The largest clique has 4 vertices.',
    "The paper's algorithm comes to rest on a saddle point and returns nothing.",
  ),
  'counterexample-endless.col': dimacsOf(
    COUNTEREXAMPLES.endless,
    'K6 without the edge 5-6. The largest clique has 5 vertices.',
    "The paper's algorithm misses it, and at k = 4 enters a loop that has no exit.",
  ),
  'counterexample-trap.col': dimacsOf(
    COUNTEREXAMPLES.trap,
    'A clique on 1-4 and a separate clique on 5-9.',
    "The paper's algorithm returns the smaller one.",
  ),
  'counterexample-stall.col': dimacsOf(
    COUNTEREXAMPLES.stall,
    'The largest clique has 5 vertices.',
    "The paper's algorithm stalls at k = 5, whichever edge it starts from.",
  ),
};

mkdirSync('examples', { recursive: true });
for (const [name, text] of Object.entries(FILES)) writeFileSync(join('examples', name), text);
