// Tells the two kinds of JSON graph apart, and reads the simpler: an object that lists each vertex's neighbours.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft/draft';
import { Json, NONE } from './json';
import { NamedVertices } from './namedVertices';
import { readNodeLink } from './nodeLink';

export async function readJsonGraph(draft: Draft): Promise<{ graph: Graph; kind: string }> {
  const json = new Json(draft.text);
  draft.header = json.root;
  const graph = await readNodeLink(draft, json);
  if (graph) return { graph, kind: 'node-link JSON' };
  return { graph: await readLists(draft, json), kind: 'JSON lists of neighbours' };
}

async function readLists(draft: Draft, json: Json): Promise<Graph> {
  const { text, pacer } = draft;
  const notAGraph = (offset: number): Error =>
    text.refusal(offset, 'this is not a node-link graph, with "links" or "edges", nor an object of neighbour lists');
  const nodes = new NamedVertices(draft);
  draft.allowDirection();
  const lengths = new Set<number>();
  let keys = 0;
  const listed = new Set<number>();
  for (let key = json.isObject(json.root) ? json.first(json.root) : NONE; key !== NONE; keys++) {
    const list = json.valueAfter(key);
    if (!json.isArray(list)) throw notAGraph(key);
    const head = json.token(key);
    const u = nodes.declare(head);
    let length = 0;
    for (let item = json.first(list); item !== NONE; item = json.next(item), length++) {
      if (json.isObject(item) || json.isArray(item) || json.isNull(item)) throw notAGraph(item);
      const neighbour = json.token(item);
      const v = nodes.use(neighbour);
      listed.add(v);
      draft.edge(u, head.start, head.end, v, neighbour.start, neighbour.end);
    }
    lengths.add(length);
    if (pacer.isDue(key)) await pacer.pause(key);
    key = json.next(list);
  }
  const listsAKey = keys + listed.size > nodes.count;
  // A table that is stored by column, as {"from": [...], "to": [...]}, has equally long lists that name no key.
  if (keys === 0 || (!listsAKey && lengths.size === 1 && listed.size > 0)) throw notAGraph(json.root);
  return nodes.finish();
}
