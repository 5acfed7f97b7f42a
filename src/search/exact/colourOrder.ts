// Orders the candidates by a partition into large independent sets. On graphs that encode constraints, such as frb and
// gen, this order prunes far better than the order by degree.
import type { Adjacency } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { Steps } from '../steps';
import { Kernel } from './kernel';

const WORK_PER_VERTEX = 20_000;
const MOST_WORK_PER_CLASS = 5_000_000;
const MOST_RECOLOURINGS = 60;
const RECOLOURING_WORK = 6_000_000;

/**
 * Splits the vertices into independent sets by taking out the largest that a short search finds, again and again.
 * With the vertices in that order, greedy colouring finds these classes again at every node.
 */
export function* independentPartition(complement: Adjacency, order: readonly number[]): Steps<number[][]> {
  const kernel = new Kernel({ ...complement, weights: undefined });
  kernel.setStrategy({ resorts: true, keepsTies: false });
  const classes: number[][] = [];
  let rest = order;
  while (rest.length > 0) {
    const enough = classes.at(-1)?.length ?? rest.length;
    const work = Math.min(MOST_WORK_PER_CLASS, WORK_PER_VERTEX * enough);
    const isTaken = new Set(kernel.bestAmong(rest, work, enough).clique);
    classes.push(rest.filter((vertex) => isTaken.has(vertex)));
    rest = rest.filter((vertex) => !isTaken.has(vertex));
    yield;
  }
  return classes;
}

/**
 * Iterated greedy colouring (Culberson): colouring again, class after class in a new order, never needs more classes
 * and sometimes fewer.
 */
export function* withFewerClasses(complement: Adjacency, start: number[][]): Steps<number[][]> {
  const random = seededRandom(1);
  const rounds = Math.min(MOST_RECOLOURINGS, RECOLOURING_WORK / (2 * complement.edgeCount + 1));
  let classes = start;
  for (let round = 0; round < rounds; round++) {
    const keyed = classes.map((members, index) => ({ members, key: round % 2 === 0 ? -index : random() }));
    classes = firstFit(
      complement,
      keyed.sort((a, b) => a.key - b.key).flatMap(({ members }) => members),
    );
    yield;
  }
  return classes.toSorted((a, b) => b.length - a.length);
}

/** A vertex fits a class if the complement joins it to every member. */
function firstFit({ vertexCount, offsets, neighbours }: Adjacency, order: readonly number[]): number[][] {
  const classes: number[][] = [];
  // Uncoloured vertices count towards a spare class at the end.
  const classOf = new Uint32Array(vertexCount).fill(vertexCount);
  const joined = new Uint32Array(vertexCount + 1);
  for (const v of order) {
    joined.fill(0, 0, classes.length);
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) joined[classOf[neighbours[at]]]++;
    let home = 0;
    while (home < classes.length && joined[home] < classes[home].length) home++;
    if (home === classes.length) classes.push([]);
    classes[home].push(v);
    classOf[v] = home;
  }
  return classes;
}
