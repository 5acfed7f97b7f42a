// Reads node-link JSON as networkx, d3, graphology, vis and Cytoscape write it.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft';
import { quoted } from '../text';
import { Json } from './json';
import { distinctLabels, NamedVertices, type Token } from './namedVertices';

/** Maps each key of a JSON object to the offset of its value. */
type Members = Map<string, number>;

interface Link {
  readonly ends: readonly [Token, Token];
  readonly areNumbers: boolean;
  readonly isArc: boolean;
}

export function readNodeLink(draft: Draft): Graph {
  return new NodeLinkReader(draft).read();
}

class NodeLinkReader {
  private readonly json: Json;
  private readonly nodes: NamedVertices;
  private hasIds = false;
  private hasNumericIds = false;
  private directed = false;

  constructor(private readonly draft: Draft) {
    this.json = new Json(draft.text);
    this.nodes = new NamedVertices(draft);
  }

  read(): Graph {
    const { json, draft, nodes } = this;
    draft.header = json.root;
    const top = this.findTop();
    const nodeList = this.list(top, 'nodes');
    const linkLists = json.isArray(json.root)
      ? [json.root]
      : ['links', 'edges'].flatMap((key) => this.list(top, key) ?? []);
    if (linkLists.length === 0) {
      throw draft.text.refusal(json.root, 'this is not a node-link graph: it has no "links" or "edges"');
    }
    const type = this.textOf(json.members(top.get('options')).get('type'));
    this.directed = this.textOf(top.get('directed')) === 'true' || type === 'directed' || type === 'mixed';
    const forEachLink = (visit: (link: Link) => void) => {
      for (const links of linkLists) json.forEach(links, (link) => visit(this.readLink(link)));
    };
    if (nodeList !== undefined) this.readNodes(nodeList);
    const byPosition = nodeList !== undefined && this.linksUsePositions(forEachLink);
    forEachLink(({ ends: [from, to], isArc }) => {
      if (!byPosition) nodes.addEdge(isArc, from, to);
      else draft.mixedEdge(isArc, Number(from.value), from.start, from.end, Number(to.value), to.start, to.end);
    });
    return nodes.finish();
  }

  /** Finds the object that holds the nodes and edges, which some tools wrap in "elements" or "graph". */
  private findTop(): Members {
    const root = this.json.members(this.json.root);
    if (root.has('links') || root.has('edges')) return root;
    return this.json.members(root.get('elements') ?? root.get('graph'));
  }

  private list(top: Members, key: string): number | undefined {
    const value = top.get(key);
    if (value === undefined || this.json.isArray(value)) return value;
    throw this.draft.text.refusal(value, `"${key}" must be an array`);
  }

  private readNodes(list: number): void {
    const { json, nodes } = this;
    const entries: { start: number; id?: Token; weight?: number }[] = [];
    json.forEach(list, (node) => {
      const members = this.fieldsOf(node);
      const id = this.idOf(node, members);
      const weight = members.get('weight') ?? json.members(members.get('attributes')).get('weight');
      this.hasIds ||= !json.isObject(node) || members.has('id') || members.has('key');
      entries.push({ start: node, id: id === undefined ? undefined : json.token(id), weight });
    });
    // d3 files may give names instead of ids. Names can repeat, and the nodes are then numbered instead.
    const areNamed = this.hasIds || distinctLabels(entries.map(({ id }) => id?.value)) !== undefined;
    for (const { start, id, weight } of entries) {
      if (areNamed && !id) throw this.draft.text.refusal(start, 'this node has no id');
      const vertex = nodes.declare(areNamed && id ? id : { value: String(nodes.count), start, end: start });
      if (weight !== undefined) nodes.setWeight(vertex, json.token(weight));
    }
    this.hasNumericIds = this.hasIds && entries.some(({ id }) => /^\d+$/.test(id?.value ?? ''));
  }

  /**
   * Whether the edges refer to nodes by their position in the list, as older d3 and networkx files do. If the nodes
   * have ids and every endpoint is one of them, the endpoints are read as ids.
   */
  private linksUsePositions(forEachLink: (visit: (link: Link) => void) => void): boolean {
    const { nodes, draft } = this;
    let notId: Token | undefined;
    let notPosition: Token | undefined;
    forEachLink(({ ends, areNumbers }) => {
      notId ??= ends.find(({ value }) => nodes.find(value) === undefined);
      notPosition ??= ends.find(({ value }) => !areNumbers || !/^\d+$/.test(value) || Number(value) >= nodes.count);
    });
    if (!notId) return !notPosition && !this.hasIds;
    if (notPosition) {
      const { start, value } = notPosition.start > notId.start ? notPosition : notId;
      throw draft.text.refusal(start, `${quoted(value)} is neither the id of a node nor a place in "nodes"`);
    }
    const message = `no node has the id ${notId.value}, so all endpoints are read as places in "nodes", from 0`;
    if (this.hasNumericIds) draft.warnings.add(notId.start, message);
    return true;
  }

  private readLink(link: number): Link {
    const { json } = this;
    const members = this.fieldsOf(link);
    const written: (number | undefined)[] = [];
    if (json.isArray(link)) json.forEach(link, (item) => written.push(item));
    else written.push(members.get('source') ?? members.get('from'), members.get('target') ?? members.get('to'));
    // A d3 simulation replaces each endpoint by the whole node object, so an endpoint may need its id looked up.
    const [from, to] = written.slice(0, 2).map((end) => (end === undefined ? end : this.idOf(end, this.fieldsOf(end))));
    if (from === undefined || to === undefined) {
      throw this.draft.text.refusal(link, `this edge has no ${from === undefined ? 'source' : 'target'}`);
    }
    // A bare array with rows of three numbers could be a matrix as well as weighted edges, so it is refused.
    if (written.length > 3 || (written.length === 3 && json.isArray(json.root) && !json.isObject(written[2] ?? link))) {
      throw this.draft.text.refusal(link, 'this array has too many items for an edge');
    }
    return {
      ends: [json.token(from), json.token(to)],
      areNumbers: !json.isString(from) && !json.isString(to),
      isArc: this.directed && this.textOf(members.get('undirected')) !== 'true',
    };
  }

  private idOf(node: number, members: Members): number | undefined {
    const id = this.json.isObject(node) ? (members.get('id') ?? members.get('key') ?? members.get('name')) : node;
    return id !== undefined && this.draft.text.peek(id, 4) === 'null' ? undefined : id;
  }

  /** Returns the members of a node or an edge, including those that Cytoscape keeps under "data". */
  private fieldsOf(value: number): Members {
    const own = this.json.members(value);
    return own.has('data') ? new Map([...this.json.members(own.get('data')), ...own]) : own;
  }

  private textOf(value: number | undefined): string | undefined {
    return value === undefined ? undefined : this.json.token(value).value;
  }
}
