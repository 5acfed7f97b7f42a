// Splits the vertices into as few cliques as can be found or, for a colouring, into independent sets.
//
// DSATUR makes a first partition. schedule.ts then gives turns to techniques that remove parts from it and, if a proof is
// sought, to those that raise the lower bound. ledger.ts holds both, and conclusion.ts says what they prove.
import { colourGreedily } from '../graph/colouring';
import type { Adjacency, Graph } from '../graph/graph';
import { cliqueAmongHubs, greedyIndependentSet } from '../graph/greedy';
import { runToEnd } from '../graph/steps';
import { dsatur, type Parts } from '../search/colouring/dsatur';
import { someClique } from '../search/colouring/someClique';
import { fitIntoCliques } from '../search/independent/cliqueCover';
import { isOn } from '../search/tuning';
import { deadlineAfter, drive, type Task } from '../solve/drive';
import { Environment } from '../solve/environment';
import type { Host } from '../solve/host';
import { Scheduler } from '../solve/scheduler';
import { StepStage } from '../solve/stage';
import { buildPartitionResult, type Findings, figuresOf } from './buildResult';
import { concludePartition } from './conclusion';
import { fixedColoursOf, Precolouring } from './fixed';
import { PartitionLedger } from './ledger';
import { checkPartitionOptions } from './options';
import type { PartitionOptions, PartitionResult } from './result';
import { type Setting, searchPartition } from './schedule';
import { shrink } from './shrink';

const DEFAULT_SECONDS = 2;

export interface PartitionProgress {
  readonly parts: number;
  readonly lowerBound: number;
  readonly notes: readonly string[];
}

export interface PartitionControls extends Pick<Setting, 'onRefutation'> {
  /** Called when any of that changes. `soFar` gives the result that a stop would, which takes a pass over the graph. */
  readonly onProgress?: (progress: PartitionProgress, soFar: () => PartitionResult) => void;
  /** What an earlier run has found. Its partition is replaced only by a better one, and its bound is not proved again. */
  readonly earlier?: { readonly parts: Parts; readonly lowerBound: number };
}

export async function partition(
  input: Graph,
  options: PartitionOptions,
  host: Host,
  { onProgress, earlier, onRefutation }: PartitionControls = {},
): Promise<PartitionResult> {
  checkPartitionOptions(options);
  const { complement = false, exact: isExact = false, colours, timeLimit } = options;
  const environment = new Environment(options, host, () => {});
  const { seed, tuning } = environment;
  const rows = Object.entries(options.fixed ?? {}).map(([vertex, colour]) => ({ vertex, colour }));
  const fixed = rows.length > 0 ? new Precolouring(input, fixedColoursOf(input, rows)) : undefined;
  const graph = fixed?.graph ?? { ...input, weights: undefined };
  const start = earlier && (fixed?.merged(earlier.parts.partOf) ?? earlier.parts.partOf);
  const ledger = new PartitionLedger(graph, !complement, start ?? firstFit(graph, !complement), {
    enough: () => Math.max(colours ?? 0, fixed?.highest ?? 0, earlier?.lowerBound ?? 0),
    onPartition: () => {
      findings.reachedAt = environment.seconds;
      tell();
    },
    onBound: () => tell(),
  });
  const findings: Findings = { input, options, environment, ledger, fixed, reachedAt: environment.seconds };
  let told = '';
  const tell = (): void => {
    const progress = { ...figuresOf(findings), notes: environment.notes };
    if (!onProgress || told === JSON.stringify(progress)) return;
    told = JSON.stringify(progress);
    onProgress(progress, () => buildPartitionResult(findings, 'cancelled'));
  };
  const isSettled = (): boolean => {
    const { parts, lowerBound } = figuresOf(findings);
    if (environment.notes.length > 0) tell();
    return ledger.isSettled || concludePartition(colours, parts, lowerBound).isSettled;
  };

  // DSATUR takes seconds on a huge graph, and a run that is stopped meanwhile should have a bound too.
  const greedy = complement ? cliqueAmongHubs(graph) : greedyIndependentSet(graph);
  ledger.bound(greedy.length, { kind: 'clique', vertices: greedy });
  const begun = new StepStage(dsatur(graph, !complement));
  await drive(environment, begun);
  if (begun.outcome) ledger.offer(begun.outcome.partOf);
  tell();
  if (fixed && !environment.interruption) {
    // The merged graph's cliques need not be cliques of the input.
    const witness = new StepStage(someClique(input, { seed, tuning }));
    await drive(environment, witness);
    findings.ownWitness = witness.outcome;
  }
  const isBrief = !isExact && !timeLimit;
  const task: Task = { host, deadline: isBrief ? deadlineAfter(host.now(), DEFAULT_SECONDS) : environment.deadline };
  const setting = { environment, seed, isExact, inputEdges: graph.edgeCount, onRefutation };
  if (!environment.interruption) await drive(task, new Scheduler(searchPartition(ledger, setting), isSettled));
  const interruption = environment.interruption ?? task.interruption;
  const isRefuted = ledger.lowerBound > (colours ?? ledger.best.count - 1);
  if (isRefuted && !interruption && isOn(tuning, 'shrinking'))
    await drive(task, new StepStage(shrink(ledger, setting)));
  return buildPartitionResult(findings, interruption === 'time-limit' && isBrief ? undefined : interruption);
}

/** A quick partition, for a run that is stopped before DSATUR has ended. */
function firstFit(graph: Adjacency, areCliques: boolean): Uint32Array {
  const { vertexCount } = graph;
  const vertices = new Uint32Array(vertexCount).map((_, vertex) => vertex);
  return areCliques
    ? runToEnd(fitIntoCliques(graph, vertices)).partOf
    : runToEnd(colourGreedily(graph, vertices)).colour;
}
