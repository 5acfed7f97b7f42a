// Places the vertices of a node-link drawing with a force simulation.
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

export interface Point {
  x: number;
  y: number;
}

const LINK_LENGTH = 60;
const SPACING = 17;
const TICKS = 220;
const MARGIN = { x: 30, y: 18 };
const MOST_SCALE = 2;
/** A box this many times as wide as high counts as flat. */
const FLAT = 1.5;

/**
 * Places the vertices for a box `aspect` times as wide as high. The vertices of `ring` are pinned to a circle, where a
 * clique is easy to recognise. Equal input gives an equal layout.
 */
export function layOut(count: number, edges: readonly [number, number][], ring: number[], aspect: number): Point[] {
  const nodes = Array.from({ length: count }, () => ({}) as Point & { fx?: number; fy?: number });
  const radius = Math.max(LINK_LENGTH * 0.75, ring.length * 9, Math.sqrt(count) * 14);
  for (const [i, vertex] of ring.entries()) {
    const angle = (2 * Math.PI * i) / ring.length;
    Object.assign(nodes[vertex], { fx: radius * Math.sin(angle), fy: -radius * Math.cos(angle) });
  }
  const pinned = new Set(ring);
  // Left to itself, a part with no path to the ring would wrap around it.
  const attached = reachableFrom(ring, edges);
  for (const [vertex, node] of nodes.entries()) {
    if (ring.length === 0 || attached.has(vertex)) continue;
    Object.assign(node, { x: 3 * radius + 30 * Math.cos(vertex), y: 30 * Math.sin(vertex) });
  }
  const free = nodes.filter((_, vertex) => !pinned.has(vertex));
  const keepOutOfRing = (): void => {
    for (const [rank, node] of free.entries()) {
      // The vertices come in order of closeness to the ring, and a flat box has the room to show that.
      const clear = radius + 2.6 * SPACING * crowding + (aspect > FLAT ? (radius * rank) / free.length : 0);
      // In a flat box they stand to the ring's left and right, so that it gets most of the height.
      if (aspect > FLAT) node.x = Math.sign(node.x || 1) * Math.max(Math.abs(node.x), 0.6 * clear);
      const push = Math.max(1, clear / (Math.hypot(node.x, node.y) || 1));
      Object.assign(node, { x: node.x * push, y: node.y * push });
    }
  };
  // Many edges pull a graph into a knot, so they get longer and the vertices push harder.
  const crowding = Math.max(1, Math.sqrt(edges.length / count / 2.5));
  const simulation = forceSimulation(nodes)
    .force('links', forceLink(edges.map(([source, target]) => ({ source, target }))).distance(LINK_LENGTH * crowding))
    .force('charge', forceManyBody().strength(-220 * crowding))
    .force('collide', forceCollide(SPACING))
    .force('x', forceX().strength(0.09 / Math.min(2, aspect) ** 2))
    .force('y', forceY().strength(ring.length > 0 && aspect > FLAT ? 0.6 : 0.09))
    .stop();
  if (ring.length > 0) simulation.force('ring', keepOutOfRing);
  simulation.tick(TICKS);
  if (ring.length > 0) keepOutOfRing();
  return nodes.map(({ x, y }) => ({ x, y }));
}

function reachableFrom(start: readonly number[], edges: readonly [number, number][]): Set<number> {
  const reached = new Set(start);
  // A set's iterator also visits what is added on the way.
  for (const vertex of reached) for (const edge of edges) if (edge.includes(vertex)) reached.add(edge[0]).add(edge[1]);
  return reached;
}

/** Scales and centres `points` into a box. They keep their shape, unless they may be stretched to fill it. */
export function fitInto(
  points: readonly Point[],
  { width, height, mayStretch }: { width: number; height: number; mayStretch: boolean },
): Point[] {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const [across, down] = [(width - 2 * MARGIN.x) / (right - left), (height - 2 * MARGIN.y) / (bottom - top)];
  const [scaleX, scaleY] = [across, down].map((own) => Math.min(MOST_SCALE, mayStretch ? own : Math.min(across, down)));
  return points.map(({ x, y }) => ({
    x: width / 2 + (x - (left + right) / 2) * scaleX,
    y: height / 2 + (y - (top + bottom) / 2) * scaleY,
  }));
}
