// Reads node-link JSON as networkx, d3, graphology, vis and Cytoscape write it.
import type { Graph } from '../../graph/graph';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { type Json, NONE } from './json';
import { distinctLabels, NamedVertices, type Token, valueAttributes, weightAttribute } from './namedVertices';

const TOP_KEYS = ['links', 'edges', 'nodes', 'directed', 'options'];
/** Each list starts with "data", under which Cytoscape keeps all the other keys. */
const NODE_KEYS = ['data', 'id', 'key', 'name', 'label', 'attributes'];
const LINK_KEYS = ['data', 'source', 'target', 'from', 'to', 'undirected', 'attributes'];

/** Returns undefined if the document has no list of edges. */
export async function readNodeLink(draft: Draft, json: Json): Promise<Graph | undefined> {
  // Some tools wrap the nodes and edges in "elements" or "graph".
  const [ownLinks, ownEdges, elements, graph] = json.pick(json.root, ['links', 'edges', 'elements', 'graph']);
  const top = (ownLinks ?? ownEdges) === undefined ? (elements ?? graph) : json.root;
  const [links, edges, nodes, directed, options] = json.pick(top, TOP_KEYS);
  [links, edges, nodes].forEach((list, i) => {
    if (list !== undefined && !json.isArray(list)) throw draft.text.refusal(list, `"${TOP_KEYS[i]}" must be an array`);
  });
  const flat = [json.root, elements].find((list) => list !== undefined && json.isArray(list));
  const linkLists = flat === undefined ? [links, edges].filter((list) => list !== undefined) : [flat];
  if (linkLists.length === 0) return undefined;
  const type = textOf(json, json.pick(options, ['type'])[0]);
  const isDirected =
    (directed ?? type) === undefined
      ? draft.options.mutual === true
      : textOf(json, directed) === 'true' || type === 'directed' || type === 'mixed';
  return new NodeLinkReader(draft, json, isDirected).read(
    nodes === undefined ? flatNodes(json, flat) : json.items(nodes),
    linkLists,
  );
}

/** Cytoscape.js may list nodes and edges together, each with its keys under "data". Only an edge has a source. */
function flatNodes(json: Json, list: number | undefined): number[] | undefined {
  const dataOf = (item: number): number | undefined => (item === NONE ? undefined : json.pick(item, ['data'])[0]);
  const isNode = (item: number): boolean => {
    const [id, source, target] = json.pick(dataOf(item), ['id', 'source', 'target']);
    return id !== undefined && (source ?? target) === undefined;
  };
  const nodes = list === undefined || dataOf(json.first(list)) === undefined ? [] : json.items(list).filter(isNode);
  return nodes.length > 0 ? nodes : undefined;
}

class NodeLinkReader {
  /**
   * The endpoints as they are written. Whether they are ids or places in the list of nodes shows only when all of them
   * are known, so the edges are first stored by these numbers.
   */
  private readonly endpoints: NamedVertices;
  private readonly valueKeys: string[];
  private readonly linkKeys: string[];
  /** The first endpoint that is a string, and so cannot be a place in the list. */
  private firstString?: number;
  private hasIds = false;
  private hasNumericIds = false;

  constructor(
    private readonly draft: Draft,
    private readonly json: Json,
    private readonly isDirected: boolean,
  ) {
    this.endpoints = new NamedVertices(draft);
    this.valueKeys = valueAttributes(draft);
    this.linkKeys = [...LINK_KEYS, ...this.valueKeys];
  }

