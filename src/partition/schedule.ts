// The outline of a partition. The clique solver gives a first lower bound, and goes on beside the rest. Reductions then
// leave some components, and each gets passes over the table of techniques. docs/colouring.md tells this in words.
import { grouped } from '../base/grouped';
import { countComponents } from '../graph/components';
import { type Adjacency, density } from '../graph/graph';
import type { Steps } from '../graph/steps';
import { complementInSteps, SubgraphCutter } from '../graph/subgraph';
import { reduceForColours } from '../search/colouring/reduce';
import { removeJoiners } from '../search/colouring/reduceCliques';
import { Budgets, isOn } from '../search/tuning';
import type { Environment } from '../solve/environment';
import { beside, complete, Scheduler, type Turns, turn } from '../solve/scheduler';
import { StepStage } from '../solve/stage';
import { Crew } from './crew';
import { rulesOf } from './decide';
import type { PartitionLedger } from './ledger';
import { Passes } from './passes';
import { Split } from './split';
import { iterateGreedily } from './techniques/iteratedGreedy';
import type { OnColours } from './techniques/technique';
import { seekWitness } from './witness';

export const PARTITION_BUDGETS = new Budgets({
  firstWitnessWork: [20_000_000, 'The clique solver gets this much before a graph is reduced for colouring.'],
  firstWitnessWorkPerEntry: [100, 'The clique solver gets this much more for each vertex and edge.'],
  witnessShare: [0.1, 'The clique solver then gets this much for each unit of work on colouring.'],
  mostConflicts: [
    2_000_000,
    'A partition into cliques builds no complement of more edges than this, or than its graph.',
  ],
  firstComponentWork: [200_000_000, 'One of several components first gets this much to colour it.'],
  crewSteps: [25_000_000, 'Helpers join in colouring once a share of 1 has been worth this much in all.'],
});
/** A component starts afresh in each of its turns, so they must grow quickly. */
const TURN_GROWTH = 4;

export interface Setting extends Pick<OnColours, 'onRefutation'> {
  readonly environment: Environment;
  readonly seed: number;
  readonly isExact: boolean;
  readonly inputEdges: number;
}

export function* searchPartition(ledger: PartitionLedger, setting: Setting, isConnected = false): Turns {
  const { graph, areCliques } = ledger;
  const { environment, seed, isExact } = setting;
  const { tuning } = environment;
  const budgets = PARTITION_BUDGETS.of(environment);
  const solver = new StepStage(seekWitness(ledger, environment, seed));
  yield turn(
    solver,
    budgets.firstWitnessWork + budgets.firstWitnessWorkPerEntry * (graph.vertexCount + graph.edgeCount),
  );
  yield beside(solver, budgets.witnessShare);

  const mayAddUp =
    isExact && !isConnected && isOn(tuning, 'partitionComponents') && (areCliques || density(graph) > 0.5);
  const sum = mayAddUp ? yield* complete(splitIntoSum(ledger, environment)) : undefined;
  if (sum) return yield* inTurns(sum, setting, (each, own) => searchPartition(each, own, true));

  const conflicts = yield* complete(conflictsOf(ledger, setting));
  if (!conflicts) {
    const size = `${grouped(graph.vertexCount)} vertices`;
    if (isExact)
      environment.note(
        `The hard part has ${size}, too many for an exact search. Only a witness can give a proof, and there may be none.`,
      );
    return yield* complete(iterateGreedily(ledger, graph, seed));
  }
  const reduced = yield* complete(reduceForColours(conflicts, ledger.target, rulesOf(tuning)));
  const split = yield* complete(Split.of(ledger, reduced, false, isOn(tuning, 'partitionComponents')));
  yield* inTurns(split, setting, colourComponent);
}

/** The graph of the pairs that cannot share a part, unless it would be too large. */
function* conflictsOf(
  { graph, areCliques }: PartitionLedger,
  { environment, inputEdges }: Setting,
): Steps<Adjacency | undefined> {
  const { vertexCount, edgeCount } = graph;
  if (!areCliques) return graph;
  const most = Math.max(inputEdges, PARTITION_BUDGETS.of(environment).mostConflicts);
  return (vertexCount * (vertexCount - 1)) / 2 - edgeCount <= most ? yield* complementInSteps(graph) : undefined;
}

/** Splits the graph of the pairs that may share a part. Returns nothing if it stays whole. */
function* splitIntoSum(ledger: PartitionLedger, { tuning }: Environment): Steps<Split | undefined> {
  const compatible = ledger.areCliques ? ledger.graph : yield* complementInSteps(ledger.graph);
  const { vertices, complete } = yield* removeJoiners(compatible, rulesOf(tuning).dominatedVertices);
  const graph = yield* new SubgraphCutter(compatible).amongInSteps(vertices);
  if (graph.vertexCount === compatible.vertexCount && countComponents(graph) === 1) return undefined;
  const lift = (own: Uint32Array): Uint32Array => {
    const partOf = new Uint32Array(compatible.vertexCount);
    for (let i = 0; i < vertices.length; i++) partOf[vertices[i]] = own[i];
    return complete(partOf);
  };
  return yield* Split.of(ledger, { graph, vertices, lift }, true);
}

function* inTurns(split: Split, setting: Setting, search: (ledger: PartitionLedger, setting: Setting) => Turns): Turns {
  const { firstComponentWork } = PARTITION_BUDGETS.of(setting.environment);
  try {
    for (let round = 0, open = split.open; open.length > 0; round++, open = split.open) {
      for (const ledger of open) {
        if (ledger.isSettled) continue;
        const stage = new Scheduler(search(ledger, { ...setting, seed: setting.seed + round }), () => ledger.isSettled);
        yield turn(stage, open.length === 1 ? Infinity : firstComponentWork * TURN_GROWTH ** round);
        stage.stop();
        yield turn(stage);
      }
      split.addUp();
    }
  } finally {
    split.addUp();
  }
}

function* colourComponent(view: PartitionLedger, { environment, seed, isExact, onRefutation }: Setting): Turns {
  const crew = new Crew(view, environment, seed);
  const passes = new Passes({
    view,
    environment,
    seed,
    onRefutation,
    get role() {
      return isExact ? crew.role : undefined;
    },
  });
  try {
    for (;;) {
      const { step } = passes;
      yield* passes.next();
      if (isExact && passes.total >= PARTITION_BUDGETS.of(environment).crewSteps) crew.start();
      yield* complete(crew.exchange(step));
    }
  } finally {
    crew.close();
    passes.close();
  }
}
