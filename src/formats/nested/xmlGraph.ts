// What GraphML and GEXF share: nodes and edges as elements, whose further attributes are declared beforehand.
import type { Graph } from '../../graph/graph';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { chooseValues } from '../draft/edgeValues';
import { firstOfSeveral, plural, type Recurring } from '../draft/warnings';
import { listed } from '../reading';
import { NamedVertices, weightAttribute } from './namedVertices';
import { Xml } from './xml';

const UNDECLARED: Recurring = {
  code: 'undeclared-nodes',
  say: (count) => `added ${plural(count, 'node')} that edges name but no <node> declares`,
};

/** The declaration of an attribute, by which the elements then refer to it. */
export interface Key {
  readonly id: string;
  readonly name: string;
  readonly isForNodes: boolean;
  readonly isForEdges: boolean;
  readonly isNumeric: boolean;
  default?: { readonly value: string; readonly start: number };
}

/** A subclass reads each element. An edge is held back until the next one starts, since its value lies inside it. */
export abstract class XmlGraph {
  protected readonly xml: Xml;
  protected readonly nodes: NamedVertices;
  protected readonly keys = new Map<string | undefined, Key>();
  /** The vertex of the node that is open at each depth. */
  protected readonly vertexAt: number[] = [];
  /** The value of the edge that is held back. */
  protected value?: number;
  /** Where each outermost graph starts. */
  private readonly graphs: number[] = [];
  private edge?: Parameters<Draft['mixedEdge']>;

  constructor(protected readonly draft: Draft) {
    this.xml = new Xml(draft.text);
    this.nodes = new NamedVertices(draft);
  }

  protected abstract readElement(): void;

  async read(root: string, title: string): Promise<Graph> {
    const { xml, draft, nodes, graphs } = this;
    if (xml.advance() && xml.name !== root) {
      throw xml.refusal(`this is XML, but not ${title}: its root element is ${quoted(xml.name)}`);
    }
    while (xml.advance()) {
      if (xml.depth === 1 && xml.name === 'graph' && graphs.push(xml.start) > 1) xml.skip();
      else this.readElement();
      if (draft.pacer.isDue(xml.start)) await draft.pacer.pause(xml.start);
    }
    this.addHeldEdge();
    if (graphs.length === 0) throw draft.text.refusal(0, 'the file has no <graph>');
    draft.header = graphs[0];
    if (graphs.length > 1) draft.warnings.doubt(graphs[1], 'several-graphs', firstOfSeveral(graphs.length));
    for (const { offset } of nodes.undeclared()) draft.warnings.count(offset, UNDECLARED);
    for (const { name, isForNodes, isNumeric } of this.keys.values()) {
      if (isForNodes && isNumeric) draft.nodeAttributes?.add(name);
    }
    return nodes.finish();
  }

  protected isNodeWeight({ name, isForNodes }: Key): boolean {
    return isForNodes && name.toLowerCase() === weightAttribute(this.draft).toLowerCase();
  }

  protected startNode(): number {
    const { xml, nodes } = this;
    const id = xml.require('id');
    const [start, end] = [xml.starts[id], xml.ends[id]];
    const vertex = nodes.useAt(start, end, xml.valueAt);
    nodes.markDeclared(vertex, start, end);
    this.vertexAt[xml.depth] = vertex;
    for (const key of this.keys.values()) {
      if (key.default && this.isNodeWeight(key)) nodes.setWeight(vertex, key.default);
    }
    return vertex;
  }

  protected startEdge(isArc: boolean, value: number | undefined): void {
    const { xml, nodes } = this;
    const { starts, ends, valueAt } = xml;
    this.addHeldEdge();
    const from = xml.require('source');
    const to = xml.require('target');
    const u = nodes.useAt(starts[from], ends[from], valueAt);
    const v = nodes.useAt(starts[to], ends[to], valueAt);
    this.edge = [isArc, u, starts[from], ends[from], v, starts[to], ends[to]];
    this.value = value;
  }

  /**
   * Chooses the attribute that holds the edges' values: the one that the user names, or "weight", or the only numeric
   * one. Returns its keys, of which networkx writes one for each type of number.
   */
  protected valueKeys(builtIn: readonly string[] = []): Key[] {
    const { draft, xml } = this;
    const keys = [...this.keys.values()].filter(({ isForEdges }) => isForEdges);
    const numeric = new Set([...builtIn, ...keys.filter(({ isNumeric }) => isNumeric).map(({ name }) => name)]);
    const wanted = String(draft.options.valueColumn ?? 'weight');
    const isWanted = (each: string): boolean => each.toLowerCase() === wanted.toLowerCase();
    const named = [...keys.map((key) => key.name), ...builtIn].find(isWanted);
    const name = named ?? (numeric.size === 1 && draft.options.valueColumn === undefined ? [...numeric][0] : undefined);
    if (name !== undefined && name !== named && draft.values.isFiltering) draft.values.doubtGuess(xml.start, name);
    if (name === undefined && draft.values.isFiltering && numeric.size > 0) {
      const choices = listed([...numeric].map(quoted));
      throw draft.text.refusal(
        xml.start,
        `the edges have no ${quoted(wanted)}, but they have ${choices}`,
        chooseValues(),
      );
    }
    draft.valueAttribute = name ?? wanted;
    return keys.filter((key) => key.name === name);
  }

  private addHeldEdge(): void {
    const { draft, edge } = this;
    if (edge && draft.values.keepsListed(this.value, edge[2])) draft.mixedEdge(...edge);
  }
}

export function isNumericType(type: string | undefined): boolean {
  return /^(int|integer|long|short|byte|float|double|bigdecimal|biginteger)$/i.test(type ?? '');
}