  async read(nodeList: number[] | undefined, linkLists: number[]): Promise<Graph> {
    const { json, draft } = this;
    const nodes = nodeList === undefined ? undefined : this.readNodes(nodeList);
    // In a flat list, the nodes stand among the edges.
    const isFlat = nodeList?.[0] !== undefined && linkLists[0] < nodeList[0] && nodeList[0] < json.endOf(linkLists[0]);
    const areNodes = new Set(isFlat ? nodeList : []);
    const nodeMentions = draft.mentions?.vertices.length;
    for (const links of linkLists) {
      for (let link = json.first(links); link !== NONE; link = json.next(link)) {
        if (!areNodes.has(link)) this.readLink(link);
        if (draft.pacer.isDue(link)) await draft.pacer.pause(link);
      }
    }
    if (!nodes) return this.endpoints.finish();
    const vertices = this.resolveEndpoints(nodes);
    for (const stored of [
      draft.ends.subarray(0, draft.length),
      draft.mentions?.vertices.view().subarray(nodeMentions),
    ]) {
      if (stored) for (let i = 0; i < stored.length; i++) stored[i] = vertices[stored[i]];
    }
    return nodes.finish();
  }

  private readNodes(list: number[]): NamedVertices {
    const { json, draft } = this;
    const nodes = new NamedVertices(draft);
    const weightKey = weightAttribute(draft);
    const [keys, innerKeys] = [NODE_KEYS, ['name', 'label']].map((usual) => [...usual, weightKey]);
    const entries = list.map((start) => {
      const [, id, key, name, label, attributes, weight] = this.fieldsOf(start, keys);
      const [innerName, innerLabel, innerWeight] = json.pick(attributes, innerKeys);
      this.hasIds ||= !json.isObject(start) || (id ?? key) !== undefined;
      const written = json.isObject(start) ? (id ?? key ?? name) : start;
      return {
        start,
        id: written === undefined || json.isNull(written) ? undefined : json.token(written),
        name: [name, label, innerName, innerLabel].find((each) => each !== undefined && json.isString(each)),
        weight: weight ?? innerWeight,
      };
    });
    this.offerAttributes(nodes, entries[0]?.start);
    // d3 files may give names instead of ids. Names can repeat, and the nodes are then numbered instead.
    const areNamed = this.hasIds || distinctLabels(entries.map(({ id }) => id?.value)) !== undefined;
    for (const { start, id, name, weight } of entries) {
      if (areNamed && !id) throw draft.text.refusal(start, 'this node has no id');
      const vertex = nodes.declare(areNamed && id ? id : { value: String(nodes.count), start, end: start });
      nodes.offerName(vertex, textOf(json, name));
      if (weight !== undefined) nodes.setWeight(vertex, json.token(weight));
    }
    this.hasNumericIds = this.hasIds && entries.some(({ id }) => /^\d+$/.test(id?.value ?? ''));
    return nodes;
  }

  private offerAttributes(nodes: NamedVertices, node: number | undefined): void {
    const { json } = this;
    if (node === undefined || !json.isObject(node)) return;
    for (let key = json.first(node); key !== NONE; key = json.next(json.valueAfter(key))) {
      const [name, value] = [json.token(key).value, json.valueAfter(key)];
      if (name === 'data' || name === 'attributes') this.offerAttributes(nodes, value);
      else nodes.offerAttribute(name, String(json.number(value) ?? ''));
    }
  }

  private readLink(link: number): void {
    const { json, draft } = this;
    if (json.isArray(link)) {
      const [from, to, third, ...more] = json.items(link);
      // A bare array with rows of three numbers could be a matrix as well as weighted edges, so it is refused.
      if (more.length > 0 || (third !== undefined && json.isArray(json.root) && !json.isObject(third))) {
        throw draft.text.refusal(link, 'this array has too many items for an edge');
      }
      this.addEdge(
        link,
        from,
        to,
        this.isDirected,
        json.number(third) ?? this.valueAmong(json.pick(third, this.valueKeys)),
      );
      return;
    }
    const fields = this.fieldsOf(link, this.linkKeys);
    const [, source, target, from, to, undirected, attributes] = fields;
    const isArc = this.isDirected && textOf(json, undirected) !== 'true';
    const own = this.valueAmong(fields, LINK_KEYS.length);
    const value = own ?? (attributes === undefined ? own : this.valueAmong(json.pick(attributes, this.valueKeys)));
    this.addEdge(link, source ?? from, target ?? to, isArc, value);
  }

