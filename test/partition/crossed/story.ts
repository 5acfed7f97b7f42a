// One case of the crossed test for colourings and partitions: a question, and a series of runs on it, each with its own
// techniques, budgets, threads and stop. Every result on the way is checked against backtracking, every refutation by unit
// propagation, and the last run must give a proof.
import assert from 'node:assert/strict';
import { cycle, geometricGraph, mycielskian, queens, sideBySide } from '../../../scripts/graphs/families';
import { graphWhere, partite, randomGraph, shuffled, sparseGraph } from '../../../scripts/graphs/generators';
import { PARTITION_TUNING } from '../../../scripts/tuning';
import { type Adjacency, type Graph, hasEdge } from '../../../src/graph/graph';
import { complementOf } from '../../../src/graph/subgraph';
import { partition } from '../../../src/partition/index';
import { partsOf } from '../../../src/partition/parts';
import type { PartitionOptions, PartitionResult } from '../../../src/partition/result';
import { PARTITION } from '../../../src/questions/partition';
import { DEFAULT_TUNING, type Tuning } from '../../../src/search/tuning';
import { precisionOf } from '../../../src/solve/precision';
import { Dice } from '../../solve/crossed/dice';
import { amountOf } from '../../solve/crossed/tunings';
import { simulatedThreads, steppingHost } from '../../support/hosts';
import { checkColours, checkRefutation, chromaticNumber } from './references';

interface Asked {
  /** The pairs that cannot share a part, whichever way the question is put. */
  readonly conflicts: Adjacency;
  readonly graph: Graph;
  readonly options: PartitionOptions;
  readonly fixed: readonly number[];
  readonly optimum: number;
}

/** A drawn tuning may never end, so a run with one is stopped after this much at the latest. */
const LONG = { work: 30_000_000, slices: 2000 };
/** The first technique to arrive settles a small graph, so most cases leave only some of those that prove bounds. */
const PROVERS = [
  ['clauses'],
  ['clausesAfresh'],
  ['fractional', 'setCover'],
  ['fractional', 'setCover'],
  ['mycielski', 'oddCycle'],
];

/** Throws if anything is wrong. Returns the kinds of the proofs, which show how far the case has reached. */
export async function colouringCase(seed: number): Promise<string[]> {
  const dice = new Dice(seed);
  const asked = drawQuestion(dice);
  const kinds: string[] = [];
  let known: PartitionResult | undefined;
  const go = async (tuning: Tuning, stop: typeof LONG, goesOn = dice.chance(0.5)): Promise<PartitionResult> => {
    const { threads, yieldToEventLoop, running } = simulatedThreads(dice.seed(), dice.chance(0.1) ? 0.02 : 0);
    let [work, slices] = [0, 0];
    const onWork = (more: number): void => {
      [work, slices] = [work + more, slices + 1];
    };
    const isCancelled = (): boolean => work >= stop.work || slices >= stop.slices;
    const host = steppingHost({ tuning, threads, yieldToEventLoop, onWork, isCancelled });
    const options = { ...asked.options, seed: dice.seed(), threads: dice.oneOf([1, 1, 2, 3]) };
    const members = known?.parts.map((part) => part.map(Number)) ?? [];
    const earlier = known && goesOn ? { ...known, parts: partsOf(members, asked.graph.vertexCount) } : undefined;
    const result = await partition(asked.graph, options, host, {
      earlier,
      onProgress: (_, soFar) => checkResult(asked, soFar()),
      onRefutation(log) {
        checkRefutation(log);
        kinds.push('refutation');
      },
    });
    assert.equal(running(), 0);
    known = PARTITION.merge(options, precisionOf(undefined), known, result);
    for (const each of [result, known]) checkResult(asked, each, true);
    if (result.stoppedBy === 'proof') kinds.push(result.reason?.kind ?? '');
    return known;
  };
  try {
    for (let stops = dice.oneOf([0, 0, 1, 2]); stops > 0; stops--)
      await go(drawTuning(dice), { work: dice.ofAnyMagnitude(1e3, 1e7), slices: dice.ofAnyMagnitude(1, 300) });
    await go(drawTuning(dice), LONG);
    assert.equal((await go(DEFAULT_TUNING, { work: 2e10, slices: Infinity })).stoppedBy, 'proof');
    return kinds;
  } catch (error) {
    const question = `${asked.graph.vertexCount} vertices, ${JSON.stringify(asked.options)}, optimum ${asked.optimum}`;
    throw new Error(`Crossed colouring case ${seed} (${question}) fails.`, { cause: error });
  }
}

function drawTuning(dice: Dice): Tuning {
  const [unusual, off] = [dice.oneOf([0.2, 2 / 3]), dice.oneOf([0, 0.1, 0.5])];
  const sizeOf = () => (dice.chance(unusual) ? dice.oneOf(['tiny', 'huge'] as const) : 'default');
  const kept = dice.chance(0.8) ? dice.oneOf(PROVERS) : undefined;
  const forHighs = kept?.includes('fractional') && {
    crewSteps: 1,
    mostPricedVertices: 100,
    mostPricedClassSize: 100,
    quickCoverWork: dice.oneOf([0, 10, 3000]),
  };
  return {
    ...DEFAULT_TUNING,
    slice: dice.oneOf([1000, 100_000, DEFAULT_TUNING.slice]),
    ...Object.fromEntries([
      ...Object.keys(PARTITION_TUNING.techniques).map((name) => [name, !dice.chance(off)]),
      ...Object.entries(PARTITION_TUNING.budgets).map(([name, [usual]]) => [name, amountOf(dice, usual, sizeOf())]),
      ...(kept ? PROVERS.flat().map((name) => [name, kept.includes(name)]) : []),
    ]),
    ...forHighs,
  };
}

