// Numbers the vertices of GraphML, GML, DOT and JSON files, which refer to each node by an id.
import type { Graph } from '../../graph/graph';
import type { Labels } from '../../graph/labels';
import type { Draft } from '../draft';
import { grouped, LIMITS } from '../limits';
import { parseNumber, quoted } from '../text';

/** A value, and the bytes in which it is written. */
export interface Token {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** The vertices of a format that gives each node an id, and perhaps a weight. */
export class NamedVertices {
  private readonly vertices = new Map<string, number>();
  /** These arrays give, for each vertex, where it is written, whether a node declares it, and its weight. */
  private readonly offsets: number[] = [];
  private readonly declared: boolean[] = [];
  private readonly weights: ({ value?: number; offset: number } | undefined)[] = [];

  constructor(private readonly draft: Draft) {}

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

  declare(id: Token): number {
    const vertex = this.use(id);
    if (this.declared[vertex]) throw this.draft.text.refusal(id.start, `two nodes have the id ${quoted(id.value)}`);
    this.declared[vertex] = true;
    this.offsets[vertex] = id.start;
    this.draft.noteVertex(vertex, id.start, id.end);
    return vertex;
  }

  /** A later weight replaces an earlier one. */
  setWeight(vertex: number, { value, start }: Token): void {
    this.weights[vertex] = { value: parseNumber(value.trim()), offset: start };
  }

  addEdge(isArc: boolean, from: Token, to: Token): void {
    this.draft.mixedEdge(isArc, this.use(from), from.start, from.end, this.use(to), to.start, to.end);
  }

  /** The ids that edges use but no node declares, each with where it first appears. */
  undeclared(): { id: string; offset: number }[] {
    const missing = [...this.vertices].filter(([, vertex]) => !this.declared[vertex]);
    return missing.map(([id, vertex]) => ({ id, offset: this.offsets[vertex] }));
  }

  /** Builds the graph. Its labels are the ids, unless others are given. */
  finish(labels?: Labels): Graph {
    const { draft } = this;
    if (this.weights.some((weight) => weight)) {
      this.weights.forEach((weight, vertex) => {
        if (weight) draft.weights.set(vertex, weight.value, weight.offset);
        else draft.weights.markUnusable(this.offsets[vertex], 'this node has no weight, though others do');
      });
    }
    return { ...draft.build(this.count), labels: labels ?? { kind: 'strings', values: [...this.vertices.keys()] } };
  }
}

/** Returns the names as labels if every vertex has a name and no two are the same, or else undefined. */
export function distinctLabels(names: readonly (string | undefined)[]): Labels | undefined {
  const values = names.filter((name): name is string => name !== undefined && name !== '');
  if (values.length < names.length || values.length > LIMITS.namedVertices) return undefined;
  return new Set(values).size === values.length ? { kind: 'strings', values } : undefined;
}
