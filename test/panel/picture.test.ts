import { describe, expect, it } from 'vitest';
import { graphOf, randomGraph } from '../../scripts/graphs/generators';
import { buildPicture } from '../../src/extension/panel/data/picture';
import { degree, hasEdge } from '../../src/graph/graph';
import { areJoined } from '../../webview/graph/scene';
import { completeEdges } from './runs';

const labelsUpTo = (count: number) => Array.from({ length: count }, (_, v) => String(v));

describe('the picture of a graph', () => {
  it.each([
    ['small', randomGraph(30, 0.4, 1), 'nodes', 30],
    ['dense', randomGraph(120, 0.7, 2), 'nodes', 33],
    ['dense, complemented', randomGraph(120, 0.7, 2), 'matrix', 120],
    ['large, complemented', randomGraph(400, 0.5, 3), 'matrix', 200],
    ['large and sparse', randomGraph(900, 0.01, 4), 'nodes', 33],
    ['empty', graphOf(0, []), 'nodes', 0],
  ])('of a %s one has the edges and degrees of the input', (name, graph, kind, count) => {
    const complement = name.endsWith('complemented');
    const picture = buildPicture(graph, { clique: graph.vertexCount > 0 ? ['7'] : [], complement });
    const vertices = picture.labels.map(Number);
    expect([picture.kind, new Set(vertices).size, vertices.length]).toEqual([kind, count, count]);
    expect(picture.degrees).toEqual(vertices.map((v) => degree(graph, v)));
    const drawn = vertices.map((_, i) => vertices.map((_, j) => areJoined(picture, i, j)));
    expect(drawn).toEqual(vertices.map((u) => vertices.map((v) => hasEdge(graph, u, v))));
  });

  it('lists the clique, then the nearest misses, and makes room for vertices that carried weight', () => {
    const nearMisses = [
      [900, 0],
      [900, 1],
      [900, 2],
      [800, 3],
    ];
    const graph = graphOf(100_000, [...completeEdges(4), ...nearMisses]);
    const mass = { vertices: ['77777', '2', 'unknown'], shares: [0.5, 0.3, 0.2] };
    const recording = { attempts: [{ number: 1, steps: [{ rounded: 1, mass }] }] };
    const { labels } = buildPicture(graph, { clique: labelsUpTo(4), recording });
    expect(labels.slice(0, 6)).toEqual(['0', '1', '2', '3', '900', '800']);
    expect(labels).toContain('77777');
    expect(labels).toHaveLength(4 + 32);
  });

  it('shows a 500-member clique whole, with outsiders beside it', () => {
    const { kind, labels } = buildPicture(graphOf(5000, completeEdges(500)), { clique: labelsUpTo(500) });
    expect([kind, labels.slice(0, 500), labels.length]).toEqual(['matrix', labelsUpTo(500), 640]);
  });

  it('stays bounded for a huge independent set, whose nearest misses have fewest edges to it', () => {
    const edges = [0, 1, 2, 3].map((v) => [v, v < 3 ? 50_000 : 50_001]);
    const { labels } = buildPicture(graphOf(50_002, edges), { clique: labelsUpTo(50_000), complement: true });
    expect([labels.length, ...labels.slice(-2)]).toEqual([640, '50001', '50000']);
  });
});
