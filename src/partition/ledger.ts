// The ledger of a partition holds the best one of a graph, and a lower bound on the number of parts. It alone changes them.
// It checks all that it is offered, and throws as soon as the two contradict each other.
//
// A graph that is derived from another, such as a component, has a ledger of its own. split.ts and fixed.ts pass its
// findings up. A technique sees a ledger only as a `ColouringView`.
import { InternalFault } from '../base/internalFault';
import type { Adjacency } from '../graph/graph';
import type { Parts } from '../search/colouring/dsatur';
import type { PartitionGround } from '../search/colouring/messages';
import { findFault } from '../verify/cliqueCheck';
import { findPartitionFault } from '../verify/partition';
import { concludePartition } from './conclusion';
import { renumbered } from './parts';

export interface ColouringView {
  readonly graph: Adjacency;
  readonly best: Parts;
  /** The technique that has found it. */
  readonly foundBy?: string;
  /** A colouring with this many colours would be enough, and a bound must be higher to be of use. */
  readonly target: number;
  /** Takes a colouring if it has fewer colours. Their numbers start from 1, and may have gaps. */
  offer(partOf: Uint32Array, foundBy?: string): void;
  /** Takes a proved lower bound. */
  bound(value: number, ground: PartitionGround): void;
}

export interface PartitionHooks {
  /** What the question, or the ledger above, would be content with. */
  readonly enough?: () => number;
  readonly onPartition?: () => void;
  readonly onBound?: (value: number, ground: PartitionGround) => void;
}

export class PartitionLedger implements ColouringView {
  private state: {
    best: Parts;
    foundBy?: string;
    lowerBound: number;
    ground: PartitionGround;
    witness: readonly number[];
  };

  constructor(
    readonly graph: Adjacency,
    /** If not, the parts are colours. */
    readonly areCliques: boolean,
    start: Uint32Array,
    private readonly hooks: PartitionHooks = {},
  ) {
    const witness = graph.vertexCount > 0 ? [0] : [];
    const ground = { kind: 'clique', vertices: witness } as const;
    this.state = { best: this.checked(renumbered(start)), lowerBound: witness.length, ground, witness };
  }

  get best(): Parts {
    return this.state.best;
  }

  get foundBy(): string | undefined {
    return this.state.foundBy;
  }

  get lowerBound(): number {
    return this.state.lowerBound;
  }

  get ground(): PartitionGround {
    return this.state.ground;
  }

  /** The most vertices that are known of which no two can share a part. */
  get witness(): readonly number[] {
    return this.state.witness;
  }

  get target(): number {
    return Math.max(this.lowerBound, this.hooks.enough?.() ?? 0);
  }

  /** Nothing that could still be found here would be of use. */
  get isSettled(): boolean {
    return this.best.count <= this.target;
  }

  offer(partOf: Uint32Array, foundBy?: string): void {
    const best = renumbered(partOf);
    if (best.count >= this.best.count) return;
    concludePartition(undefined, best.count, this.lowerBound);
    this.state = { ...this.state, best: this.checked(best), foundBy };
    this.hooks.onPartition?.();
  }

  /** Of two grounds for one bound, the one with fewer vertices is kept, since it explains more. */
  bound(value: number, ground: PartitionGround): void {
    concludePartition(undefined, this.best.count, value);
    const { kind, vertices } = ground;
    const isWitness = kind === 'clique' && value > this.witness.length;
    if (isWitness && (vertices?.length !== value || findFault(this.graph, vertices, this.areCliques)))
      throw new InternalFault(`two of the ${value} vertices that give a lower bound could share a part`);
    const sizeOf = (each: PartitionGround): number => each.vertices?.length ?? this.graph.vertexCount;
    const isBetter = value > this.lowerBound || (value === this.lowerBound && sizeOf(ground) < sizeOf(this.ground));
    if (isWitness) this.state = { ...this.state, witness: vertices ?? [] };
    if (isBetter) this.state = { ...this.state, lowerBound: value, ground };
    if (isBetter || isWitness) this.hooks.onBound?.(value, ground);
  }

  private checked(parts: Parts): Parts {
    const fault = findPartitionFault(this.graph, parts.partOf, !this.areCliques);
    if (fault) throw new InternalFault(`a partition fails the check at vertices ${fault.join(' and ')}`);
    return parts;
  }
}

/** A ground in the numbers of the graph from which `vertices` were taken. */
export function groundAmong(vertices: ArrayLike<number>, { kind, vertices: own }: PartitionGround): PartitionGround {
  return { kind, vertices: own ? own.map((v) => vertices[v]) : Array.from(vertices) };
}