  /** The value under the first of `valueKeys` that is present. Their fields start at index `first`. */
  private valueAmong(fields: (number | undefined)[], first = 0): number | undefined {
    for (let i = first; i < fields.length; i++) {
      if (fields[i] === undefined) continue;
      this.draft.valueAttribute = this.valueKeys[i - first];
      return this.json.number(fields[i]);
    }
    return undefined;
  }

  private addEdge(
    link: number,
    source: number | undefined,
    target: number | undefined,
    isArc: boolean,
    value?: number,
  ): void {
    const { json, draft, endpoints } = this;
    const from = this.idOf(source);
    const to = this.idOf(target);
    if (from === undefined || to === undefined) {
      throw draft.text.refusal(link, `this edge has no ${from === undefined ? 'source' : 'target'}`);
    }
    const fromEnd = json.endOf(from);
    const toEnd = json.endOf(to);
    const u = endpoints.useAt(from, fromEnd, this.decode);
    const v = endpoints.useAt(to, toEnd, this.decode);
    // A highlight leaves out the quotes of a string.
    const fromQuote = json.isString(from) ? 1 : 0;
    const toQuote = json.isString(to) ? 1 : 0;
    if (fromQuote || toQuote) this.firstString ??= fromQuote ? from : to;
    if (!draft.values.keepsListed(value, link)) return;
    draft.mixedEdge(isArc, u, from + fromQuote, fromEnd - fromQuote, v, to + toQuote, toEnd - toQuote);
  }

  private readonly decode = (start: number): string => this.json.token(start).value;

  /**
   * The vertex of each endpoint. Older d3 and networkx files refer to nodes by their place in the list. If the nodes
   * have ids and every endpoint is one of them, the endpoints are read as ids.
   */
  private resolveEndpoints(nodes: NamedVertices): number[] {
    const { draft, json, firstString } = this;
    const written = this.endpoints.undeclared().map(({ id, offset }) => ({ value: id, start: offset }));
    const ids = written.map(({ value }) => nodes.find(value) ?? NONE);
    const notId = written[ids.indexOf(NONE)] as Omit<Token, 'end'> | undefined;
    const notPlace =
      written.find(({ value }) => !/^(0|[1-9]\d*)$/.test(value) || Number(value) >= nodes.count) ??
      (firstString === undefined ? undefined : json.token(firstString));
    if (!notId && (notPlace || this.hasIds)) return ids;
    if (notId && notPlace) {
      const { start, value } = notPlace.start > notId.start ? notPlace : notId;
      throw draft.text.refusal(start, `${quoted(value)} is neither the id of a node nor a place in "nodes"`);
    }
    if (notId && this.hasNumericIds) {
      const message = `no node has the id ${notId.value}, so all endpoints are read as places in "nodes", from 0`;
      draft.warnings.doubt(notId.start, 'endpoints-as-places', message);
    }
    return written.map(({ value }) => Number(value));
  }

  /** A d3 simulation replaces each endpoint by the whole node object, so an endpoint may need its id looked up. */
  private idOf(endpoint: number | undefined): number | undefined {
    let id = endpoint;
    if (id !== undefined && this.json.isObject(id)) {
      const [, own, key, name] = this.fieldsOf(id, NODE_KEYS);
      id = own ?? key ?? name;
    }
    return id === undefined || this.json.isNull(id) ? undefined : id;
  }

  private fieldsOf(object: number, keys: readonly string[]): (number | undefined)[] {
    const own = this.json.pick(object, keys);
    if (own[0] === undefined) return own;
    const data = this.json.pick(own[0], keys);
    return keys.map((_, i) => own[i] ?? data[i]);
  }
}

function textOf(json: Json, value: number | undefined): string | undefined {
  return value === undefined ? undefined : json.token(value).value;
}
