// Collects the edges, weights and warnings that a reader finds, and builds the graph from them.

import { grouped } from '../../base/grouped';
import { buildAdjacencyInPlace, buildArcs, isSymmetric } from '../../graph/build';
import { type Adjacency, hasEdge } from '../../graph/graph';
import type { Lines } from '../bytes/lines';
import { Pacer, type Pause } from '../bytes/pacer';
import { type PairShape, Scanner } from '../bytes/scanner';
import type { Text } from '../bytes/text';
import { doubled } from '../bytes/uint32List';
import { LIMITS } from '../limits';
import type { ReadOptions } from '../names';
import { EdgeValues } from './edgeValues';
import { EDGE_END, EDGE_START, type Mentions, VERTEX } from './mentions';
import { plural, SELF_LOOPS, Warnings } from './warnings';
import { Weights } from './weights';

/**
 * Added to an entry of `places` to say that the edge is on the line after that offset. The lines that the scanner takes
 * may never be stored, so the first of them can only be located by the line before it.
 */
const NEXT_LINE = 2 ** 31;

/**
 * A draft is a graph that is still being read: a reader adds edges as it meets them, and calls `build` at the end. The
 * rules that hold for every format live here, such as those for self-loops, directed edges and the edge limit.
 */
export class Draft {
  readonly warnings: Warnings;
  readonly weights: Weights;
  readonly values: EdgeValues;
  readonly pacer: Pacer;
  /** The edge attribute that holds the values, in a format that has a choice of them. */
  valueAttribute?: string;
  /** What the record of the reading calls the values. */
  valueName = 'value';
  /** The offset of the line that declares the graph, if there is one. */
  header?: number;
  /** Whether the file says that its edges have a direction. */
  directed = false;
  /** Set by `build` if the edges were taken as arcs, and only those that go both ways were kept. */
  isMutual = false;
  /** The attributes that nodes have, in a format that has a choice of them. */
  nodeAttributes?: Set<string>;
  /** Whether loops are so usual in this file that dropping them needs no warning. */
  expectsLoops = false;
  /** The first `length` entries hold the edges so far, each as two vertices in a row. */
  ends: Uint32Array;
  length = 0;
  private loops = 0;
  /**
   * Locates each edge, so that a warning can name its line. An entry is an offset on that line plus one, or is marked
   * with NEXT_LINE, or is 0 if the edge is on the line after that of the edge before it.
   */
  private places: Uint32Array;
  private scanner?: Scanner;

  constructor(
    readonly text: Text,
    readonly options: ReadOptions,
    readonly mentions?: Mentions,
    pause?: Pause,
  ) {
    this.warnings = new Warnings(text);
    this.weights = new Weights(text, this.warnings);
    this.values = new EdgeValues(options, this.warnings);
    this.pacer = new Pacer(text, pause);
    // One edge for every eight bytes is enough for most files, and pages that are never written cost no memory.
    this.places = new Uint32Array(8 + (text.size >>> 3));
    this.ends = new Uint32Array(2 * this.places.length);
  }

  /** The number of edges as the file writes them, self-loops, repeats and those below the threshold included. */
  get records(): number {
    return this.length / 2 + this.loops + this.values.dropped;
  }

  /** Call this for a file that does not say whether its pairs have a direction. They do if only mutual ones count. */
  allowDirection(): void {
    this.directed ||= this.options.mutual === true;
  }

  /** Records that a vertex is written outside an edge, if mentions are being collected. */
  noteVertex(vertex: number, start: number, end: number): void {
    this.mentions?.add(VERTEX, vertex, start, end);
  }

  /** Adds an edge, given the byte range in which each end is written. */
  edge(u: number, uStart: number, uEnd: number, v: number, vStart: number, vEnd: number): void {
    this.push(u, v, uStart);
    this.noteEdge(u, uStart, uEnd, v, vStart, vEnd);
  }

  /** Records where an edge is written and counts a self-loop, but does not store the edge. */
  noteEdge(u: number, uStart: number, uEnd: number, v: number, vStart: number, vEnd: number): void {
    if (u === v) {
      this.loops++;
      if (!this.expectsLoops) this.warnings.count(uStart, SELF_LOOPS);
      this.noteVertex(u, uStart, uEnd);
      this.noteVertex(v, vStart, vEnd);
      return;
    }
    this.mentions?.values?.push(this.values.latest);
    this.mentions?.add(EDGE_START, u, uStart, uEnd);
    this.mentions?.add(EDGE_END, v, vStart, vEnd);
  }

  /** Adds an edge whose ends are two fields of the current line. */
  edgeInFields({ starts, ends }: Lines, u: number, uField: number, v: number, vField: number): void {
    this.edge(u, starts[uField], ends[uField], v, starts[vField], ends[vField]);
  }

