// Colours that were given. The vertices that are fixed to one colour become one vertex, and those vertices a clique. Any
// colouring of that merged graph can then be renumbered to keep the given colours.
import { InputError } from '../base/inputError';
import { quoted } from '../formats/bytes/text';
import { buildAdjacencyInPlace } from '../graph/build';
import { type Adjacency, type Graph, neighboursOf } from '../graph/graph';
import { labelOf, refuseSharedName, vertexFinder } from '../graph/labels';
import type { Parts } from '../search/colouring/dsatur';
import type { PartitionGround } from '../search/colouring/messages';

/** The merged graph has an edge for each pair of fixed colours. */
export const MOST_FIXED_COLOUR = 3000;

export interface FixedRow {
  readonly vertex: string;
  /** In a table, a blank leaves the vertex free. */
  readonly colour: unknown;
  readonly line?: number;
}

/** Each vertex's fixed colour, or 0. Throws if the rows name no vertex or colour, or contradict each other. */
export function fixedColoursOf(graph: Graph, rows: Iterable<FixedRow>, file?: string): Uint32Array {
  const colours = new Uint32Array(graph.vertexCount);
  const lines = new Map<number, number | undefined>();
  const find = vertexFinder(graph);
  const named = (v: number): string => quoted(labelOf(graph, v));
  const lineOf = (v: number): string => (lines.get(v) ? ` on line ${lines.get(v)}` : '');
  for (const { vertex: label, colour, line } of rows) {
    const refusal = (cause: string): InputError => new InputError(cause, { file, line });
    const v = find(label);
    if (v === undefined) {
      refuseSharedName(graph, label, line === undefined ? undefined : { file, line });
      throw refusal(`the graph has no vertex ${quoted(label)} to fix`);
    }
    if (colour === '' && line !== undefined) continue;
    if (typeof colour !== 'number' || !Number.isInteger(colour) || colour < 1 || colour > MOST_FIXED_COLOUR) {
      const given = typeof colour === 'string' ? quoted(colour) : String(colour);
      throw refusal(`the colour of ${named(v)} must be a whole number from 1 to ${MOST_FIXED_COLOUR}, not ${given}`);
    }
    if (colours[v] !== 0 && colours[v] !== colour)
      throw refusal(`${named(v)} is fixed to colour ${colours[v]}${lineOf(v)}, and also to colour ${colour}`);
    const other = neighboursOf(graph, v).find((u) => colours[u] === colour);
    if (other !== undefined)
      throw refusal(
        `${named(other)}${lineOf(other)} and ${named(v)} are joined, but both are fixed to colour ${colour}`,
      );
    colours[v] = colour;
    lines.set(v, line);
  }
  return colours;
}

export class Precolouring {
  readonly graph: Adjacency;
  /** No colouring can do with fewer colours, even if some below this stay empty. */
  readonly highest: number;
  /** The merged graph's vertex for each of the input's. The first stand for the fixed colours in `used`. */
  private readonly homes: Uint32Array;
  private readonly used: readonly number[];

  constructor(
    input: Adjacency,
    readonly fixed: Uint32Array,
  ) {
    this.used = [...new Set(fixed)].filter(Boolean).sort((a, b) => a - b);
    this.highest = this.used.at(-1) ?? 0;
    const homeOfColour = new Map(this.used.map((colour, home) => [colour, home]));
    let count = this.used.length;
    this.homes = fixed.map((colour) => homeOfColour.get(colour) ?? count++);
    const ends = new Uint32Array(2 * input.edgeCount + this.used.length * (this.used.length - 1));
    let at = 0;
    const join = (u: number, v: number): void => {
      ends[at++] = u;
      ends[at++] = v;
    };
    for (let v = 0; v < input.vertexCount; v++)
      for (const u of neighboursOf(input, v)) if (u < v) join(this.homes[u], this.homes[v]);
    for (let v = 0; v < this.used.length; v++) for (let u = 0; u < v; u++) join(u, v);
    this.graph = buildAdjacencyInPlace(count, ends);
  }

  /** A colouring of the merged graph as one of the input, with the given colours' own numbers. */
  lift({ partOf, count }: Parts): Parts {
    const numbers = new Uint32Array(count + 1);
    for (const [home, colour] of this.used.entries()) numbers[partOf[home]] = colour;
    const taken = new Set(this.used);
    for (let part = 1, free = 1; part <= count; part++) {
      while (taken.has(free)) free++;
      numbers[part] ||= free++;
    }
    return { partOf: this.homes.map((home) => numbers[partOf[home]]), count: Math.max(count, this.highest) };
  }

  /** The other way, for a colouring that keeps the given colours. */
  merged(partOf: Uint32Array): Uint32Array {
    const own = new Uint32Array(this.graph.vertexCount);
    for (const [v, home] of this.homes.entries()) own[home] = partOf[v];
    return own;
  }

  /** The input's vertices that some of the merged graph's stand for. */
  liftVertices({ vertices }: PartitionGround): number[] | undefined {
    const held = new Set(vertices);
    return vertices && [...this.homes.keys()].filter((v) => held.has(this.homes[v]));
  }
}
