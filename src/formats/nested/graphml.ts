// Reads the first graph of a GraphML file from the elements that xml.ts reports.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft';
import { quoted } from '../text';
import { type CountedMessage, firstOfSeveral, plural } from '../warnings';
import { NamedVertices, type Token } from './namedVertices';
import { type Element, walkXml, type XmlHandler } from './xml';

const NESTED_GRAPHS: CountedMessage = (count) => `merged ${plural(count, 'nested graph')} into the outer one`;
const UNDECLARED: CountedMessage = (count) => `added ${plural(count, 'node')} that edges name but no <node> declares`;

export function readGraphml(draft: Draft): Graph {
  const reader = new GraphmlReader(draft);
  walkXml(draft.text, reader);
  return reader.finish();
}

class GraphmlReader implements XmlHandler {
  private readonly nodes: NamedVertices;
  /** Where each outermost graph starts. */
  private readonly graphs: number[] = [];
  /** The keys that hold a node's weight. networkx writes one for each type of number. */
  private readonly weightKeys = new Set<string | undefined>();
  private defaultWeight?: Token;

  constructor(private readonly draft: Draft) {
    this.nodes = new NamedVertices(draft);
  }

  open(element: Element, ancestors: readonly Element[]): ((content: string) => void) | undefined {
    const { name, start } = element;
    const parent = ancestors.at(-1);
    if (!parent) {
      if (name === 'graphml') return undefined;
      throw this.draft.text.refusal(start, `this is XML, but not GraphML: its root element is ${quoted(name)}`);
    }
    // What other tools store under <data> may use the same names.
    if (ancestors.some((ancestor) => ancestor.name === 'data')) return undefined;
    if (name === 'graph' && ancestors.length === 1) this.graphs.push(start);
    if (this.graphs.length > 1) return undefined;
    if (name === 'default' || name === 'data') return this.weightReader(element, parent);
    this.readElement(element, parent, ancestors.length);
    return undefined;
  }

  finish(): Graph {
    const { draft, nodes, graphs } = this;
    if (graphs.length === 0) throw draft.text.refusal(0, 'the file has no <graph>');
    draft.header = graphs[0];
    if (graphs.length > 1) draft.warnings.add(graphs[1], firstOfSeveral(graphs.length));
    for (const { offset } of nodes.undeclared()) draft.warnings.count(offset, UNDECLARED);
    return nodes.finish();
  }

  private readElement(element: Element, parent: Element, depth: number): void {
    const { draft, nodes } = this;
    const { name, start } = element;
    if (name === 'hyperedge') throw draft.text.refusal(start, 'a hyperedge has no one meaning in a simple graph');
    if (name === 'locator') throw draft.text.refusal(start, 'a <locator> keeps part of the graph in another file');
    if (name === 'graph' && depth > 1) draft.warnings.count(start, NESTED_GRAPHS);
    else if (name === 'key') {
      const isWeight = (attributeOf(element, 'attr.name') ?? attributeOf(element, 'id'))?.toLowerCase() === 'weight';
      if (isWeight && ['node', 'all'].includes(attributeOf(element, 'for') ?? 'all')) {
        this.weightKeys.add(attributeOf(element, 'id'));
      }
    } else if (name === 'node') {
      const vertex = nodes.declare(this.required(element, 'id'));
      if (this.defaultWeight) nodes.setWeight(vertex, this.defaultWeight);
    } else if (name === 'edge') {
      const directed = attributeOf(element, 'directed');
      const isArc =
        directed === undefined ? attributeOf(parent, 'edgedefault') === 'directed' : /^(true|1)$/.test(directed);
      nodes.addEdge(isArc, this.required(element, 'source'), this.required(element, 'target'));
    }
  }

  /** If the element holds the weight of a node or the default weight, returns the function that takes its text. */
  private weightReader(element: Element, parent: Element): ((content: string) => void) | undefined {
    const token = (value: string) => ({ value, start: element.start, end: element.start });
    if (parent.name === 'key' && this.weightKeys.has(attributeOf(parent, 'id'))) {
      return (content) => {
        this.defaultWeight = token(content);
      };
    }
    if (parent.name !== 'node' || !this.weightKeys.has(attributeOf(element, 'key'))) return undefined;
    return (content) => this.nodes.setWeight(this.nodes.use(this.required(parent, 'id')), token(content));
  }

  private required({ name, start, attributes }: Element, attribute: string): Token {
    const token = attributes.get(attribute);
    if (!token) throw this.draft.text.refusal(start, `this <${name}> has no ${attribute}`);
    return token;
  }
}

function attributeOf(element: Element, attribute: string): string | undefined {
  return element.attributes.get(attribute)?.value;
}
