// Splits what the reductions leave into components, each with a ledger of its own, and passes their findings up. A
// colouring needs as many colours as its hardest component. A partition into cliques needs the sum.
import { componentsOf } from '../graph/components';
import type { Adjacency } from '../graph/graph';
import type { Steps } from '../graph/steps';
import { SubgraphCutter } from '../graph/subgraph';
import type { PartitionGround } from '../search/colouring/messages';
import type { Reduced } from '../search/colouring/reduce';
import { groundAmong, PartitionLedger } from './ledger';

/** Adding up takes time for the whole graph, so it waits until this share of the components have changed. */
const CHANGED_SHARE = 1 / 32;

interface Component {
  /** In the reduced graph. */
  readonly vertices: Uint32Array;
  readonly ledger: PartitionLedger;
}

export class Split {
  private readonly components: Component[] = [];
  /** A component of one vertex needs no ledger, and there may be a million. */
  private readonly singles: number[] = [];
  private changes = { partitions: 0, bounds: 0 };

  private constructor(
    private readonly whole: PartitionLedger,
    private readonly reduced: Reduced,
    /** The parts are cliques of the reduced graph, which is then the whole's own or its complement. */
    private readonly areCliques: boolean,
  ) {}

  static *of(whole: PartitionLedger, reduced: Reduced, areCliques: boolean, isApart = true): Steps<Split> {
    const split = new Split(whole, reduced, areCliques);
    const { graph } = reduced;
    const cutter = new SubgraphCutter(graph);
    for (const vertices of isApart ? componentsOf(graph) : [reduced.vertices.map((_, v) => v)]) {
      if (vertices.length === 1) split.singles.push(vertices[0]);
      else split.add(vertices, vertices.length === graph.vertexCount ? graph : yield* cutter.amongInSteps(vertices));
      yield 100 * vertices.length;
    }
    split.passUpPartition();
    if (areCliques) split.passUpSum();
    return split;
  }

  /** The components that are still of interest, those with most parts first. */
  get open(): PartitionLedger[] {
    const ledgers = this.components.map(({ ledger }) => ledger);
    return ledgers.filter(({ isSettled }) => !isSettled).sort((a, b) => b.best.count - a.best.count);
  }

  /** Passes up whatever has waited. */
  addUp(): void {
    if (this.changes.partitions > 0) this.passUpPartition();
    if (this.changes.bounds > 0) this.passUpSum();
  }

  private add(vertices: Uint32Array, graph: Adjacency): void {
    const { whole, reduced, areCliques, components, changes } = this;
    const inWhole = vertices.map((v) => reduced.vertices[v]);
    const isDue = (count: number): boolean => count >= CHANGED_SHARE * components.length;
    const onPartition = (): void => {
      if (isDue(++changes.partitions)) this.passUpPartition();
    };
    const onBound = (value: number, ground: PartitionGround): void => {
      whole.bound(value, groundAmong(inWhole, ground));
      if (areCliques && isDue(++changes.bounds)) this.passUpSum();
    };
    // A component of a sum must be solved to the end, unless it is the only one.
    const enough = (): number =>
      !areCliques ? whole.target : components.length === 1 ? whole.target - this.singles.length : 0;
    const start = inWhole.map((v) => whole.best.partOf[v]);
    components.push({
      vertices,
      ledger: new PartitionLedger(graph, areCliques, start, { enough, onPartition, onBound }),
    });
  }

  private passUpPartition(): void {
    this.changes.partitions = 0;
    const partOf = new Uint32Array(this.reduced.graph.vertexCount);
    let used = 0;
    for (const v of this.singles) partOf[v] = this.areCliques ? ++used : 1;
    for (const { vertices, ledger } of this.components) {
      for (let i = 0; i < vertices.length; i++) partOf[vertices[i]] = used + ledger.best.partOf[i];
      if (this.areCliques) used += ledger.best.count;
    }
    this.whole.offer(this.reduced.lift(partOf));
  }

  private passUpSum(): void {
    this.changes.bounds = 0;
    const { components, singles, whole, reduced } = this;
    const together = (
      kind: PartitionGround['kind'],
      of: (ledger: PartitionLedger) => PartitionGround,
    ): PartitionGround => {
      const vertices = components.flatMap((each) => groundAmong(each.vertices, of(each.ledger)).vertices ?? []);
      return groundAmong(reduced.vertices, { kind, vertices: vertices.concat(singles) });
    };
    const witness = together('clique', (ledger) => ({ kind: 'clique', vertices: ledger.witness }));
    whole.bound(witness.vertices?.length ?? 0, witness);
    const sum = components.reduce((total, { ledger }) => total + ledger.lowerBound, singles.length);
    const kind = components.length === 1 && singles.length === 0 ? components[0].ledger.ground.kind : 'sum';
    if (sum > whole.lowerBound)
      whole.bound(
        sum,
        together(kind, ({ ground }) => ground),
      );
  }
}
