// Reads the first graph of a file in Graphviz's DOT language, by recursive descent.
import type { Graph } from '../../graph/graph';
import { parseNumber } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { firstOfSeveral } from '../draft/warnings';
import { LIMITS, TOO_DEEP } from '../limits';
import { DotTokens } from './dotTokens';
import { NamedVertices, type Token, valueAttributes, weightAttribute } from './namedVertices';

/** The vertices on one side of an edge operator, each with a place where it is written. */
type Group = Map<number, Token>;

type Ends = readonly [u: number, from: Token, v: number, to: Token];

interface Scope {
  readonly depth: number;
  /** The vertices of a subgraph. The graph itself keeps none, because it cannot be the end of an edge. */
  readonly members?: Group;
  /** The default weight of new nodes, as set by `node [weight=...]`. */
  weight?: Token;
  /** The default value of edges, as set by `edge [weight=...]`. */
  value?: Token;
}

export async function readDot(draft: Draft): Promise<Graph> {
  const tokens = new DotTokens(draft.text);
  if (tokens.kind === 'end') throw draft.text.refusal(0, 'the file holds only comments');
  draft.header = tokens.token.start;
  const graph = await new DotReader(draft, tokens).read();
  const second = tokens.token.start;
  let graphs = 1;
  for (; tokens.kind !== 'end'; graphs++) skipGraph(tokens);
  if (graphs > 1) draft.warnings.doubt(second, 'several-graphs', firstOfSeveral(graphs));
  return graph;
}

/** Reads up to the opening brace. */
function readHeading(tokens: DotTokens): { isStrict: boolean; isDirected: boolean } {
  const isStrict = tokens.accept('strict');
  const isDirected = tokens.accept('digraph');
  if (!isDirected && !tokens.accept('graph')) throw tokens.unexpected('"graph" or "digraph"');
  tokens.accept('id');
  return { isStrict, isDirected };
}

function skipGraph(tokens: DotTokens): void {
  readHeading(tokens);
  tokens.expect('{');
  for (let open = 1; open > 0; tokens.accept(tokens.kind)) {
    if (tokens.kind === 'end') throw tokens.unexpected('"}"');
    if (tokens.kind === '{') open++;
    else if (tokens.kind === '}') open--;
  }
  tokens.accept(';');
}

class DotReader {
  private readonly nodes: NamedVertices;
  private readonly valueAttribute: string;
  private readonly weightAttribute: string;
  /** In a strict graph, a later statement changes an edge's value. So with a threshold the edges wait here. */
  private held?: Map<string, { readonly mentions: Ends[]; value?: Token }>;
  /** A subgraph that is opened again keeps its members. */
  private readonly subgraphs = new Map<string, Group>();

  constructor(
    private readonly draft: Draft,
    private readonly tokens: DotTokens,
  ) {
    this.nodes = new NamedVertices(draft);
    this.valueAttribute = valueAttributes(draft)[0].toLowerCase();
    this.weightAttribute = weightAttribute(draft).toLowerCase();
  }

  async read(): Promise<Graph> {
    const { draft, tokens } = this;
    const { isStrict, isDirected } = readHeading(tokens);
    draft.directed = isDirected;
    if (isStrict && draft.values.isFiltering) this.held = new Map();
    const scope: Scope = { depth: 1 };
    tokens.expect('{');
    while (this.readItem(scope)) {
      if (draft.pacer.isDue(tokens.token.start)) await draft.pacer.pause(tokens.token.start);
    }
    tokens.accept(';');
    for (const { mentions, value } of this.held?.values() ?? []) for (const ends of mentions) this.add(ends, value);
    return this.nodes.finish();
  }

  private readBlock(scope: Scope): void {
    if (scope.depth > LIMITS.depth) throw this.draft.text.refusal(this.tokens.token.start, TOO_DEEP);
    this.tokens.expect('{');
    while (this.readItem(scope));
  }

  /** Reads the next item of a block; false at its closing brace. */
  private readItem(scope: Scope): boolean {
    const { tokens } = this;
    if (tokens.accept('}')) return false;
    if (tokens.accept('node')) scope.weight = this.readAttributes().get(this.weightAttribute) ?? scope.weight;
    else if (tokens.accept('edge')) scope.value = this.readAttributes().get(this.valueAttribute) ?? scope.value;
    else if (tokens.accept('graph')) this.readAttributes();
    else if (!tokens.accept(';')) this.readStatement(scope);
    return true;
  }

