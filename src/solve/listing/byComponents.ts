// Lists the best independent sets of a graph component by component, and combines the lists. A component that
// reductions make short work of is split further: a vertex in its middle is in or out, and one best set of each side
// shows which sides tie. Any other component gets a search.
import { componentsOf } from '../../graph/components';
import { type Adjacency, hasEdge, neighboursOf, worth } from '../../graph/graph';
import { lift, type Reduction } from '../../graph/reduction';
import { complementOf, SubgraphCutter } from '../../graph/subgraph';
import { reduceIndependentSet } from '../../search/independent/reduce';
import { justBelow } from '../precision';
import type { Run } from '../run';
import { Scheduler, type Turns } from '../scheduler';
import { type StageSteps, StepStage } from '../stage';
import { slicesOf, type TieSearch } from './tieSearch';

/** Combinations with no more than this many members in all are made even after a stop. */
const QUICK_MEMBERS = 100_000;
const WORK_PER_VERTEX = 100;

/** Some vertices, ascending, and one of their best sets. */
interface Piece {
  readonly vertices: Uint32Array;
  readonly known: readonly number[];
}

export class ComponentLister {
  isInterrupted = false;
  private readonly cutter: SubgraphCutter;

  constructor(
    private readonly run: Run,
    private readonly graph: Adjacency,
    private readonly ties: TieSearch,
    private readonly schedule: (run: Run) => Turns,
  ) {
    this.cutter = new SubgraphCutter(graph);
  }

  /** At least `wanted` sets that tie with `known` and that no vertex extends, or all there are. */
  *list(known: readonly number[], wanted: number): StageSteps<number[][]> {
    const { graph } = this;
    const weighs = (v: number): boolean => graph.weights?.[v] !== 0;
    const all = Uint32Array.from({ length: graph.vertexCount }, (_, v) => v);
    const sets = yield* this.listPiece({ vertices: all.filter(weighs), known: known.filter(weighs) }, wanted);
    const zeros = Array.from(all.filter((v) => !weighs(v)));
    if (zeros.length === 0) return sets;
    // Vertices of weight 0 make smaller sets tie too, so each set is filled up with them in every way.
    const filled: number[][] = [];
    for (const set of sets) {
      const members = new Set(set);
      const free = zeros.filter((v) => !neighboursOf(graph, v).some((u) => members.has(u)));
      for (const rest of maximalSets(graph, free, [])) {
        yield WORK_PER_VERTEX * (set.length + free.length);
        if (filled.push([...set, ...rest]) >= wanted || !this.goesOn) return filled;
      }
    }
    return filled;
  }

