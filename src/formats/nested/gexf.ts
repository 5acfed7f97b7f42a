// Reads a GEXF file, the format of Gephi.
import type { Graph } from '../../graph/graph';
import { parseNumber } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural, type Recurring } from '../draft/warnings';
import { isNumericType, type Key, XmlGraph } from './xmlGraph';

const NESTED_NODES: Recurring = {
  code: 'nested-graphs',
  say: (count) => `merged ${plural(count, 'nested list')} of nodes into the outer graph`,
};
/** An edge's weight is an XML attribute of its own, or else a declared attribute of that title, or else 1. */
const WEIGHT = 'weight';

export function readGexf(draft: Draft): Promise<Graph> {
  return new GexfReader(draft).read('gexf', 'GEXF');
}

class GexfReader extends XmlGraph {
  private isDirected = false;
  /** Whether the attributes now being declared are those of nodes or of edges. Each class has its own ids. */
  private declaring?: string;
  private lastKey?: Key;
  /** The declared attribute that holds the edges' values. */
  private values?: { key?: Key; default?: number };
  /** The edge has its weight in its own element, which no declared attribute replaces. */
  private hasOwnWeight = false;
  /** The node or edge to which attribute values now belong. */
  private owner: number | 'edge' | undefined;

  protected readElement(): void {
    const { xml, draft } = this;
    const { name } = xml;
    if (name === 'edge') this.readEdge();
    else if (name === 'attvalue') this.readValue();
    else if (name === 'node') {
      this.owner = this.startNode();
      this.nodes.offerName(this.owner, xml.attribute('label'));
    } else if (name === 'attributes') this.declaring = xml.attribute('class');
    else if (name === 'attribute') this.readKey();
    else if (name === 'default' && this.lastKey) this.lastKey.default = { start: xml.start, value: xml.content() };
    else if (name === 'nodes' && xml.parent === 'node') draft.warnings.count(xml.start, NESTED_NODES);
    else if (name === 'graph') {
      this.isDirected = xml.attribute('defaultedgetype') === 'directed';
      if (xml.attribute('mode') === 'dynamic') {
        draft.warnings.doubt(
          xml.start,
          'dynamic-graph',
          'the graph changes over time; an edge at any time counts as an edge',
        );
      }
    }
  }

  private readKey(): void {
    const { xml, declaring } = this;
    const id = xml.attribute('id') ?? '';
    this.lastKey = {
      id,
      name: xml.attribute('title') ?? id,
      isForNodes: declaring === 'node',
      isForEdges: declaring === 'edge',
      isNumeric: isNumericType(xml.attribute('type')),
    };
    this.keys.set(`${declaring} ${id}`, this.lastKey);
  }

  private readEdge(): void {
    const { xml, draft } = this;
    if (!this.values) {
      const [key] = this.valueKeys([WEIGHT]);
      this.values = { key, default: parseNumber(key?.default?.value ?? '') };
    }
    const type = xml.attribute('type');
    const isWeighed = draft.valueAttribute?.toLowerCase() === WEIGHT;
    this.hasOwnWeight = isWeighed && xml.find(WEIGHT) >= 0;
    const value = this.hasOwnWeight ? this.numberIn(WEIGHT) : (this.values.default ?? (isWeighed ? 1 : undefined));
    this.startEdge(type === undefined ? this.isDirected : type === 'directed', value);
    this.owner = 'edge';
  }

  private readValue(): void {
    const { xml, owner } = this;
    // GEXF 1.0 says "id" where later versions say "for".
    const id = xml.attribute('for') ?? xml.attribute('id');
    if (owner === 'edge') {
      if (id !== undefined && id === this.values?.key?.id && !this.hasOwnWeight) this.value = this.numberIn('value');
      return;
    }
    const key = this.keys.get(`node ${id}`);
    if (owner === undefined || !key || !this.isNodeWeight(key)) return;
    this.nodes.setWeight(owner, { value: xml.attribute('value') ?? '', start: xml.start });
  }

  private numberIn(attribute: string): number | undefined {
    const { xml } = this;
    const index = xml.require(attribute);
    return this.draft.text.number(xml.starts[index], xml.ends[index]);
  }
}
