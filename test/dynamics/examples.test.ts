import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COUNTEREXAMPLES } from '../../scripts/graphs/counterexamples';
import { readGraphFile } from '../../src/runtime/readGraph';
import { runSolve } from '../../src/runtime/runSolve';

async function read(name: string) {
  const { graph, warnings } = await readGraphFile(join(__dirname, '..', '..', 'examples', name));
  expect(warnings).toEqual([]);
  return graph;
}

test.each(Object.entries(COUNTEREXAMPLES))('the shipped %s counterexample is the tested one', async (name, graph) => {
  const { offsets, neighbours } = await read(`counterexample-${name}.col`);
  expect([[...offsets], [...neighbours]]).toEqual([[...graph.offsets], [...graph.neighbours]]);
});

test.each([
  ['planted.col', 10],
  ['queen.col', 6],
  ['mycielski.col', 2],
  ['hamming.clq', 8],
  ['stations.csv', 6],
  ['weighted.clq', 6],
])('%s has a clique of %i, which --method ariadne finds', async (name, size) => {
  const graph = await read(name);
  expect(await runSolve(graph, { threads: 1 })).toMatchObject({ size, status: 'optimal' });
  expect(await runSolve(graph, { method: 'ariadne', atLeast: size })).toMatchObject({ size, foundBy: 'ariadne' });
});
