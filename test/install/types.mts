import { InputError, maximalCliques, type Result, readGraph, solve, verify } from 'ariadne-clique';

const graph = await readGraph(new URL('file:///a.csv'), { format: 'csv' });
const result: Result = await solve(graph, { signal: AbortSignal.timeout(1), onProgress: ({ best }) => best.toFixed() });
for await (const clique of maximalCliques(graph, { minSize: result.size }))
  verify(graph, clique).valid satisfies boolean;
new InputError('reason').line satisfies number | undefined;

// @ts-expect-error: there is no such method
await solve(graph, { method: 'magic' });
// @ts-expect-error: the representation is private
graph.neighbours;
