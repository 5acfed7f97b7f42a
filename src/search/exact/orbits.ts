// Finds symmetries of a graph by colour refinement. It may miss some, which only costs time. It never invents one,
// because each is checked edge by edge.
import type { Adjacency } from '../../graph/graph';
import { type Random, scramble, seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';

/** A colour is a hash of how a vertex relates to the vertices singled out so far. Symmetries preserve it. */
interface Colouring {
  readonly colours: Int32Array;
  readonly count: number;
  /** Equal for colourings that a symmetry maps to each other. */
  readonly digest: number;
}

const TRIES_PER_LEVEL = 4;
const FAILURES_PER_CELL = 3;
/** A vertex that differs at once is cheap to try, and common where a regular graph has several orbits. It counts less. */
const EARLY_FAILURE = 0.2;

/** For each vertex, the least vertex that a symmetry found within about `budget` maps it to. */
export function* findOrbits(graph: Adjacency, budget: number): Steps<Uint32Array> {
  const finder = new OrbitFinder(graph, budget);
  yield* finder.search();
  return finder.orbits();
}

class OrbitFinder {
  private readonly parent: Uint32Array;
  private readonly random: Random = seededRandom(1);
  private work = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly budget: number,
  ) {
    this.parent = Uint32Array.from({ length: graph.vertexCount }, (_, v) => v);
  }

  orbits(): Uint32Array {
    return this.parent.map((_, v) => this.rootOf(v));
  }

  *search(): Steps<void> {
    const { weights, vertexCount } = this.graph;
    const start = yield* this.refine(Int32Array.from({ length: vertexCount }, (_, v) => mix(weights?.[v] ?? 0)));
    for (const cell of cellsOf(start)) {
      let path: Colouring[] | undefined;
      let failures = 0;
      for (const vertex of cell.toReversed()) {
        if (failures >= FAILURES_PER_CELL || this.work > this.budget) break;
        if (this.rootOf(vertex) === this.rootOf(cell[0])) continue;
        path ??= yield* this.pathFrom(start, cell[0]);
        const mirror = yield* this.singleOut(start, vertex);
        if (mirror.digest !== path[0].digest) failures += EARLY_FAILURE;
        else if (!(yield* this.mapPath(path, mirror))) failures++;
      }
    }
  }

  /** Singles out `first`, and then more vertices until all colours differ. */
  private *pathFrom(start: Colouring, first: number): Steps<Colouring[]> {
    const path = [yield* this.singleOut(start, first)];
    for (let last = path[0]; last.count < this.graph.vertexCount && this.work <= this.budget; path.push(last)) {
      last = yield* this.singleOut(last, cellsOf(last)[0][0]);
    }
    return path;
  }

  /** Looks for a path from `first` that mirrors `path`. Choosing at random gives a symmetry that joins many orbits. */
  private *mapPath(path: readonly Colouring[], first: Colouring): Steps<boolean> {
    let mirror = first;
    for (let level = 1; level < path.length && mirror.digest === path[level - 1].digest; level++) {
      const cell = cellsOf(mirror)[0] ?? [];
      const before = mirror;
      for (let tries = 0; tries < TRIES_PER_LEVEL && cell.length > 0 && mirror.digest !== path[level].digest; tries++) {
        mirror = yield* this.singleOut(before, cell.splice(Math.floor(this.random() * cell.length), 1)[0]);
      }
    }
    const end = path[path.length - 1];
    if (mirror.digest !== end.digest) return false;
    const vertexOfColour = new Map(Array.from(mirror.colours, (colour, v) => [colour, v]));
    const image = end.colours.map((colour) => vertexOfColour.get(colour) ?? -1);
    if (!isAutomorphism(this.graph, image)) return false;
    for (const [from, to] of image.entries()) {
      const [a, b] = [this.rootOf(from), this.rootOf(to)];
      this.parent[Math.max(a, b)] = Math.min(a, b);
    }
    return true;
  }

  private singleOut({ colours }: Colouring, vertex: number): Steps<Colouring> {
    return this.refine(colours.with(vertex, mix(colours[vertex] + 1)));
  }

  /** Mixes each vertex's colour with its neighbours' until no more vertices can be told apart. */
  private *refine(start: Int32Array): Steps<Colouring> {
    const { vertexCount, edgeCount } = this.graph;
    const workPerRound = 2 * edgeCount + 60 * vertexCount;
    let colours = start;
    let count = new Set(colours).size;
    for (let before = 0; count > before && count < vertexCount; ) {
      before = count;
      colours = mixWithNeighbours(this.graph, colours);
      count = new Set(colours).size;
      this.work += workPerRound;
      yield workPerRound;
    }
    return { colours, count, digest: colours.reduce((sum, colour) => (sum + colour) | 0, 0) };
  }

  private rootOf(vertex: number): number {
    let root = vertex;
    while (this.parent[root] !== root) root = this.parent[root];
    this.parent[vertex] = root;
    return root;
  }
}

function mixWithNeighbours({ vertexCount, offsets, neighbours }: Adjacency, colours: Int32Array): Int32Array {
  const mixed = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    let sum = Math.imul(colours[v], 0x9e3779b1);
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) sum = (sum + colours[neighbours[at]]) | 0;
    mixed[v] = mix(sum);
  }
  return mixed;
}

/** The colours shared by several vertices, largest first, in an order that does not depend on vertex numbers. */
function cellsOf({ colours }: Colouring): number[][] {
  const cells = new Map<number, number[]>();
  for (let v = 0; v < colours.length; v++) {
    const cell = cells.get(colours[v]);
    if (cell) cell.push(v);
    else cells.set(colours[v], [v]);
  }
  const shared = [...cells.values()].filter((cell) => cell.length > 1);
  return shared.sort((a, b) => b.length - a.length || colours[a[0]] - colours[b[0]]);
}

export function isAutomorphism({ vertexCount, offsets, neighbours, weights }: Adjacency, image: Int32Array): boolean {
  if (image.includes(-1) || new Set(image).size !== vertexCount) return false;
  const seenAt = new Int32Array(vertexCount).fill(-1);
  for (let v = 0; v < vertexCount; v++) {
    if (weights?.[v] !== weights?.[image[v]]) return false;
    for (let at = offsets[image[v]], end = offsets[image[v] + 1]; at < end; at++) seenAt[neighbours[at]] = v;
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++)
      if (seenAt[image[neighbours[at]]] !== v) return false;
  }
  return true;
}

function mix(value: number): number {
  return scramble((value | 0) + 0x7f4a7c15);
}
