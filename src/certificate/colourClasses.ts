// Spends a node's room on colour classes, so that as few candidates as possible need a branch. Re-colouring (Tomita and
// others, 2010) and unit propagation over the classes (Li and Quan, 2010) then account for some of those that are left.
import type { Matrix } from './matrix';
import { BETWEEN_CLASSES } from './output';

export interface ColourClasses {
  /** The candidates that no class accounts for, in their given order. */
  readonly branches: readonly number[];
  readonly classes: readonly (readonly number[])[];
  /** The slice of each class. Without weights every slice is 1. */
  readonly slices?: readonly number[];
  /** The classes of each propagation, end to end. They are no longer among `classes`. */
  readonly propagations: readonly (readonly number[])[];
}

const [NONE, SEVERAL] = [-1, -2];

export function classesOf(matrix: Matrix, candidates: readonly number[], room: number): ColourClasses {
  if (matrix.weights) return classesBySlices(matrix, matrix.weights, candidates, room);
  const classes: number[][] = [];
  const uncoloured: number[] = [];
  for (const vertex of candidates) {
    const home = firstFree(matrix, classes, vertex);
    if (home) home.push(vertex);
    else if (classes.length < room) classes.push([vertex]);
    else if (!recolour(matrix, classes, vertex)) uncoloured.push(vertex);
  }
  const branches: number[] = [];
  const propagations: number[][] = [];
  for (const vertex of uncoloured) {
    const propagation = propagate(matrix, classes, vertex);
    if (propagation) propagations.push(propagation);
    else branches.push(vertex);
  }
  return { branches, classes, propagations };
}

/** Each class takes as much weight from its members as the lightest of them has left. */
function classesBySlices(
  matrix: Matrix,
  weights: readonly number[],
  candidates: readonly number[],
  room: number,
): ColourClasses {
  const left = weights.slice();
  const classes: number[][] = [];
  const slices: number[] = [];
  let rest = candidates;
  for (let roomLeft = room; roomLeft > 0 && rest.length > 0; ) {
    const members: number[] = [];
    for (const vertex of rest) if (onlyNeighbour(matrix, members, vertex) === NONE) members.push(vertex);
    const slice = members.reduce((least, vertex) => Math.min(least, left[vertex]), roomLeft);
    for (const vertex of members) left[vertex] -= slice;
    roomLeft -= slice;
    classes.push(members);
    slices.push(slice);
    rest = rest.filter((vertex) => left[vertex] > 0);
  }
  // The branches are gone by the time that the classes are written.
  const paid = classes.map((members) => members.filter((vertex) => left[vertex] === 0));
  return { branches: rest, classes: paid, slices, propagations: [] };
}

function firstFree(
  { size, joined }: Matrix,
  classes: readonly number[][],
  vertex: number,
  except?: number[],
): number[] | undefined {
  const row = size * vertex;
  for (const members of classes) {
    let at = 0;
    while (at < members.length && joined[row + members[at]] === 0) at++;
    if (at === members.length && members !== except) return members;
  }
  return undefined;
}

/** The member that is joined to `vertex`, or else `NONE` or `SEVERAL`. */
function onlyNeighbour({ size, joined }: Matrix, members: readonly number[], vertex: number): number {
  let found = NONE;
  for (const member of members) {
    if (joined[size * vertex + member] === 0) continue;
    if (found !== NONE) return SEVERAL;
    found = member;
  }
  return found;
}

/** Makes a place for `vertex` by moving its only neighbour in some class to another. */
function recolour(matrix: Matrix, classes: readonly number[][], vertex: number): boolean {
  for (const members of classes) {
    const neighbour = onlyNeighbour(matrix, members, vertex);
    const home = neighbour < 0 ? undefined : firstFree(matrix, classes, neighbour, members);
    if (!home) continue;
    home.push(neighbour);
    members[members.indexOf(neighbour)] = vertex;
    return true;
  }
  return false;
}

/**
 * Supposes that a clique holds `vertex` and meets every class. If that empties a class, this takes the classes that
 * were to blame out of `classes`, and returns them in the order of the propagation.
 */
function propagate(matrix: Matrix, classes: number[][], vertex: number): number[] | undefined {
  const { size, joined } = matrix;
  const forced = [vertex];
  const sources = [[vertex]];
  const open = classes.slice();
  for (let at = 0, idle = 0; idle < open.length; ) {
    if (at >= open.length) at = 0;
    const members = open[at];
    let survivor = NONE;
    for (let i = 0; i < members.length && survivor !== SEVERAL; i++) {
      let passed = 0;
      while (passed < forced.length && joined[size * forced[passed] + members[i]] === 1) passed++;
      if (passed === forced.length) survivor = survivor === NONE ? members[i] : SEVERAL;
    }
    if (survivor === SEVERAL) {
      at++;
      idle++;
      continue;
    }
    sources.push(members);
    if (survivor === NONE) return takeBlamed(matrix, classes, forced, sources);
    forced.push(survivor);
    open[at] = open[open.length - 1];
    open.pop();
    idle = 0;
  }
  return undefined;
}

/** `sources[i]` forced `forced[i]`, and the last source is empty. A class is blamed for each vertex that it ruled out. */
function takeBlamed({ size, joined }: Matrix, classes: number[][], forced: number[], sources: number[][]): number[] {
  const isBlamed = sources.map((_, i) => i === forced.length);
  for (let i = forced.length; i > 0; i--) {
    if (!isBlamed[i]) continue;
    classes.splice(classes.indexOf(sources[i]), 1);
    for (const member of sources[i]) {
      if (member !== forced[i]) isBlamed[forced.findIndex((vertex) => joined[size * vertex + member] === 0)] = true;
    }
  }
  const listed = [forced[0]];
  for (let i = 1; i < sources.length; i++) if (isBlamed[i]) listed.push(BETWEEN_CLASSES, ...sources[i]);
  return listed;
}
