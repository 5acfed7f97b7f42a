// Solves the file that the page sends, until there is a proof or the page says to stop.
import { readGraph, solve } from 'ariadne-clique';

const controller = new AbortController();
const { signal } = controller;

self.onmessage = async ({ data }) => {
  if (data === 'stop') return controller.abort();
  try {
    const graph = await readGraph(data);
    const reading = [graph.reading.description, ...graph.warnings.map(({ message }) => `Warning: ${message}.`)].join(' ');
    const onProgress = ({ best }) => postMessage({ verdict: `Best so far: ${best}`, reading, isRunning: true });
    const { status, size, upperBound, clique, names = clique } = await solve(graph, { signal, onProgress });
    const verdict = status === 'optimal' ? `Maximum clique: ${size}` : `Best found: ${size}. At most ${upperBound}`;
    postMessage({ verdict, members: names.join(', '), reading });
  } catch (error) {
    postMessage({ verdict: error.message });
  }
};