  private *listPiece(whole: Piece, wanted: number): StageSteps<number[][]> {
    const fixed: (readonly number[])[] = [];
    const choices: number[][][] = [];
    let count = 1;
    const pending = this.componentsOf(whole);
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      const isNeeded = piece.vertices.length > 1 && count < wanted && this.goesOn;
      const sets = isNeeded ? yield* this.listComponent(piece, Math.ceil(wanted / count), pending) : [[...piece.known]];
      if (sets.length === 1) fixed.push(sets[0]);
      else choices.push(sets);
      count *= sets.length;
    }
    const common = fixed.flat();
    const sets: number[][] = [];
    let members = 0;
    // Each number below `count` is one combination, with a digit for each list of choices.
    do {
      let digits = sets.length;
      const chosen = choices.map((list) => {
        const set = list[digits % list.length];
        digits = Math.floor(digits / list.length);
        return set;
      });
      const set = common.concat(...chosen);
      sets.push(set);
      members += set.length;
      yield set.length;
    } while (sets.length < Math.min(count, wanted) && (members < QUICK_MEMBERS || this.goesOn));
    return sets;
  }

  /** If only one side ties, this adds its components to `pending`, and returns just what that side has chosen. */
  private *listComponent({ vertices, known }: Piece, wanted: number, pending: Piece[]): StageSteps<number[][]> {
    const graph = this.cutter.among(vertices);
    yield WORK_PER_VERTEX * vertices.length;
    const left = this.ties.hasBegun(vertices) ? Infinity : ((yield* this.reduce(graph))?.reduced.vertexCount ?? 0);
    if (2 * left > vertices.length && vertices.length <= this.run.environment.tuning.mostComplemented) {
      const places = known.map((v) => vertices.indexOf(v));
      const sets = yield* this.ties.list(complementOf(graph), places, wanted, Array.from(vertices));
      this.isInterrupted ||= this.ties.isInterrupted;
      return sets.map((set) => set.map((place) => vertices[place]));
    }
    const middle = vertices[middleOf(graph)];
    const without = { chosen: [], vertices: vertices.filter((v) => v !== middle) };
    const within = { chosen: [middle], vertices: without.vertices.filter((v) => !hasEdge(this.graph, middle, v)) };
    const [own, other] = known.includes(middle) ? [within, without] : [without, within];
    const ownPiece = { vertices: own.vertices, known: known.filter((v) => v !== middle) };
    const rival = yield* this.bestAmong(other.vertices);
    const tooLittle = justBelow(this.run.ledger.question.precision, worth(this.graph, known));
    if (!rival || worth(this.graph, [...other.chosen, ...rival]) <= tooLittle) {
      for (const piece of this.componentsOf(ownPiece)) pending.push(piece);
      return [own.chosen];
    }
    const first = yield* this.listPiece(ownPiece, wanted - 1);
    const second = yield* this.listPiece({ vertices: other.vertices, known: rival }, wanted - first.length);
    return [...first.map((set) => set.concat(own.chosen)), ...second.map((set) => set.concat(other.chosen))];
  }

  private componentsOf({ vertices, known }: Piece): Piece[] {
    const members = new Set(known);
    return componentsOf(this.cutter.among(vertices)).map((places) => {
      const component = places.map((place) => vertices[place]);
      return { vertices: component, known: Array.from(component).filter((v) => members.has(v)) };
    });
  }

  /** A proved best set, or nothing if the proof was not reached. */
  private *bestAmong(vertices: Uint32Array): StageSteps<number[] | undefined> {
    const reduction = yield* this.reduce(this.cutter.among(vertices));
    if (!reduction) return undefined;
    const own = this.run.within(reduction.reduced);
    if (own.input.vertexCount > 0) {
      // A checkpoint does not keep this run, so none of its work counts as recorded.
      for (const slice of slicesOf(this.run.environment, new Scheduler(this.schedule(own))))
        yield { ...slice, isRecorded: false };
      this.isInterrupted ||= !own.isSettled;
    }
    return this.isInterrupted
      ? undefined
      : lift(reduction, own.ledger.bestSet.members, vertices.length).map((place) => vertices[place]);
  }

  private *reduce(graph: Adjacency): StageSteps<Reduction | undefined> {
    const stage = new StepStage(reduceIndependentSet(graph));
    while (!stage.isDone && this.goesOn) yield stage.advance(this.run.environment.tuning.slice);
    return stage.outcome;
  }

  private get goesOn(): boolean {
    this.isInterrupted ||= this.run.environment.interruption !== undefined;
    return !this.isInterrupted;
  }
}

/** The vertex of a connected graph that splits a spanning tree most evenly. */
function middleOf(graph: Adjacency): number {
  const parents = new Int32Array(graph.vertexCount).fill(-1);
  const order = [0];
  parents[0] = 0;
  for (const v of order) {
    for (const u of neighboursOf(graph, v)) {
      if (parents[u] >= 0) continue;
      parents[u] = v;
      order.push(u);
    }
  }
  const sizes = new Uint32Array(graph.vertexCount).fill(1);
  for (const v of order.toReversed()) {
    if (2 * sizes[v] > graph.vertexCount) return v;
    sizes[parents[v]] += sizes[v];
  }
  return 0;
}

/** Bron and Kerbosch's enumeration of the maximal independent sets among `candidates` that block all of `excluded`. */
function* maximalSets(
  graph: Adjacency,
  candidates: readonly number[],
  excluded: readonly number[],
): Generator<number[]> {
  const inPlay = new Set([...candidates, ...excluded]);
  const rivalsOf = (v: number): number[] => Array.from(neighboursOf(graph, v)).filter((u) => inPlay.has(u));
  const alone = candidates.filter((v) => rivalsOf(v).length === 0);
  let [open, closed] = [candidates.filter((v) => rivalsOf(v).length > 0), [...excluded]];
  const pivot = closed[0] ?? open[0];
  if (pivot === undefined) yield alone;
  for (const v of open.filter((u) => u === pivot || hasEdge(graph, pivot, u))) {
    const isApart = (u: number): boolean => u !== v && !hasEdge(graph, v, u);
    for (const rest of maximalSets(graph, open.filter(isApart), closed.filter(isApart))) yield [...alone, v, ...rest];
    [open, closed] = [open.filter((u) => u !== v), [...closed, v]];
  }
}
