// Draws a graph as SVG. The clique's members stand in a ring, and the other vertices settle around them.
import { forceCollide, forceLink, forceManyBody, forceRadial, forceSimulation } from 'd3-force';

const [WIDTH, HEIGHT, MARGIN] = [720, 460, 44];
const MOST_LABELLED = 40;
const MOST_LETTERS = 20;

/** `members` maps each vertex of the clique to its name. */
export function draw({ vertices, edges, members }, caption) {
  const places = layOut(vertices, edges, [...members.keys()]);
  const kindOf = (...ends) => (ends.every((vertex) => members.has(vertex)) ? 'member' : 'other');
  const lines = edges.map(([u, v]) => {
    const [from, to] = [places.get(u), places.get(v)];
    return shape('line', { x1: from.x, y1: from.y, x2: to.x, y2: to.y, class: kindOf(u, v) });
  });
  const dots = vertices.map((vertex) => {
    const { x, y } = places.get(vertex);
    const title = shape('title', {}, members.get(vertex) ?? vertex);
    return shape('circle', { cx: x, cy: y, r: members.has(vertex) ? 7 : 4, class: kindOf(vertex) }, title);
  });
  // A result has the names of its members alone, so other vertices get a label only if their ids are their names.
  const labelsAll = vertices.length <= MOST_LABELLED && [...members].every(([id, name]) => id === name);
  const labels = (labelsAll ? vertices : [...members.keys()]).map((vertex) => {
    const { x, y } = places.get(vertex);
    const name = members.get(vertex) ?? vertex;
    const text = name.length > MOST_LETTERS ? `${name.slice(0, MOST_LETTERS / 2)}…${name.slice(1 - MOST_LETTERS / 2)}` : name;
    return shape('text', { x, y: y - 11, class: kindOf(vertex) }, text);
  });
  // What comes later is drawn on top.
  lines.sort((a, b) => a.classList.contains('member') - b.classList.contains('member'));
  const frame = { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': caption };
  return shape('svg', frame, ...lines, ...dots, ...labels);
}

/** Returns a place within the picture for each vertex. */
function layOut(vertices, edges, clique) {
  const radius = 40 + 4 * clique.length;
  const nodes = vertices.map((id) => {
    const angle = (2 * Math.PI * clique.indexOf(id)) / clique.length;
    return clique.includes(id) ? { id, fx: radius * Math.sin(angle), fy: -radius * Math.cos(angle) } : { id };
  });
  const links = forceLink(edges.map(([source, target]) => ({ source, target }))).id(({ id }) => id);
  forceSimulation(nodes)
    .force('links', links.distance(radius))
    .force('charge', forceManyBody().strength(-120))
    .force('apart', forceCollide(14))
    .force('around', forceRadial(2.2 * radius).strength(0.4))
    .stop()
    .tick(300);
  const [placeX, placeY] = [fitting(nodes.map(({ x }) => x), WIDTH, 2 * MARGIN), fitting(nodes.map(({ y }) => y), HEIGHT, MARGIN / 2)];
  return new Map(nodes.map((node) => [node.id, { x: placeX(node.x), y: placeY(node.y) }]));
}

/** Returns what stretches the values over a length, less a margin at each end. */
function fitting(values, length, margin) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return (value) => length / 2 + ((value - (least + most) / 2) / Math.max(most - least, 1)) * (length - 2 * margin);
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}
