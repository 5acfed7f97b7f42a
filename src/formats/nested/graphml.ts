// Reads the first graph of a GraphML file.
import type { Graph } from '../../graph/graph';
import { parseNumber } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural, type Recurring } from '../draft/warnings';
import { isNumericType, type Key, XmlGraph } from './xmlGraph';

const NESTED_GRAPHS: Recurring = {
  code: 'nested-graphs',
  say: (count) => `merged ${plural(count, 'nested graph')} into the outer one`,
};

export function readGraphml(draft: Draft): Promise<Graph> {
  return new GraphmlReader(draft).read('graphml', 'GraphML');
}

class GraphmlReader extends XmlGraph {
  /** Whether the graph that is open at each depth is directed. */
  private readonly directedAt: boolean[] = [];
  private lastKey?: Key;
  private values?: { keys: Key[]; default?: number };
  /** The depth of the node's <data> that is open. yEd keeps a label deep inside one. */
  private drawingDepth = Infinity;

  protected readElement(): void {
    const { xml, draft } = this;
    const { name, depth } = xml;
    if (depth > this.drawingDepth) {
      // What other tools store there may use the names of GraphML's own elements.
      if (name === 'NodeLabel') this.nodes.offerName(this.vertexAt[this.drawingDepth - 1], xml.content());
      return;
    }
    this.drawingDepth = Infinity;
    if (name === 'edge') this.readEdge();
    else if (name === 'data') this.readData();
    else if (name === 'node') this.startNode();
    else if (name === 'key') this.readKey();
    else if (name === 'default' && xml.parent === 'key' && this.lastKey) {
      this.lastKey.default = { start: xml.start, value: xml.content() };
    } else if (name === 'graph') {
      this.directedAt[depth] = xml.attribute('edgedefault') === 'directed';
      if (depth > 1) draft.warnings.count(xml.start, NESTED_GRAPHS);
    } else if (name === 'hyperedge') throw xml.refusal('a hyperedge has no one meaning in a simple graph');
    else if (name === 'locator') throw xml.refusal('a <locator> keeps part of the graph in another file');
  }

  private readKey(): void {
    const { xml } = this;
    const id = xml.attribute('id') ?? '';
    const domain = xml.attribute('for') ?? 'all';
    this.lastKey = {
      id,
      name: xml.attribute('attr.name') ?? id,
      isForNodes: domain === 'node' || domain === 'all',
      isForEdges: domain === 'edge' || domain === 'all',
      isNumeric: isNumericType(xml.attribute('attr.type')),
    };
    this.keys.set(id, this.lastKey);
  }

  private readEdge(): void {
    const { xml } = this;
    if (!this.values) {
      const keys = this.valueKeys();
      this.values = { keys, default: parseNumber(keys.find((key) => key.default)?.default?.value ?? '') };
    }
    const directed = xml.attribute('directed');
    const isArc = directed === undefined ? this.directedAt[xml.depth - 1] === true : /^(true|1)$/.test(directed);
    this.startEdge(isArc, this.values.default);
  }

  private readData(): void {
    const { xml, nodes } = this;
    const { parent, start, depth } = xml;
    const key = this.keys.get(xml.attribute('key'));
    if (parent === 'edge' && key && this.values?.keys.includes(key)) this.value = xml.number();
    else if (parent !== 'node') xml.skip();
    else if (key && this.isNodeWeight(key)) nodes.setWeight(this.vertexAt[depth - 1], { value: xml.content(), start });
    else if (key && /^(name|label)$/i.test(key.name)) nodes.offerName(this.vertexAt[depth - 1], xml.content());
    else this.drawingDepth = depth;
  }
}
