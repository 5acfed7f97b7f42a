// Uses each part of the installed package that is a file of its own: the parsers, HiGHS, and the search's helper thread.
import assert from 'node:assert/strict';
import { graphFromEdges, maximalCliques, readGraph, solve } from 'ariadne-clique';

const FILES = {
  'a.csv': 'source,target\n"a, b",c\n',
  'a.dot': 'graph { "a, b" -- c }',
  'a.graphml': '<graphml><graph><node id="a, b"/><node id="c"/><edge source="a, b" target="c"/></graph></graphml>',
};
for (const [name, text] of Object.entries(FILES)) {
  const graph = await readGraph(Buffer.from(text), { name });
  assert.deepEqual((await maximalCliques(graph).next()).value, ['a, b', 'c']);
  assert.equal((await solve(graph, { method: 'paper' })).method, 'paper');
}

assert.equal((await solve(await readGraph('late.xlsx'))).size, 3);
const conflicts = await solve(await readGraph('late.col'), { weighted: true, threads: 1 });
assert.match(conflicts.reason.description, /HiGHS/);

let state = 1;
const random = () => {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
};
const edges = [];
for (let u = 0; u < 500; u++) for (let v = 0; v < u; v++) if (random() < 0.9) edges.push([u, v]);
const controller = new AbortController();
let helpers = 0;
process.on('worker', (worker) => {
  worker.once('error', assert.ifError).once('online', () => {
    helpers++;
    setTimeout(() => controller.abort(), 1000);
  });
});
const options = { method: 'exact', threads: 2, timeLimit: 60, signal: controller.signal };
const { stoppedBy, notes } = await solve(graphFromEdges(edges), options);
assert.deepEqual({ helpers, stoppedBy, notes }, { helpers: 1, stoppedBy: 'cancelled', notes: undefined });
