// How often each method finds a maximum clique of a small random graph. Budgets are in work, so the tables repeat.
import { Game } from '../../src/dynamics/game';
import { paperLevels, SMALLEST_K } from '../../src/dynamics/paper';
import { PlainRestarts } from '../../src/dynamics/plain';
import type { Graph } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { runSolve } from '../../src/runtime/runSolve';
import type { RestartMethod } from '../../src/solve/stages/dynamics/restarts';
import { plantedGraph } from '../graphs/generators';
import { giveBound, newRun, playOut, runDynamicsMethod } from './play';

const DENSITIES = [0.3, 0.5, 0.7, 0.9];
/** Roughly ten milliseconds. */
const WORK = 1e7;

interface Case {
  readonly graph: Graph;
  readonly omega: number;
}
type Family = readonly [name: string, count: number, make: (seed: number) => Graph];

const uniform = (n: number, count: number): Family => [
  `n = ${n}`,
  count,
  (seed) => plantedGraph(n, DENSITIES[seed % DENSITIES.length], 0, 1000 * n + seed),
];
const FAMILIES: Family[] = [
  uniform(10, 60),
  uniform(20, 80),
  uniform(40, 40),
  uniform(60, 40),
  ['Planted', 20, (seed) => (seed % 2 === 0 ? plantedGraph(40, 0.5, 10, seed) : plantedGraph(60, 0.5, 12, seed))],
];

const paperEndings = new Map<string, number>();

function count(tally: Map<string, number>, key: string): void {
  tally.set(key, (tally.get(key) ?? 0) + 1);
}

/** Only the level k = ω can return a maximum clique, and it does not depend on the levels before it. */
function paper({ graph, omega }: Case): number {
  const level = paperLevels(Game.of(graph))[graph.vertexCount - omega];
  const { outcome, note, clique = [] } = playOut(level.play());
  count(paperEndings, `${outcome} ${note?.match(/on the \w+ boundary|at an equilibrium/) ?? ''}`.trim());
  return clique.length;
}

function once(map: 'replicator' | 'hedge', { graph, omega }: Case): number {
  return playOut(new PlainRestarts(Game.of(graph), seededRandom(1), map).next(omega).play()).clique?.length ?? 0;
}

async function restarted(method: RestartMethod, { graph, omega }: Case): Promise<number> {
  const run = newRun(graph, {});
  giveBound(run, omega);
  await runDynamicsMethod(run, method, WORK);
  return run.ledger.bestSet.labels.length;
}

const METHODS: Record<string, (instance: Case) => number | Promise<number>> = {
  '`paper`': paper,
  '`replicator`, first start only': (instance) => once('replicator', instance),
  '`hedge`, first start only': (instance) => once('hedge', instance),
  '`replicator`': (instance) => restarted('replicator', instance),
  '`hedge`': (instance) => restarted('hedge', instance),
  '`ariadne`': (instance) => restarted('ariadne', instance),
  '`local`': async ({ graph }) => (await runSolve(graph, { method: 'local', threads: 1 })).size,
  '`auto`': async ({ graph }) => (await runSolve(graph, { threads: 1 })).size,
};

/** The first graphs of the family to which the paper applies, with their clique numbers from `exact`. */
async function casesOf([, wanted, make]: Family): Promise<Case[]> {
  const cases: Case[] = [];
  for (let seed = 0; cases.length < wanted; seed++) {
    const graph = make(seed);
    const { size, status } = await runSolve(graph, { method: 'exact', threads: 1 });
    if (status !== 'optimal') throw new Error('The exact search ended without a proof.');
    if (size >= SMALLEST_K) cases.push({ graph, omega: size });
  }
  return cases;
}

async function main(): Promise<void> {
  const families = await Promise.all(FAMILIES.map(casesOf));
  const row = (cells: readonly (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
  row(['Method', ...FAMILIES.map(([name, size]) => `${name} (${size})`), `All (${families.flat().length})`]);
  row(['---', ...FAMILIES.map(() => '---:'), '---:']);
  for (const [name, sizeFound] of Object.entries(METHODS)) {
    const successes = families.map(() => 0);
    for (const [family, cases] of families.entries()) {
      for (const instance of cases) if ((await sizeFound(instance)) === instance.omega) successes[family]++;
    }
    row([name, ...successes, successes.reduce((a, b) => a + b)]);
  }
  const list = (tally: Map<string, number>): string => [...tally].map(([key, times]) => `${key} ${times}`).join('; ');
  console.log(`\nThe paper's level k = ω ended: ${list(paperEndings)}.`);
}

void main();
