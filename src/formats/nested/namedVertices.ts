// Numbers the vertices of GraphML, GEXF, GML, DOT and JSON files, which refer to each node by an id.

import { grouped } from '../../base/grouped';
import type { Graph } from '../../graph/graph';
import { type Labels, labelOf } from '../../graph/labels';
import { Spellings } from '../bytes/spellings';
import { parseNumber, quoted } from '../bytes/text';
import { Uint32List } from '../bytes/uint32List';
import type { Draft } from '../draft/draft';
import { isNoWeight } from '../draft/weights';
import { LIMITS } from '../limits';

/** A value, and the bytes in which it is written. */
export interface Token {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** The vertices of a format that gives each node an id, and perhaps a name and a weight. */
export class NamedVertices {
  private readonly vertices = new Map<string, number>();
  /** These arrays give, for each vertex, where it is written, whether a node declares it, and its weight. */
  private readonly offsets: number[] = [];
  private readonly declared: boolean[] = [];
  private readonly weights: (Pick<Token, 'value' | 'start'> | undefined)[] = [];
  private readonly names: string[] = [];
  private readonly spellings = new Spellings();
  private readonly vertexOfSpelling = new Uint32List();

  constructor(private readonly draft: Draft) {
    draft.nodeAttributes ??= new Set();
  }

  get count(): number {
    return this.vertices.size;
  }

  find(id: string): number | undefined {
    return this.vertices.get(id);
  }

  /** Returns the vertex with this id, adding one if the id is new. */
  use({ value, start }: Token): number {
    const known = this.vertices.get(value);
    if (known !== undefined) return known;
    if (this.count === LIMITS.namedVertices) {
      throw this.draft.text.refusal(
        start,
        `the graph has more nodes than this format's limit of ${grouped(LIMITS.namedVertices)}`,
      );
    }
    this.vertices.set(value, this.count);
    this.declared.push(false);
    this.weights.push(undefined);
    return this.offsets.push(start) - 1;
  }

  /** As `use`, for the ends of edges, which are many: `decode` is called only for a spelling that is new. */
  useAt(start: number, end: number, decode: (start: number, end: number) => string): number {
    const { vertexOfSpelling } = this;
    const spelling = this.spellings.indexOf(this.draft.text.bytes, start, end);
    if (spelling === vertexOfSpelling.length)
      vertexOfSpelling.push(this.use({ value: decode(start, end), start, end }));
    return vertexOfSpelling.values[spelling];
  }

  declare(id: Token): number {
    const vertex = this.use(id);
    this.markDeclared(vertex, id.start, id.end);
    return vertex;
  }

  markDeclared(vertex: number, start: number, end: number): void {
    if (this.declared[vertex]) {
      throw this.draft.text.refusal(start, `two nodes have the id ${quoted([...this.vertices.keys()][vertex])}`);
    }
    this.declared[vertex] = true;
    this.offsets[vertex] = start;
    this.draft.noteVertex(vertex, start, end);
  }

  /** A later weight replaces an earlier one. */
  setWeight(vertex: number, weight: Pick<Token, 'value' | 'start'>): void {
    this.weights[vertex] = isNoWeight(weight.value) ? undefined : weight;
  }

  /** Notes an attribute that could hold the vertex weights, in a format that does not declare its attributes. */
  offerAttribute(name: string, value: string): void {
    const isOwn = /^(id|key|name|label)$/i.test(name);
    if (!isOwn && parseNumber(value) !== undefined) this.draft.nodeAttributes?.add(name);
  }

  /** The first name that is not empty is kept. */
  offerName(vertex: number, name: string | undefined): void {
    if (name) this.names[vertex] ??= name;
  }

  /** The ids that edges use but no node declares, each with where it first appears. */
  undeclared(): { id: string; offset: number }[] {
    const missing: { id: string; offset: number }[] = [];
    for (const [id, vertex] of this.vertices) {
      if (!this.declared[vertex]) missing.push({ id, offset: this.offsets[vertex] });
    }
    return missing;
  }

  /** Builds the graph. Its labels are the ids, unless others are given. */
  finish(labels?: Labels): Graph {
    const { draft } = this;
    if (this.weights.some((weight) => weight)) {
      this.weights.forEach((weight, vertex) => {
        const value = weight && parseNumber(weight.value.trim());
        if (!weight) draft.weights.leaveOut(this.offsets[vertex]);
        else draft.weights.set(vertex, value, weight.start, value === undefined ? quoted(weight.value) : undefined);
      });
    }
    const graph: Graph = {
      ...draft.build(this.count),
      labels: labels ?? { kind: 'strings', values: [...this.vertices.keys()] },
    };
    return { ...graph, ...usefulNames(graph, this.names) };
  }
}

/** The names for a graph, unless they only repeat its labels. A vertex without a name goes by its label. */
export function usefulNames(graph: Graph, names: readonly (string | undefined)[]): Pick<Graph, 'names'> {
  if (!names.some((name, vertex) => name && name !== labelOf(graph, vertex))) return {};
  return { names: Array.from({ length: graph.vertexCount }, (_, vertex) => names[vertex] || labelOf(graph, vertex)) };
}

/** The edge attributes that may hold a value, best first, in a format that does not declare its attributes. */
export function valueAttributes(draft: Draft): string[] {
  const { valueColumn } = draft.options;
  draft.valueAttribute = String(valueColumn ?? 'weight');
  return valueColumn === undefined ? ['weight', 'value'] : [draft.valueAttribute];
}

/** The node attribute that holds the vertex weights. With a table of weights, the user's choice is a column of that. */
export function weightAttribute({ options }: Draft): string {
  return String((options.weights === undefined && options.weightColumn) || 'weight');
}

/** Returns the names as labels if every vertex has a name and no two are the same, or else undefined. */
export function distinctLabels(names: readonly (string | undefined)[]): Labels | undefined {
  const values = names.filter((name): name is string => name !== undefined && name !== '');
  if (values.length < names.length || values.length > LIMITS.namedVertices) return undefined;
  return new Set(values).size === values.length ? { kind: 'strings', values } : undefined;
}
