// Reads the first graph of a GML file, leaving the syntax to keyValueLists.ts.
import type { Graph } from '../../graph/graph';
import { parseNumber, quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { firstOfSeveral } from '../draft/warnings';
import { KeyValueLists } from './keyValueLists';
import { distinctLabels, NamedVertices, valueAttributes, weightAttribute } from './namedVertices';

export async function readGml(draft: Draft): Promise<Graph> {
  const lists = new KeyValueLists(draft.text);
  const starts: number[] = [];
  let graph: Graph | undefined;
  for (let key = lists.nextKey(); key !== undefined; key = lists.nextKey()) {
    if (key === 'graph' && lists.atList && starts.push(lists.keyStart) === 1) {
      draft.header = lists.keyStart;
      graph = await readGraph(draft, lists);
    } else lists.skipValue();
  }
  if (!graph) throw draft.text.refusal(0, 'the file has no "graph [ ... ]"');
  if (starts.length > 1) draft.warnings.doubt(starts[1], 'several-graphs', firstOfSeveral(starts.length));
  return graph;
}

async function readGraph(draft: Draft, lists: KeyValueLists): Promise<Graph> {
  const { text, pacer } = draft;
  const nodes = new NamedVertices(draft);
  const edgeKeys = ['source', 'target', ...valueAttributes(draft).map((name) => name.toLowerCase())];
  const nodeKeys = ['id', 'name', 'label', weightAttribute(draft).toLowerCase()];
  const labels: (string | undefined)[] = [];
  const offer = (name: string, value: string): void => nodes.offerAttribute(name, value);
  let directed = false;
  lists.enter();
  for (let key = lists.nextKey(); key !== undefined; key = lists.nextKey()) {
    const start = lists.keyStart;
    if (key === 'directed' && !lists.atList) directed = lists.readScalar().value !== '0';
    else if (key === 'node') {
      // igraph writes a name where others write a label.
      const [id, name, label = name, weight] = lists.readFields(nodeKeys, nodes.count === 0 ? offer : undefined);
      // A node that no edge refers to needs no id.
      const vertex = nodes.declare(id ?? { value: `node ${nodes.count + 1}`, start, end: start });
      labels[vertex] = label?.value;
      nodes.offerName(vertex, label?.value);
      if (label) draft.noteVertex(vertex, label.start, label.end);
      if (weight) offer(nodeKeys[3], weight.value);
      if (weight) nodes.setWeight(vertex, weight);
    } else if (key === 'edge') {
      const [source, target, weight, other] = lists.readFields(edgeKeys);
      if (!source || !target) throw text.refusal(start, `this edge has no ${source ? 'target' : 'source'}`);
      if (other && !weight) draft.valueAttribute = edgeKeys[3];
      const [u, v] = [nodes.use(source), nodes.use(target)];
      const value = weight ?? other;
      if (draft.values.keepsListed(value && parseNumber(value.value), start)) {
        draft.edge(u, source.start, source.end, v, target.start, target.end);
      }
    } else lists.skipValue();
    if (pacer.isDue(start)) await pacer.pause(start);
  }
  const [undeclared] = nodes.undeclared();
  if (undeclared) throw text.refusal(undeclared.offset, `no node has the id ${quoted(undeclared.id)}`);
  draft.directed = directed;
  return nodes.finish(distinctLabels(labels));
}
