// Picks the part of a graph that the panel draws: the clique, and the vertices that come closest to joining it.
import { degree, type Graph, hasEdge, neighboursOf } from '../../../graph/graph';
import { labelOf, nameOf, vertexFinder } from '../../../graph/labels';
import { partsOf } from '../../../partition/parts';
import {
  bestAttempt,
  heaviestVertices,
  MOST_LISTED,
  MOST_NODES,
  type Picture,
  type Recording,
} from '../../../protocol';
import type { Parts } from '../../../search/colouring/dsatur';

/** A node-link drawing can be read up to about these sizes. */
const MOST_LINKS = 1200;
const MOST_DRAWN_MEMBERS = 60;
const DRAWN_OUTSIDERS = 32;
/** So many further points are drawn as specks, in a square of this side. */
const MOST_SPECKS = 4000;
const MAP_SIDE = 100_000;
const MATRIX_SIDE = 200;
const LARGEST_MATRIX_SIDE = 640;

export interface PictureRequest {
  readonly clique: readonly string[];
  /** `clique` is an independent set. The picture still shows the input's own edges. */
  readonly complement?: boolean;
  /** If not all vertices fit, some room goes to those that had most weight in the best of these attempts. */
  readonly recording?: Pick<Recording, 'attempts'>;
  /** Each vertex's colour, or else the labels in each part of a partition. */
  readonly colours?: readonly number[];
  readonly parts?: Labelled;
}

type Labelled = readonly (readonly string[])[];

export function numberedParts(graph: Graph, parts: Labelled): Parts {
  const find = vertexFinder(graph);
  const members = parts.map((part) => part.flatMap((label) => find(label) ?? []));
  return partsOf(members, graph.vertexCount);
}

/** Chooses what to draw of a graph, and how. Takes linear time, so call it in a worker. */
export function buildPicture(
  graph: Graph,
  { clique, complement = false, recording, parts, ...request }: PictureRequest,
): Picture {
  const colours = parts ? numberedParts(graph, parts).partOf : request.colours;
  const find = vertexFinder(graph);
  const attempts = recording?.attempts ?? [];
  const best = bestAttempt(attempts);
  const members = clique.flatMap((label) => find(label) ?? []);
  const { kind, room } = chooseDrawing(graph, members.length, complement);
  const closeness = closenessTo(graph, members, complement);

  // A clique too large to show whole still leaves a margin of outsiders to compare it with.
  const margin = Math.min(graph.vertexCount - members.length, Math.floor(room / 5));
  const shownMembers = members.slice(0, room - margin);
  const isMember = new Set(members);
  const vacancies = room - shownMembers.length;
  const outsiders = new Set(
    (best ? heaviestVertices(best) : [])
      .flatMap((label) => find(label) ?? [])
      .filter((vertex) => !isMember.has(vertex))
      .slice(0, Math.floor(vacancies / 2)),
  );
  for (const vertex of closest(closeness, room + outsiders.size, isMember)) {
    if (outsiders.size < vacancies) outsiders.add(vertex);
  }
  const shown = [...shownMembers, ...[...outsiders].sort((a, b) => closeness[b] - closeness[a] || a - b)];
  const named = (): number[] => [
    ...new Set([
      ...shown,
      ...members.slice(0, MOST_LISTED),
      ...attempts.flatMap(heaviestVertices).flatMap((label) => find(label) ?? []),
    ]),
  ];
  return {
    ...(graph.names && { names: named().map((vertex) => [labelOf(graph, vertex), nameOf(graph, vertex)]) }),
    kind,
    vertexCount: graph.vertexCount,
    labels: shown.map((vertex) => labelOf(graph, vertex)),
    degrees: shown.map((vertex) => degree(graph, vertex)),
    ...(colours && { colours: shown.map((vertex) => colours[vertex]) }),
    ...(graph.positions && placesOf(graph.positions, shown, isMember)),
    rows: shown.map((vertex) => adjacencyRow(graph, vertex, shown)),
  };
}

/** A vertex that only a table of weights names has no place, and stands in the corner. */
function placesOf(
  positions: Float64Array,
  shown: readonly number[],
  members: ReadonlySet<number>,
): Pick<Picture, 'places' | 'backdrop'> {
  const count = positions.length / 2;
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    positions.reduce(
      (range, each, at) =>
        at % 2 === axis && (each < range[0] || each > range[1])
          ? [Math.min(range[0], each), Math.max(range[1], each)]
          : range,
      [Infinity, -Infinity],
    ),
  );
  const scale = MAP_SIDE / (Math.max(right - left, top - bottom) || 1);
  const placeOf = (vertex: number): [number, number] =>
    vertex < count
      ? [Math.round((positions[2 * vertex] - left) * scale), Math.round((top - positions[2 * vertex + 1]) * scale)]
      : [0, 0];
  const specks = Math.min(count, MOST_SPECKS);
  const isShown = new Set(shown);
  const rest = Array.from({ length: specks }, (_, at) => Math.floor((at * count) / specks)).filter(
    (vertex) => !isShown.has(vertex),
  );
  return {
    places: shown.map(placeOf),
    backdrop: rest.map((vertex) => [...placeOf(vertex), Number(members.has(vertex))]),
  };
}

function chooseDrawing(graph: Graph, size: number, complement: boolean): { kind: Picture['kind']; room: number } {
  const { vertexCount, edgeCount } = graph;
  if (graph.positions) return { kind: 'nodes', room: Math.min(vertexCount, MOST_NODES) };
  if (vertexCount <= MOST_NODES && edgeCount <= MOST_LINKS) return { kind: 'nodes', room: vertexCount };
  if (!complement && size <= MOST_DRAWN_MEMBERS) {
    return { kind: 'nodes', room: Math.min(vertexCount, size + DRAWN_OUTSIDERS) };
  }
  const side = Math.min(LARGEST_MATRIX_SIDE, Math.max(MATRIX_SIDE, Math.ceil(size * 1.5)));
  return { kind: 'matrix', room: Math.min(vertexCount, side) };
}

/**
 * Scores each vertex by the number of members that it is joined to, with a fraction for its degree to break ties. For
 * an independent set the scores are negated, since there fewer edges are better.
 */
function closenessTo(graph: Graph, members: readonly number[], complement: boolean): Float64Array {
  const sign = complement ? -1 : 1;
  const closeness = new Float64Array(graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++) closeness[v] = (sign * degree(graph, v)) / graph.vertexCount;
  for (const member of members) for (const v of neighboursOf(graph, member)) closeness[v] += sign;
  return closeness;
}

/** The `count` vertices of highest closeness, best first, without sorting them all. */
function closest(closeness: Float64Array, count: number, excluded: ReadonlySet<number>): number[] {
  const best = (vertices: number[]): number[] => vertices.sort((a, b) => closeness[b] - closeness[a]).slice(0, count);
  let kept: number[] = [];
  let floor = Number.NEGATIVE_INFINITY;
  for (let v = 0; v < closeness.length; v++) {
    if (closeness[v] <= floor || excluded.has(v)) continue;
    if (kept.push(v) < 2 * count) continue;
    kept = best(kept);
    floor = closeness[kept[count - 1]];
  }
  return best(kept);
}

function adjacencyRow(graph: Graph, vertex: number, shown: readonly number[]): string {
  const digits = new Uint8Array(Math.ceil(shown.length / 4));
  for (const [j, other] of shown.entries()) if (hasEdge(graph, vertex, other)) digits[j >> 2] |= 1 << (j & 3);
  return Array.from(digits, (digit) => digit.toString(16)).join('');
}
