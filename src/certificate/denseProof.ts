// Branch and bound inside one matrix, written down step by step. The room is known from the start, so every branch
// closes, and none is searched twice.
import { classesOf } from './colourClasses';
import type { Matrix } from './matrix';
import type { Output } from './output';
import { roomAfter, type Task } from './task';

/** Branches times classes stands for the work below a node. From here on, reducing and sorting again shorten the proof. */
const LARGE_NODE = 80;

/** Proves that no clique of `matrix` weighs more than `room`, and ends that claim. */
export function proveMatrix(output: Output, matrix: Matrix, room: number): Task {
  return proveNode(output, matrix, [...matrix.ids.keys()], room);
}

function* proveNode(output: Output, matrix: Matrix, given: number[], givenRoom: number): Task {
  const { size, joined, ids, weights } = matrix;
  let [candidates, room] = [given, givenRoom];
  let colouring = classesOf(matrix, candidates, room);
  output.work += 4 * candidates.length * (colouring.classes.length + colouring.branches.length);
  if (colouring.branches.length * colouring.classes.length >= LARGE_NODE) {
    for (let before = -1; before !== candidates.length; yield) {
      before = candidates.length;
      output.work += 8 * before ** 2;
      [candidates, room] = reduce(output, matrix, candidates, room);
    }
    candidates = byPeeling(matrix, candidates);
    colouring = classesOf(matrix, candidates, room);
  }
  for (const vertex of colouring.branches.toReversed()) {
    candidates.splice(candidates.lastIndexOf(vertex), 1);
    const neighbours: number[] = [];
    for (const other of candidates) if (joined[size * vertex + other] === 1) neighbours.push(other);
    output.step('b', undefined, [vertex], ids);
    yield proveNode(output, matrix, neighbours, roomAfter(room, weights ? weights[vertex] : 1));
  }
  for (const classes of colouring.propagations) output.step('u', 1, classes, ids);
  colouring.classes.forEach((members, i) => {
    if (members.length > 0) output.step('c', colouring.slices ? colouring.slices[i] : 1, members, ids);
  });
  output.step('e');
}

/** One pass that takes the vertices joined to all others, and removes those that are too light or can be replaced. */
function reduce(output: Output, matrix: Matrix, candidates: number[], givenRoom: number): [number[], number] {
  const { size, joined, ids, weights } = matrix;
  const weightOf = (vertex: number): number => (weights ? weights[vertex] : 1);
  const left = candidates.slice();
  let room = givenRoom;
  const remove = (vertex: number): unknown => left.splice(left.indexOf(vertex), 1);
  for (const vertex of candidates.toReversed()) {
    const neighbours: number[] = [];
    const strangers: number[] = [];
    let reach = weightOf(vertex);
    for (const other of left) {
      if (joined[size * vertex + other] === 1) {
        neighbours.push(other);
        reach += weightOf(other);
      } else if (other !== vertex) strangers.push(other);
    }
    if (reach <= room) output.step('d', undefined, [vertex], ids);
    else if (strangers.length === 0) {
      room = roomAfter(room, weightOf(vertex));
      output.step('c', weightOf(vertex), [vertex], ids);
    } else {
      const substitute = strangers.find(
        (other) => weightOf(other) >= weightOf(vertex) && isJoinedToAll(matrix, other, neighbours),
      );
      if (substitute === undefined) continue;
      output.step('r', undefined, [vertex, substitute], ids);
    }
    remove(vertex);
  }
  return [left, room];
}

/** The last of the others have the fewest neighbours, so they are the likeliest to fail. */
function isJoinedToAll({ size, joined }: Matrix, vertex: number, others: readonly number[]): boolean {
  let at = others.length - 1;
  while (at >= 0 && joined[size * vertex + others[at]] === 1) at--;
  return at < 0;
}

/** Puts a vertex of least degree last, again and again. With weights, its own and its neighbours' weight count. */
function byPeeling({ size, joined, weights }: Matrix, candidates: readonly number[]): number[] {
  const order = candidates.slice();
  const reach = order.map((vertex) => {
    let sum = weights ? weights[vertex] : 1;
    for (const other of order) sum += joined[size * vertex + other] * (weights ? weights[other] : 1);
    return sum;
  });
  for (let last = order.length - 1; last > 0; last--) {
    let least = last;
    for (let at = 0; at < last; at++) if (reach[at] < reach[least]) least = at;
    const vertex = order[least];
    order[least] = order[last];
    reach[least] = reach[last];
    order[last] = vertex;
    const weight = weights ? weights[vertex] : 1;
    for (let at = 0; at < last; at++) reach[at] -= joined[size * vertex + order[at]] * weight;
  }
  return order;
}
