import { buildAdjacencyInPlace, buildArcs, isSymmetric } from '../graph/build';
import { type Adjacency, hasEdge } from '../graph/graph';
import { grouped, LIMITS } from './limits';
import type { Lines } from './lines';
import { EDGE_END, EDGE_START, type Mentions, VERTEX } from './mentions';
import type { ReadOptions } from './names';
import { type PairShape, Scanner } from './scanner';
import type { Text } from './text';
import { doubled } from './uint32List';
import { plural, SELF_LOOPS, Warnings } from './warnings';
import { Weights } from './weights';

/** A run of plain lines is placed by the line before it, because its own lines may never be stored. */
const NEXT_LINE = 2 ** 31;

/** A graph while it is being read. The rules that hold for every format live here. */
export class Draft {
  readonly warnings: Warnings;
  readonly weights: Weights;
  /** Where the line that declares the graph starts. */
  header?: number;
  /** Whether the file says that its edges have a direction. */
  directed = false;
  /** Whether loops are so usual in this file that dropping them needs no warning. */
  expectsLoops = false;
  ends: Uint32Array;
  length = 0;
  private loops = 0;
  /** For each edge, one more than an offset on its line, or with NEXT_LINE on the line before; 0 within a run of lines. */
  private places: Uint32Array;
  private scanner?: Scanner;

  constructor(
    readonly text: Text,
    readonly options: ReadOptions,
    readonly mentions?: Mentions,
  ) {
    this.warnings = new Warnings(text);
    this.weights = new Weights(text);
    // Enough for most files. Pages that are never written cost no memory.
    this.places = new Uint32Array(64 + (text.size >>> 3));
    this.ends = new Uint32Array(2 * this.places.length);
  }

  /** Edges as written, loops and repeats included. */
  get records(): number {
    return this.length / 2 + this.loops;
  }

  noteVertex(vertex: number, start: number, end: number): void {
    this.mentions?.add(VERTEX, vertex, start, end);
  }

  /** An edge, with the byte range in which each end is written. */
  edge(u: number, uStart: number, uEnd: number, v: number, vStart: number, vEnd: number): void {
    this.push(u, v, uStart);
    this.noteEdge(u, uStart, uEnd, v, vStart, vEnd);
  }

  /** As `edge`, for a reader that stores the edges itself. */
  noteEdge(u: number, uStart: number, uEnd: number, v: number, vStart: number, vEnd: number): void {
    if (u === v) {
      this.loops++;
      if (!this.expectsLoops) this.warnings.count(uStart, SELF_LOOPS);
      this.noteVertex(u, uStart, uEnd);
      this.noteVertex(v, vStart, vEnd);
      return;
    }
    this.mentions?.add(EDGE_START, u, uStart, uEnd);
    this.mentions?.add(EDGE_END, v, vStart, vEnd);
  }

  /** An edge whose ends are two fields of the current line. */
  edgeInFields({ starts, ends }: Lines, u: number, uField: number, v: number, vField: number): void {
    this.edge(u, starts[uField], ends[uField], v, starts[vField], ends[vField]);
  }

  /** Adds an edge whose vertices are not spelled out. */
  push(u: number, v: number, offset: number): void {
    if (u === v) return;
    this.reserve(1, offset);
    this.places[this.length >>> 1] = offset + 1;
    this.ends[this.length++] = u;
    this.ends[this.length++] = v;
  }

  /** An edge in a file whose edges may each be directed or not. */
  mixedEdge(isArc: boolean, u: number, uStart: number, uEnd: number, v: number, vStart: number, vEnd: number): void {
    this.directed = true;
    this.edge(u, uStart, uEnd, v, vStart, vEnd);
    if (!isArc) this.push(v, u, uStart);
  }

  /** Refuses the file if so many more edges would pass the limit. */
  checkEdgeLimit(count: number, offset: number): void {
    if (this.length / 2 + count <= LIMITS.edges) return;
    throw this.text.refusal(offset, `the graph has more edges than the limit of ${grouped(LIMITS.edges)}`);
  }

  /** Takes the run of plain edge lines that starts at `lines.next`. One draft scans with one cursor. */
  scan(lines: Lines, shape: PairShape): void {
    if (this.mentions) return;
    this.scanner ??= new Scanner(lines);
    const { length } = this;
    const from = lines.next;
    for (let ends = this.scanner.pairs(shape); ends.length > 0; ends = this.scanner.pairs(shape)) {
      this.reserve(ends.length / 2, from);
      this.ends.set(ends, this.length);
      this.length += ends.length;
    }
    if (this.length > length) this.places[length >>> 1] = from + NEXT_LINE;
  }

  /** Every array of vertices so far, for a reader that must renumber them once it has seen the whole file. */
  vertexArrays(): Uint32Array[] {
    const arrays = [this.ends.subarray(0, this.length), this.weights.vertices.view()];
    return this.mentions ? [...arrays, this.mentions.vertices.view()] : arrays;
  }

  /** Uses up the edges. */
  build(vertexCount: number): Adjacency {
    const ends = this.ends.subarray(0, this.length);
    if (!this.directed) return buildAdjacencyInPlace(vertexCount, ends);
    const arcs = buildArcs(vertexCount, ends);
    if (isSymmetric(arcs)) return arcs;
    let first = 0;
    while (hasEdge(arcs, ends[2 * first + 1], ends[2 * first])) first++;
    const graph = buildAdjacencyInPlace(vertexCount, ends);
    const oneWay = plural(graph.neighbours.length - arcs.neighbours.length, 'arc has', 'arcs have');
    const message = `the graph is directed and ${oneWay} no reverse; an arc either way counts as an edge`;
    this.warnings.addAtLine(this.lineOfEdge(first), message);
    return graph;
  }

  /** A declared count may be of records, of edges, or of edges in both directions. */
  checkEdgeCount(declared: number, { edgeCount }: Adjacency, records = this.records): void {
    if (declared === records || declared === edgeCount || declared === 2 * edgeCount) return;
    const hint = declared > records ? '; it may be cut short' : '';
    this.warnings.add(
      this.header,
      `the file declares ${plural(declared, 'edge')} but lists ${grouped(records)}${hint}`,
    );
  }

  private reserve(count: number, offset: number): void {
    this.checkEdgeLimit(count, offset);
    while (this.length + 2 * count > this.ends.length) {
      this.ends = doubled(this.ends);
      this.places = doubled(this.places);
    }
  }

  private lineOfEdge(index: number): number {
    let placed = index;
    while (this.places[placed] === 0) placed--;
    const place = this.places[placed];
    return this.text.lineAt((place % NEXT_LINE) - 1) + (place < NEXT_LINE ? 0 : 1) + index - placed;
  }
}
