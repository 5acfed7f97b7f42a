import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft';
import { quoted } from '../text';
import { firstOfSeveral } from '../warnings';
import { GmlLists } from './gmlLists';
import { distinctLabels, Nodes } from './nodes';

export function readGml(draft: Draft): Graph {
  const lists = new GmlLists(draft.text);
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

function readGraph(draft: Draft, lists: GmlLists): Graph {
  const { text } = draft;
  const nodes = new Nodes(draft);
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
      if (label) draft.vertex(vertex, label.start, label.end);
      if (weight) nodes.weigh(vertex, weight);
    } else if (key === 'edge') {
      const [source, target] = lists.readFields(['source', 'target']);
      if (!source || !target) throw text.refusal(start, `this edge has no ${source ? 'target' : 'source'}`);
      nodes.addEdge(true, source, target);
    } else return false;
    return true;
  });
  const [stranger] = nodes.undeclared();
  if (stranger) throw text.refusal(stranger.offset, `no node has the id ${quoted(stranger.id)}`);
  draft.directed = directed;
  return nodes.finish(distinctLabels(names));
}
