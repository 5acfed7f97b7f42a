// Reads the DIMACS text format ("p edge N M", then "e U V" lines) and its PACE variant, whose edges have no "e".

import { grouped } from '../../base/grouped';
import type { Graph } from '../../graph/graph';
import { isDigit } from '../bytes/ascii';
import { Lines } from '../bytes/lines';
import { plainPairs } from '../bytes/scanner';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural, type Recurring } from '../draft/warnings';
import { LIMITS } from '../limits';

const GRAPH_PROBLEMS = ['edge', 'edges', 'col', 'clq', 'band'];
const PACE_PROBLEMS = ['td', 'tw', 'cep', 'tww', 'tdp', 'ds'];
const OTHER_PROBLEMS = new Map([
  ['cnf', 'a SAT formula'],
  ['wcnf', 'a MaxSAT formula'],
  ['sat', 'a SAT formula'],
  ['sp', 'a shortest-path problem'],
  ['max', 'a maximum-flow problem'],
  ['min', 'a minimum-cost flow problem'],
  ['asn', 'an assignment problem'],
  ['hs', 'a hitting-set problem'],
]);
/** Lines with these letters hold colour lists, geometry, parameters or a solution, none of which affects the graph. */
const SKIPPED_LINES = 'fdvxsbl';
const LOWER_CASE = 0x20;
const BARE_EDGES: Recurring = {
  code: 'bare-edges',
  say: (count) => `read ${plural(count, 'line')} of two numbers, without the leading "e", as edges`,
};

export async function readDimacs(draft: Draft): Promise<Graph> {
  const reader = new DimacsReader(draft);
  await reader.readLines();
  return reader.finish();
}

/**
 * Vertices normally count from 1, but some files count from 0, which shows only when a 0 appears. So each vertex is
 * stored as its number less one, and `finish` corrects them all if need be.
 */
export class DimacsReader {
  declaredVertices?: number;
  declaredEdges?: number;
  /** The offset of the line on which vertex 0 first appears. */
  zeroAt?: number;
  private readonly lines: Lines;
  private isPace = false;
  private largest = 0;
  /**
   * The lines that the fast scanner may take. A first vertex 0 or a vertex at the top of the range says how the file
   * counts, so this range leaves them out until `vertexIn` has seen them.
   */
  private readonly plain = plainPairs({});

  constructor(
    private readonly draft: Draft,
    from = 0,
  ) {
    this.lines = new Lines(draft.text, from);
  }

  async readLines(): Promise<void> {
    const { lines, draft } = this;
    while (lines.advance()) {
      if (lines.count > 0) this.readLine();
      if (this.plain.letter !== 0 || this.isPace) draft.scan(lines, this.plain);
      if (draft.pacer.isDue(lines.next)) await draft.pacer.pause(lines.next);
    }
  }

  finish(): Graph {
    const { draft, zeroAt } = this;
    const first = zeroAt === undefined ? 1 : 0;
    const vertexCount = this.declaredVertices ?? this.largest + 1 - first;
    if (this.declaredVertices === undefined) {
      if (vertexCount === 0) throw draft.text.refusal(0, 'the file has no "p" line and no edges');
      draft.warnings.add(
        0,
        'no-size-line',
        `there is no "p" line; the vertices are taken to be ${first} to ${this.largest}`,
      );
    } else if (zeroAt !== undefined) {
      draft.warnings.add(
        zeroAt,
        'numbered-from-0',
        `vertex 0 appears, so the vertices are taken to be 0 to ${vertexCount - 1}`,
      );
    }
    if (zeroAt !== undefined) {
      // The file counts from 0, so undo the subtraction. Vertex 0 was stored as 2^32 - 1, and wraps back to 0.
      for (const vertices of draft.vertexArrays()) for (let i = 0; i < vertices.length; i++) vertices[i]++;
    }
    const graph = draft.build(vertexCount);
    if (this.declaredEdges !== undefined) draft.checkEdgeCount(this.declaredEdges, graph);
    return { ...graph, labels: { kind: 'range', first } };
  }

  private readLine(): void {
    const { lines } = this;
    const letter = String.fromCharCode(lines.firstByte | (lines.firstByte > 64 ? LOWER_CASE : 0));
    const isAlone = lines.ends[0] - lines.starts[0] === 1;
    if (letter === 'c') return;
    if (isDigit(lines.firstByte)) this.readBareEdge();
    else if (isAlone && letter === 'e') this.readEdge();
    else if (isAlone && letter === 'n') this.readWeight();
    else if (isAlone && letter === 'p') this.readProblem();
    else if (!isAlone || !SKIPPED_LINES.includes(letter)) {
      throw lines.refusal(`a DIMACS line cannot start with ${lines.show(0)}; if it is a comment, put "c" before it`);
    }
  }

