// Finds the places in a file's text where a clique's edges and vertices are written.

import { Uint32List } from '../../formats/bytes/uint32List';
import type { Mention, Source } from '../../formats/source';
import { type Spans, STRIDE, WHOLE_LINE } from './spans';

/** Where a clique is written. */
export interface Marks {
  /** The clique's edges. A set without edges has the first mention of each member here instead. */
  readonly edges: Spans;
  /**
   * The places that the cursor visits when it steps through the highlights: one for each edge, even if its two ends are
   * marked separately.
   */
  readonly stops: Spans;
  /** The other mentions of its members. */
  readonly vertices: Spans;
}

export function findMarks(source: Source, members: ReadonlySet<number>): Marks {
  const [edges, stops, vertices] = [new SpanList(), new SpanList(), new SpanList()];
  const crowded = linesWithSeveralEdges(source);
  const firstMentions = new Map<number, Mention>();
  const markVertex = (mention: Mention): void => {
    if (!members.has(mention.vertex)) return;
    if (!firstMentions.has(mention.vertex) || !isWritten(firstMentions.get(mention.vertex))) {
      firstMentions.set(mention.vertex, mention);
    }
    if (isWritten(mention)) vertices.add(mention);
  };
  source.visit({
    vertex: markVertex,
    edge(from, to) {
      if (!members.has(from.vertex) || !members.has(to.vertex)) {
        markVertex(from);
        markVertex(to);
        return;
      }
      for (const end of [from, to]) {
        if (!crowded.has(end.line)) edges.add({ line: end.line, start: 0, end: WHOLE_LINE });
        else if (isWritten(end)) edges.add(end);
      }
      stops.add(crowded.has(to.line) || !isWritten(from) ? to : from);
    },
  });
  if (stops.isEmpty) {
    for (const mention of firstMentions.values()) {
      edges.add(isWritten(mention) ? mention : { line: mention.line, start: 0, end: WHOLE_LINE });
      stops.add(mention);
    }
  }
  return { edges: edges.sorted(), stops: stops.sorted(), vertices: vertices.sorted() };
}

/** Finds the lines that hold more than one edge, where marking the whole line would take in other edges. */
function linesWithSeveralEdges(source: Source): Set<number> {
  const crowded = new Set<number>();
  let [lastFrom, lastTo] = [0, 0];
  source.visit({
    edge({ line: from }, { line: to }) {
      if (from === lastFrom || from === lastTo) crowded.add(from);
      if (to === lastFrom || to === lastTo) crowded.add(to);
      lastFrom = from;
      lastTo = to;
    },
  });
  return crowded;
}

/** Whether a mention has any text. Some are only implied, such as the vertex that a METIS line belongs to. */
function isWritten(mention: Mention | undefined): boolean {
  return mention !== undefined && mention.end > mention.start;
}

class SpanList {
  private readonly numbers = new Uint32List();
  private count = 0;

  get isEmpty(): boolean {
    return this.count === 0;
  }

  add({ line, start, end }: Omit<Mention, 'vertex'>): void {
    this.numbers.push(line - 1);
    this.numbers.push(start);
    this.numbers.push(end);
    this.count++;
  }

  /** The spans in order of position, without repeats. */
  sorted(): Spans {
    const numbers = this.numbers.view();
    const compare = (a: number, b: number): number => numbers[a] - numbers[b] || numbers[a + 1] - numbers[b + 1];
    const order = Array.from({ length: this.count }, (_, i) => i * STRIDE).sort(compare);
    const distinct = order.filter((at, i) => i === 0 || compare(at, order[i - 1]) !== 0);
    const spans = new Uint32Array(distinct.length * STRIDE);
    for (let i = 0; i < spans.length; i++) spans[i] = numbers[distinct[Math.floor(i / STRIDE)] + (i % STRIDE)];
    return spans;
  }
}