  private readStatement(scope: Scope): void {
    const { tokens, draft } = this;
    const name = tokens.kind === 'id' ? tokens.expect('id') : undefined;
    if (name && tokens.accept('=')) {
      tokens.expect('id');
      return;
    }
    let from = name ? this.readNodes(name, scope) : this.readSubgraph(scope);
    const [operator, wrong] = draft.directed ? ['->', '--'] : ['--', '->'];
    const links: [Group, Group][] = [];
    while (tokens.accept(operator)) {
      const to = tokens.kind === 'id' ? this.readNodes(tokens.expect('id'), scope) : this.readSubgraph(scope);
      links.push([from, to]);
      from = to;
    }
    if (tokens.kind === wrong) throw tokens.unexpected(`"${operator}" in a ${draft.directed ? 'digraph' : 'graph'}`);
    const attributes = this.readAttributes();
    for (const link of links) this.join(...link, attributes.get(this.valueAttribute), scope.value);
    if (links.length > 0 || !name) return;
    const weight = attributes.get(this.weightAttribute);
    for (const [key, value] of attributes) this.nodes.offerAttribute(key, value?.value ?? '');
    // Graphviz's default label, \N, stands for the id.
    const label = (attributes.get('label') ?? attributes.get('name'))?.value.replace(/^\\N$/, '');
    for (const [vertex, { start, end }] of from) {
      draft.noteVertex(vertex, start, end);
      if (weight) this.nodes.setWeight(vertex, weight);
      this.nodes.offerName(vertex, label);
    }
  }

  private join(from: Group, to: Group, own: Token | undefined, usual: Token | undefined): void {
    const { draft, held } = this;
    draft.checkEdgeLimit(from.size * to.size, this.tokens.token.start);
    for (const [u, a] of from) {
      for (const [v, b] of to) {
        if (!held) {
          this.add([u, a, v, b], own ?? usual);
          continue;
        }
        const key = String(draft.directed || u < v ? [u, v] : [v, u]);
        const { mentions = [], value } = held.get(key) ?? { value: usual };
        mentions.push([u, a, v, b]);
        held.set(key, { mentions, value: own ?? value });
      }
    }
  }

  private add([u, a, v, b]: Ends, value: Token | undefined): void {
    const { values } = this.draft;
    const weighsOne = !value && this.valueAttribute === 'weight';
    if (weighsOne ? values.keepsUnweighted() : values.keepsListed(value && parseNumber(value.value), b.start)) {
      this.draft.edge(u, a.start, a.end, v, b.start, b.end);
    }
  }

  /** Reads one node, or several with commas between them. A port after a node ("a:n") is skipped. */
  private readNodes(first: Token, scope: Scope): Group {
    const { tokens, nodes } = this;
    const group: Group = new Map();
    for (let name = first; ; name = tokens.expect('id')) {
      const known = nodes.count;
      const vertex = nodes.use(name);
      if (vertex === known && scope.weight) nodes.setWeight(vertex, scope.weight);
      group.set(vertex, name);
      scope.members?.set(vertex, name);
      while (tokens.accept(':')) tokens.expect('id');
      if (!tokens.accept(',')) return group;
    }
  }

  private readSubgraph(outer: Scope): Group {
    const { tokens } = this;
    if (tokens.kind !== 'subgraph' && tokens.kind !== '{') throw tokens.unexpected('a node, a subgraph or "}"');
    const name = tokens.accept('subgraph') && tokens.kind !== '{' ? tokens.expect('id').value : undefined;
    const members: Group = (name !== undefined && this.subgraphs.get(name)) || new Map();
    if (name !== undefined) this.subgraphs.set(name, members);
    if (name === undefined || tokens.kind === '{') {
      this.readBlock({ depth: outer.depth + 1, members, weight: outer.weight, value: outer.value });
    }
    if (outer.members) for (const [vertex, place] of members) outer.members.set(vertex, place);
    // The subgraph may be opened again later in a chain, and an earlier link must not join what it gains there.
    return name === undefined ? members : new Map(members);
  }

  /** Reads any lists of attributes, and gives their values by their keys in lower case. */
  private readAttributes(): Map<string, Token | undefined> {
    const { tokens } = this;
    const attributes = new Map<string, Token | undefined>();
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const key = tokens.expect('id');
        const value = tokens.accept('=') ? tokens.expect('id') : undefined;
        attributes.set(key.value.toLowerCase(), value);
        if (!tokens.accept(',')) tokens.accept(';');
      }
    }
    return attributes;
  }
}
