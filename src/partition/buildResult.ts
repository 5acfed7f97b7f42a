// Turns a partition's ledger into its result, in the input's own labels, once separate code has checked it.
import { InternalFault } from '../base/internalFault';
import { VERSION } from '../base/version';
import type { Graph } from '../graph/graph';
import { labelOf, nameOf } from '../graph/labels';
import type { PartitionGround } from '../search/colouring/messages';
import type { Task } from '../solve/drive';
import type { Environment } from '../solve/environment';
import { findFault } from '../verify/cliqueCheck';
import { findMovedVertex, findPartitionFault } from '../verify/partition';
import { concluded } from './conclusion';
import type { Precolouring } from './fixed';
import type { PartitionLedger } from './ledger';
import { largestFirst, listed } from './parts';
import type { PartitionOptions, PartitionResult } from './result';
import { describeGround } from './wording';

/** A longer list of vertices would explain nothing. */
const MOST_LISTED = 1000;

export interface Findings {
  readonly input: Graph;
  readonly options: PartitionOptions;
  readonly environment: Environment;
  /** With fixed colours, this is the ledger of the merged graph, and `ownWitness` is a clique of the input. */
  readonly ledger: PartitionLedger;
  readonly fixed?: Precolouring;
  ownWitness?: readonly number[];
  /** When there were first so few parts. */
  reachedAt: number;
}

export function figuresOf({ ledger, fixed, ownWitness = [] }: Findings): { parts: number; lowerBound: number } {
  const highest = fixed?.highest ?? 0;
  return {
    parts: Math.max(ledger.best.count, highest),
    lowerBound: Math.max(ledger.lowerBound, highest, ownWitness.length),
  };
}

export function buildPartitionResult(findings: Findings, interruption: Task['interruption']): PartitionResult {
  const { input, options, environment, ledger, fixed, ownWitness = [0], reachedAt } = findings;
  const best = fixed?.lift(ledger.best) ?? largestFirst(ledger.best);
  const witness = fixed ? ownWitness : ledger.witness;
  // The ledger has checked its own graph's findings already.
  const fault =
    fixed &&
    (findPartitionFault(input, best.partOf, true) ??
      findMovedVertex(fixed.fixed, best.partOf) ??
      findFault(input, witness));
  if (fault) throw new InternalFault(`the colouring fails the check at vertices ${fault.join(' and ')}`);

  const { lowerBound } = figuresOf(findings);
  const { kind, vertices = [] } = groundOf(findings, witness, lowerBound);
  const isListed =
    kind !== 'clique' && vertices.length > 0 && vertices.length <= Math.min(MOST_LISTED, input.vertexCount - 1);
  const labelled = (list: readonly number[]): string[] => list.map((vertex) => labelOf(input, vertex));
  const sorted = (list: readonly number[]): number[] => Array.from(Uint32Array.from(list).sort());
  const description = describeGround(kind, lowerBound, isListed ? vertices.length : undefined, options);
  return concluded(options.colours, {
    schema: 1,
    version: VERSION,
    seed: environment.seed,
    graph: { vertices: input.vertexCount, edges: input.edgeCount },
    status: 'best-found',
    stoppedBy: interruption ?? 'method-ended',
    parts: listed(best, (vertex) => labelOf(input, vertex)),
    ...(input.names && { names: listed(best, (vertex) => nameOf(input, vertex)) }),
    lowerBound,
    witness: labelled(sorted(witness)),
    ...(options.exact && { reason: { kind, description } }),
    ...(isListed && { subgraph: labelled(sorted(vertices)) }),
    seconds: { read: 0, solve: environment.seconds, best: reachedAt },
    warnings: [],
    ...(environment.notes.length > 0 && { notes: [...environment.notes] }),
  });
}

function groundOf({ ledger, fixed }: Findings, witness: readonly number[], lowerBound: number): PartitionGround {
  const { ground } = ledger;
  if (witness.length === lowerBound) return { kind: 'clique' };
  if (!fixed) return ground;
  if (fixed.highest === lowerBound) return { kind: 'fixed', vertices: [fixed.fixed.indexOf(lowerBound)] };
  return { kind: ground.kind === 'clique' ? 'fixed' : ground.kind, vertices: fixed.liftVertices(ground) };
}