  private readProblem(): void {
    const { lines, draft } = this;
    if (draft.header !== undefined) {
      throw lines.refusal('a second "p" line: a file holds one graph, and edges start with "e"');
    }
    if (draft.records > 0) throw lines.refusal('the "p" line must come before the edges');
    const problem = lines.count > 1 ? lines.field(1).toLowerCase() : '';
    this.isPace = PACE_PROBLEMS.includes(problem);
    const isGraph = this.isPace || GRAPH_PROBLEMS.includes(problem);
    if (!isGraph && /^[a-z]/.test(problem)) {
      const kind = OTHER_PROBLEMS.get(problem) ?? 'another kind of problem';
      throw lines.refusal(`${quoted(`p ${problem}`)} declares ${kind}, not an undirected graph ("p edge")`);
    }
    if (!isGraph || lines.count < 3 || lines.count > 4) throw lines.refusal('expected "p edge VERTICES EDGES"');
    const vertexCount = lines.requireVertexCount(2);
    if (lines.count === 4) this.declaredEdges = lines.requireInteger(3, 'a number of edges');
    else draft.warnings.add(lines.start, 'no-edge-count', 'the "p" line gives no number of edges');
    this.declaredVertices = vertexCount;
    draft.header = lines.start;
    draft.expectsLoops = problem === 'band';
    if (this.largest > 0 || this.zeroAt !== undefined) this.checkRange(this.largest);
  }

  private readEdge(): void {
    const { lines } = this;
    if (lines.count < 3) throw lines.refusal('an "e" line needs two vertices; the file may be cut short');
    if (lines.count > 4) throw lines.refusal('an "e" line holds two vertices and at most a weight');
    const value = lines.count === 4 ? lines.requireNumber(3, 'an edge weight') : undefined;
    this.addEdge(1, value);
    this.plain.letter = lines.firstByte;
    this.plain.extraFields = lines.count - 3;
  }

  private readBareEdge(): void {
    const { lines, draft } = this;
    if (lines.count !== 2) {
      throw lines.refusal(`expected two vertices, but the line has ${plural(lines.count, 'field')}`);
    }
    this.addEdge(0);
    if (!this.isPace) draft.warnings.count(lines.start, BARE_EDGES);
  }

  private addEdge(field: number, value?: number): void {
    const { lines, draft } = this;
    const u = this.vertexIn(field);
    const v = this.vertexIn(field + 1);
    if (draft.values.keeps(value, lines.start)) draft.edgeInFields(lines, u, field, v, field + 1);
  }

  private readWeight(): void {
    const { lines, draft } = this;
    if (lines.count !== 3) throw lines.refusal('expected "n VERTEX WEIGHT"');
    const vertex = this.vertexIn(1);
    draft.weights.set(vertex, lines.requireNumber(2, 'a vertex weight'), lines.start);
    draft.noteVertex(vertex, lines.starts[1], lines.ends[1]);
  }

  /** Returns the vertex number in a field, less one, and widens the range that the scanner may take. */
  private vertexIn(field: number): number {
    const { lines, plain, declaredVertices } = this;
    const number = lines.requireInteger(field, 'a vertex number');
    if (number === 0) {
      this.zeroAt ??= lines.start;
      plain.lowest = 0;
    }
    this.largest = Math.max(this.largest, number);
    this.checkRange(number);
    plain.highest = Math.max(this.largest, (declaredVertices ?? 0) - 1);
    return (number - 1) >>> 0;
  }

  private checkRange(number: number): void {
    const { lines, declaredVertices: count } = this;
    if (count === undefined) {
      if (number > LIMITS.vertices) {
        throw lines.refusal(`vertex ${number} is above the limit of ${grouped(LIMITS.vertices)}`);
      }
    } else if (number > count || count === 0) {
      throw lines.refusal(
        `vertex ${number} is out of range: the "p" line declares ${plural(count, 'vertex', 'vertices')}`,
      );
    } else if (this.zeroAt !== undefined && this.largest === count) {
      throw lines.refusal(`both vertex 0 and vertex ${count} appear, but the "p" line declares only ${count} vertices`);
    }
  }
}
