// Reads the first graph of a GML file, leaving the syntax to keyValueLists.ts.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft';
import { quoted } from '../text';
import { firstOfSeveral } from '../warnings';
import { KeyValueLists } from './keyValueLists';
import { distinctLabels, NamedVertices } from './namedVertices';

export function readGml(draft: Draft): Graph {
  const lists = new KeyValueLists(draft.text);
  const starts: number[] = [];
  let graph: Graph | undefined;
  lists.readFile((key, start) => {
    if (key !== 'graph' || !lists.atList) return false;
    if (starts.push(start) > 1) return false;
    draft.header = start;
    graph = readGraph(draft, lists);
    return true;
  });
  if (!graph) throw draft.text.refusal(0, 'the file has no "graph [ ... ]"');
  if (starts.length > 1) draft.warnings.add(starts[1], firstOfSeveral(starts.length));
  return graph;
}

function readGraph(draft: Draft, lists: KeyValueLists): Graph {
  const { text } = draft;
  const nodes = new NamedVertices(draft);
  const names: (string | undefined)[] = [];
  let directed = false;
  lists.readList((key, start) => {
    if (key === 'directed' && !lists.atList) directed = lists.readScalar().value !== '0';
    else if (key === 'node') {
      // igraph writes a name where others write a label.
      const [id, weight, name, label = name] = lists.readFields(['id', 'weight', 'name', 'label']);
      if (!id) throw text.refusal(start, 'this node has no id');
      const vertex = nodes.declare(id);
      names[vertex] = label?.value;
      if (label) draft.noteVertex(vertex, label.start, label.end);
      if (weight) nodes.setWeight(vertex, weight);
    } else if (key === 'edge') {
      const [source, target] = lists.readFields(['source', 'target']);
      if (!source || !target) throw text.refusal(start, `this edge has no ${source ? 'target' : 'source'}`);
      // The "directed" key may come after the edges, so each is stored as written and the draft is told below.
      nodes.addEdge(true, source, target);
    } else return false;
    return true;
  });
  const [undeclared] = nodes.undeclared();
  if (undeclared) throw text.refusal(undeclared.offset, `no node has the id ${quoted(undeclared.id)}`);
  draft.directed = directed;
  return nodes.finish(distinctLabels(names));
}