function drawConflicts(dice: Dice, most: number): Graph {
  const size = dice.between(0, most);
  const small = (): Graph => drawConflicts(dice, most >> 1);
  const turned = (graph: Graph): Graph => ({ ...graph, ...complementOf(graph) });
  return dice.oneOf([
    () => randomGraph(size, dice.random(), dice.seed()),
    () => randomGraph(most, dice.oneOf([0.3, 0.5, 0.7]), dice.seed()),
    () => randomGraph(most, dice.oneOf([0.3, 0.5, 0.7]), dice.seed()),
    () => sparseGraph(most + 10, 2.3 * (most + 10), dice.seed()),
    () => geometricGraph(size, 0.4, dice.seed()),
    () => partite(dice.between(2, 5), 1 + (most >> 2), 0.5, dice.seed()),
    () => cycle(3 + size),
    () => queens(dice.between(2, most > 15 ? 6 : 3)),
    () => mycielskian(randomGraph(dice.between(2, 8), 0.5, dice.seed())),
    () => mycielskian(mycielskian(randomGraph(dice.between(2, 5), 0.6, dice.seed()))),
    () => sideBySide([small(), randomGraph(dice.between(1, 8), 0.6, dice.seed())]),
    () => turned(sideBySide([turned(cycle(5)), turned(randomGraph(dice.between(1, 9), 0.5, dice.seed()))])),
  ])();
}

function drawQuestion(dice: Dice): Asked {
  const drawn = drawConflicts(dice, dice.oneOf([8, 16, 24]));
  const flips = dice.chance(0.2) ? 0.02 : 0;
  const changed = graphWhere(drawn.vertexCount, (u, v) => hasEdge(drawn, u, v) !== dice.chance(flips));
  const conflicts = shuffled(changed, dice.seed());
  const complement = dice.chance(0.75);
  const fixed = Array<number>(conflicts.vertexCount).fill(0);
  const highest = complement && conflicts.vertexCount <= 24 && dice.chance(0.35) ? dice.between(1, 7) : 0;
  for (const v of highest > 0 ? fixed.keys() : []) {
    const colour = dice.between(1, highest);
    if (dice.chance(0.25) && fixed.every((other, u) => other !== colour || !hasEdge(conflicts, u, v)))
      fixed[v] = colour;
  }
  const optimum = chromaticNumber(conflicts, fixed);
  const options = {
    complement,
    exact: true,
    ...(complement && dice.chance(0.35) && { colours: Math.max(0, optimum + dice.between(-2, 1)) }),
    ...(highest > 0 && { fixed: Object.fromEntries([...fixed.entries()].filter(([, colour]) => colour > 0)) }),
  };
  return {
    conflicts,
    graph: complement ? conflicts : { ...conflicts, ...complementOf(conflicts) },
    options,
    fixed,
    optimum,
  };
}

function checkResult({ conflicts, options, fixed, optimum }: Asked, result: PartitionResult, isFinal = false): void {
  const { parts, lowerBound, witness, subgraph, status, answer, stoppedBy, reason } = result;
  const colours = Array<number>(conflicts.vertexCount).fill(0);
  for (const [index, part] of parts.entries()) for (const label of part) colours[Number(label)] = index + 1;
  assert.equal(parts.flat().length, conflicts.vertexCount);
  checkColours(conflicts, colours, parts.length);
  assert.ok(fixed.every((colour, v) => colour === 0 || colours[v] === colour));
  assert.ok(witness.length <= lowerBound && lowerBound <= optimum, `the lower bound is ${lowerBound}`);
  assert.ok(witness.every((u, i) => witness.slice(0, i).every((v) => hasEdge(conflicts, Number(u), Number(v)))));
  assert.equal(reason?.kind === 'clique', witness.length === lowerBound);
  assert.equal(status === 'optimal', parts.length === lowerBound);
  const asked = options.colours;
  const expected =
    asked === undefined ? undefined : parts.length <= asked ? 'yes' : lowerBound > asked ? 'no' : 'unknown';
  assert.equal(answer, expected);
  assert.equal(stoppedBy === 'proof', status === 'optimal' || (answer ?? 'unknown') !== 'unknown');
  if (!subgraph || !isFinal) return;
  const among = graphWhere(subgraph.length, (u, v) => hasEdge(conflicts, Number(subgraph[u]), Number(subgraph[v])));
  const needed = chromaticNumber(
    among,
    subgraph.map((label) => fixed[Number(label)]),
  );
  assert.ok(needed >= lowerBound, `the subgraph needs only ${needed} of ${lowerBound}`);
}
