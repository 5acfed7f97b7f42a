// Reads a graph together with the places where its vertices are written, for highlights and hovers in the editor.

import type { Wording } from './advice';
import { Positions, type Span } from './bytes/positions';
import type { Draft } from './draft/draft';
import { Mentions, VERTEX } from './draft/mentions';
import type { ReadOptions } from './names';
import { type ParsedGraph, parseGraph } from './read';

export type { Span };

/** A place where a vertex is written. The range is empty if the vertex is only implied, as by its METIS line. */
export interface Mention extends Span {
  readonly vertex: number;
}

export interface SourceVisitor {
  /** Called for each edge as written, repeats included, unless a threshold dropped it. Its two ends may be on different lines. */
  edge?(from: Mention, to: Mention): void;
  /** Called for a vertex that is written outside an edge: in a declaration, a weight or a self-loop. */
  vertex?(mention: Mention): void;
}

export interface Source extends ParsedGraph {
  /** The line that declares the graph, if there is one. */
  readonly headerLine?: number;
  /** Goes through the file in order, skipping each vertex that `only` rejects and the edges that touch it. */
  visit(visitor: SourceVisitor, only?: (vertex: number) => boolean): void;
  /** Finds the vertex written at a position. A position just before or just after its text counts too. */
  mentionAt(line: number, column: number): Mention | undefined;
  /** The mentions that have some text, on the lines from `first` to `last`. */
  mentionsOn(first: number, last: number): Iterable<Mention>;
}

/** Reads a graph and keeps its positions. Workbooks, binary DIMACS, graph6 and sparse6 have none. */
export async function readSource(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
  wording?: Wording,
): Promise<Source> {
  const mentions = new Mentions();
  return sourceOf(await parseGraph(bytes, name, options, { mentions, wording }), mentions);
}

/** `isEdge` can leave out some of the edges that are mentioned. It gets their places among those, from 0. */
export function sourceOf(
  { draft, ...parsed }: ParsedGraph & { readonly draft: Draft },
  mentions: Mentions,
  isEdge: (edge: number) => boolean = () => true,
): Source {
  const positions = new Positions(draft.text);
  // A workbook's text is our own, and no editor shows it.
  if (parsed.format === 'xlsx') return { ...parsed, ...lookUps(new Mentions(), positions, isEdge) };
  const headerLine = draft.header === undefined ? undefined : draft.text.lineAt(draft.header);
  return { ...parsed, headerLine, ...lookUps(mentions, positions, isEdge) };
}

function lookUps(
  mentions: Mentions,
  positions: Positions,
  isEdge: (edge: number) => boolean,
): Pick<Source, 'visit' | 'mentionAt' | 'mentionsOn'> {
  const [roles, vertices] = [mentions.roles.view(), mentions.vertices.view()];
  const [starts, ends] = [mentions.starts.view(), mentions.ends.view()];
  const mention = (i: number): Mention => {
    const { line, start, end } = positions.span(starts[i], ends[i]);
    return { vertex: vertices[i], line, start, end };
  };
  function* mentionsOn(first: number, last: number): Generator<Mention> {
    const [[from], [, to]] = [positions.lineRange(first), positions.lineRange(last)];
    for (let i = 0; i < starts.length; i++)
      if (starts[i] >= from && starts[i] < to && starts[i] < ends[i]) yield mention(i);
  }
  return {
    mentionsOn,
    visit(visitor, only = () => true) {
      for (let [i, edge] = [0, 0]; i < roles.length; i += roles[i] === VERTEX ? 1 : 2) {
        if ((roles[i] !== VERTEX && !isEdge(edge++)) || !only(vertices[i])) continue;
        if (roles[i] === VERTEX) visitor.vertex?.(mention(i));
        // Two spellings of one number, such as 1 and 1.0, turn out to be a loop only when all is read.
        else if (vertices[i] === vertices[i + 1]) for (const end of [i, i + 1]) visitor.vertex?.(mention(end));
        else if (only(vertices[i + 1])) visitor.edge?.(mention(i), mention(i + 1));
      }
    },
    mentionAt(line, column) {
      for (const found of mentionsOn(line, line)) if (found.start <= column && column <= found.end) return found;
      return undefined;
    },
  };
}