  /** Stores an edge without recording mentions, as for a format that does not spell out its vertices. */
  push(u: number, v: number, offset: number): void {
    if (u === v) return;
    this.reserve(1, offset);
    this.places[this.length >>> 1] = offset + 1;
    this.ends[this.length++] = u;
    this.ends[this.length++] = v;
  }

  /** Adds an edge in a format that mixes directed and undirected ones. From the first arc on, an undirected edge is stored as two arcs. */
  mixedEdge(isArc: boolean, u: number, uStart: number, uEnd: number, v: number, vStart: number, vEnd: number): void {
    if (isArc && !this.directed) {
      this.directed = true;
      for (let i = this.length - 2; i >= 0; i -= 2) this.push(this.ends[i + 1], this.ends[i], uStart);
    }
    this.edge(u, uStart, uEnd, v, vStart, vEnd);
    if (!isArc && this.directed) this.push(v, u, uStart);
  }

  /** Refuses the file if `count` more edges would exceed the limit. */
  checkEdgeLimit(count: number, offset: number): void {
    if (this.length / 2 + count <= LIMITS.edges) return;
    throw this.text.refusal(offset, `the graph has more edges than the limit of ${grouped(LIMITS.edges)}`);
  }

  /**
   * Adds the run of plain edge lines that starts at `lines.next`, using the fast scanner. It does nothing when mentions
   * or values are wanted, as the scanner records neither. Every call on one draft must pass the same `lines`.
   */
  scan(lines: Lines, shape: PairShape): void {
    if (this.mentions || this.values.needsEveryValue) return;
    this.scanner ??= new Scanner(lines);
    const { length } = this;
    const from = lines.next;
    for (let ends = this.scanner.pairs(shape); ends.length > 0; ends = this.scanner.pairs(shape)) {
      this.reserve(ends.length / 2, from);
      this.ends.set(ends, this.length);
      this.length += ends.length;
      if (this.pacer.isDue(lines.next)) break;
    }
    if (this.length > length) this.places[length >>> 1] = from + NEXT_LINE;
  }

  /** Returns every array that holds vertices, for a reader that must renumber them once it has seen the whole file. */
  vertexArrays(): Uint32Array[] {
    const arrays = [this.ends.subarray(0, this.length), this.weights.vertices.view()];
    return this.mentions ? [...arrays, this.mentions.vertices.view()] : arrays;
  }

  /**
   * Builds the undirected graph, and warns if an arc has no reverse. This may overwrite `ends`, so call it only once.
   */
  build(vertexCount: number): Adjacency {
    const ends = this.ends.subarray(0, this.length);
    if (!this.directed) return buildAdjacencyInPlace(vertexCount, ends);
    const arcs = buildArcs(vertexCount, ends);
    if (this.options.mutual) return this.returnedAmong(arcs);
    if (isSymmetric(arcs)) return arcs;
    let first = 0;
    while (hasEdge(arcs, ends[2 * first + 1], ends[2 * first])) first++;
    const graph = buildAdjacencyInPlace(vertexCount, ends);
    const oneWay = graph.neighbours.length - arcs.neighbours.length;
    const gives = { vertices: vertexCount, edges: graph.edgeCount - oneWay };
    this.warnings.addPlaced({
      code: 'one-way-arcs',
      line: this.lineOfEdge(first),
      message: `the graph is directed and ${plural(oneWay, 'arc has', 'arcs have')} no reverse; an arc either way counts as an edge`,
      ...(gives.edges > 0 && {
        remedies: [{ when: 'to keep only arcs that go both ways', options: { mutual: true }, gives }],
      }),
    });
    return graph;
  }

  /**
   * Warns if the declared number of edges is wrong. Files differ in whether they count records, distinct edges or edges
   * in both directions, so any of the three is accepted.
   */
  checkEdgeCount(declared: number, { edgeCount }: Adjacency, records = this.records): void {
    if (declared === records || declared === edgeCount || declared === 2 * edgeCount) return;
    // After a threshold, the number of distinct edges in the whole file is not known.
    if (this.values.dropped > 0 && (declared < records || declared === 2 * records)) return;
    const hint = declared > records ? '; it may be cut short' : '';
    const message = `the file declares ${plural(declared, 'edge')} but lists ${grouped(records)}${hint}`;
    this.warnings.add(this.header, 'edge-count', message, [], declared > records);
  }

  private returnedAmong(arcs: Adjacency): Adjacency {
    const { ends } = this;
    let kept = 0;
    for (let at = 0; at < this.length; at += 2) {
      if (ends[at] > ends[at + 1] || !hasEdge(arcs, ends[at + 1], ends[at])) continue;
      ends[kept++] = ends[at];
      ends[kept++] = ends[at + 1];
    }
    this.isMutual = true;
    if (kept === 0 && this.length > 0) {
      this.warnings.doubt(
        undefined,
        'no-mutual-arcs',
        'no arc has a reverse, so no edge is left; the file may list each edge only once',
      );
    }
    return buildAdjacencyInPlace(arcs.vertexCount, ends.subarray(0, kept));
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
