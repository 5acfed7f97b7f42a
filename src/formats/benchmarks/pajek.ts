// Reads the first network of a Pajek file, whose sections start with headings such as "*Vertices" and "*Edges".
import type { Graph } from '../../graph/graph';
import { MINUS } from '../bytes/ascii';
import type { Draft } from '../draft/draft';
import { firstOfSeveral } from '../draft/warnings';
import { distinctLabels, usefulNames } from '../nested/namedVertices';
import { Words } from '../table/rows/words';

const STAR = 42;
/** A project file stores these sections beside its networks. Each has a "*Vertices" line that starts no network. */
const VERTEX_DATA_SECTIONS = ['*partition', '*vector', '*permutation', '*cluster', '*hierarchy'];

export function readPajek(draft: Draft): Promise<Graph> {
  return new PajekReader(draft).read();
}

class PajekReader {
  private readonly lines: Words;
  private vertexCount?: number;
  /** In a two-mode (bipartite) network, the number of vertices on the first side; otherwise 0. */
  private firstMode = 0;
  private readonly names: string[] = [];
  private named = 0;
  /** Where each numbered relation, as in `*Edges :2 "avoids"`, first appears. */
  private readonly relations = new Map<string, number>();

  constructor(private readonly draft: Draft) {
    this.lines = new Words(draft.text);
  }

  async read(): Promise<Graph> {
    const { lines, draft } = this;
    // Pajek ignores any text before the first section.
    while (this.nextInSection());
    while (lines.nextRow()) {
      const section = lines.field(0).toLowerCase();
      const endsNetwork = section === '*network' || section === '*vertices' || VERTEX_DATA_SECTIONS.includes(section);
      if (this.vertexCount !== undefined && endsNetwork) {
        this.skipRest(section);
        break;
      }
      if (section === '*vertices') this.readVertices();
      else if (section !== '*network') await this.readEdges(section);
    }
    const { vertexCount } = this;
    if (vertexCount === undefined) throw draft.text.refusal(0, 'the file has no "*Vertices" line');
    const labels = this.named === vertexCount ? distinctLabels(this.names) : undefined;
    const [, second] = this.relations.values();
    if (second !== undefined)
      draft.warnings.doubt(second, 'several-relations', `merged ${this.relations.size} relations into one graph`);
    if (labels) return { ...draft.build(vertexCount), labels };
    const graph: Graph = { ...draft.build(vertexCount), labels: { kind: 'range', first: 1 } };
    return { ...graph, ...usefulNames(graph, this.names) };
  }

  /** Moves to the next line of the current section. */
  private nextInSection(): boolean {
    const { lines } = this;
    if (!lines.nextRow()) return false;
    if (lines.firstByte !== STAR) return true;
    lines.next = lines.start;
    return false;
  }

  private readVertices(): void {
    const { lines, draft } = this;
    if (lines.count < 2) throw lines.refusal('expected "*Vertices COUNT"');
    const vertexCount = lines.requireVertexCount(1);
    this.vertexCount = vertexCount;
    this.firstMode = lines.count > 2 ? lines.requireVertex(2, vertexCount) + 1 : 0;
    draft.header = lines.start;
    while (this.nextInSection()) {
      const vertex = lines.requireVertex(0, vertexCount);
      draft.noteVertex(vertex, lines.starts[0], lines.ends[0]);
      if (lines.count === 1) continue;
      if (this.names[vertex] !== undefined) {
        throw lines.refusal(`vertex ${vertex + 1} is listed twice; an "*Edges" line may be missing`);
      }
      this.names[vertex] = lines.field(1);
      this.named++;
      draft.noteVertex(vertex, lines.starts[1], lines.ends[1]);
    }
  }

  private async readEdges(section: string): Promise<void> {
    const { lines, draft, vertexCount } = this;
    if (vertexCount === undefined) throw lines.refusal('expected "*Vertices COUNT"');
    const relation = lines.count > 1 ? lines.field(1) : '';
    if (/^:\d+$/.test(relation) && !this.relations.has(relation)) this.relations.set(relation, lines.start);
    if (section === '*matrix') {
      this.readMatrix(vertexCount);
      return;
    }
    if (!/^\*(edges|arcs)(list)?$/.test(section)) throw lines.refusal(`${lines.show(0)} is not a Pajek section`);
    const isArc = section.startsWith('*arcs');
    const isList = section.endsWith('list');
    while (this.nextInSection()) {
      const { starts, ends, count } = lines;
      if (count < 2 && !isList) throw lines.refusal('an edge needs two vertices; the file may be cut short');
      const u = this.endpoint(0, vertexCount);
      const value = !isList && count > 2 ? lines.number(2) : undefined;
      for (let field = 1; field < (isList ? count : 2); field++) {
        const v = this.endpoint(field, vertexCount);
        if (!(value === undefined ? draft.values.keepsUnweighted() : draft.values.keepsListed(value, lines.start)))
          continue;
        draft.mixedEdge(isArc, u, starts[0], ends[0], v, starts[field], ends[field]);
      }
      if (draft.pacer.isDue(lines.next)) await draft.pacer.pause(lines.next);
    }
  }

  /** Pajek ignores a minus sign before a vertex number. */
  private endpoint(field: number, vertexCount: number): number {
    const { lines } = this;
    if (lines.text.bytes[lines.starts[field]] === MINUS) lines.starts[field]++;
    return lines.requireVertex(field, vertexCount);
  }

  /** A two-mode matrix has a row for each vertex of the first mode, and a column for each of the second. */
  private readMatrix(vertexCount: number): void {
    const { lines, draft, firstMode } = this;
    const heading = lines.start;
    let [u, v] = [0, firstMode];
    const height = firstMode || vertexCount;
    while (this.nextInSection()) {
      const { start, starts, ends } = lines;
      for (let field = 0; field < lines.count; field++) {
        if (u === height || v === vertexCount) throw lines.refusal('the matrix has too many values');
        if (draft.values.keepsCell(lines.requireNumber(field, 'a matrix value'), start)) {
          draft.mixedEdge(firstMode === 0, u, start, start, v, starts[field], ends[field]);
        }
        if (++v === vertexCount) [u, v] = [u + 1, firstMode];
      }
    }
    if (u < height) throw draft.text.refusal(heading, `the matrix has only ${u} of its ${height} rows`);
  }

  /** Skips everything after the first network, counting any further networks in order to warn of them. */
  private skipRest(section: string): void {
    const { lines, draft } = this;
    let [graphs, second, previous] = [1, 0, ''];
    for (let current = section; ; current = lines.field(0).toLowerCase()) {
      if (current === '*vertices' && !VERTEX_DATA_SECTIONS.includes(previous) && graphs++ === 1) second = lines.start;
      const isStrayEdges = graphs === 1 && /^\*(edges|arcs|matrix)/.test(current);
      if (isStrayEdges) throw lines.refusal('these edges come after the end of the network');
      previous = current;
      while (this.nextInSection());
      if (!lines.nextRow()) break;
    }
    if (graphs > 1) draft.warnings.doubt(second, 'several-graphs', firstOfSeveral(graphs));
  }
}
