// Solves the file that the page sends, until there is a proof or the page says to stop.
// Each message that it sends back is a whole view of the answer.
import { cliquesOfSize, readGraph, solve } from 'ariadne-clique';

/** A larger graph would be drawn as a blot, so only its clique is. */
const MOST_DRAWN = { vertices: 300, edges: 3000, members: 30 };

const controller = new AbortController();
const { signal } = controller;

self.onmessage = async ({ data }) => {
  if (data === 'stop') return controller.abort();
  try {
    await answer(await readGraph(data.file, { ...data.options, signal }));
  } catch (error) {
    if (error === signal.reason) postMessage({ verdict: 'Stopped' });
    else postMessage({ verdict: 'This file cannot be solved as it is', reason: error.message, remedies: error.remedies });
  }
};

async function answer(graph) {
  const { vertexCount, edgeCount, reading, warnings } = graph;
  const about = {
    counts: { vertices: vertexCount, edges: edgeCount },
    reading: reading.description,
    warnings,
    remedies: warnings.flatMap(({ remedies = [] }) => remedies),
  };
  const onProgress = ({ best }) => postMessage({ ...about, verdict: `Best so far: ${best}`, isRunning: true });
  const { status, size, upperBound, reason, clique, names = clique } = await solve(graph, { signal, onProgress });
  // Only a proved result may be called maximum.
  const found = status === 'optimal' ? `Maximum clique: ${size}` : `Best found: ${size}. At most ${upperBound}`;
  const verdict = warnings.some(({ doubt }) => doubt) ? `${found}, but the graph may not be the one that you meant` : found;
  postMessage({ ...about, verdict, reason: reason?.description, members: names, ...(await figureOf(graph, clique, names)) });
}

async function figureOf(graph, clique, names) {
  if (clique.length === 0) return {};
  if (clique.length > MOST_DRAWN.members) return { caption: 'The clique is too large to draw.' };
  const members = new Map(clique.map((vertex, at) => [vertex, names[at]]));
  if (graph.vertexCount > MOST_DRAWN.vertices || graph.edgeCount > MOST_DRAWN.edges) {
    const edges = clique.flatMap((vertex, at) => clique.slice(0, at).map((other) => [vertex, other]));
    const caption = 'The clique alone, since the graph is too large to draw.';
    return { picture: { vertices: clique, edges, members }, caption };
  }
  const edges = [];
  // The cliques of two vertices are the edges.
  for await (const edge of cliquesOfSize(graph, 2)) edges.push(edge);
  const picture = { vertices: graph.vertices(), edges, members };
  return { picture, caption: 'The whole graph, with the clique in gold.' };
}
