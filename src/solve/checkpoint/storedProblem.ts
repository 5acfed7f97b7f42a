// A checkpoint stores its problem as the difference from the input, whatever rules have made that difference. So the
// rules can change without a new format.
import { platform } from '#platform';
import { InputError } from '../../base/inputError';
import { buildAdjacencyInPlace } from '../../graph/build';
import type { Adjacency } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { ascends, SubgraphCutter } from '../../graph/subgraph';
import { complemented, type Problem } from '../problem';
import type { StoredProblem } from './schema';

export function storeProblem(input: Adjacency, problem: Problem): StoredProblem {
  const { reduced, origins, lifting, offset, isReduced } = problem;
  const plain = origins ? new SubgraphCutter(input).among(origins) : input;
  const isReweighted = reduced.weights?.some((weight, v) => weight !== plain.weights?.[v]);
  return {
    ...(origins &&
      (ascends(origins)
        ? { gaps: pack(origins.map((vertex, i) => vertex - (origins[i - 1] ?? -1) - 1)) }
        : { origins: pack(origins) })),
    toggled: pack(reduced === plain ? [] : edgesOfJustOne(plain, reduced)),
    ...(isReweighted && reduced.weights && { weights: Array.from(reduced.weights) }),
    lifting: pack(lifting),
    offset,
    isReduced,
    isComplemented: problem.graph !== reduced,
  };
}

/** The caller compares the graph with its digest. This only makes sure that no number is out of range. */
export function* rebuildProblem(input: Adjacency, stored: StoredProblem, isIndependent: boolean): Steps<Problem> {
  const require = (condition: boolean): void => {
    if (!condition) throw new InputError('the checkpoint is damaged: its reduction does not fit the graph');
  };
  let last = -1;
  const listed = stored.origins === undefined ? undefined : unpack(stored.origins);
  const vertices = stored.gaps === undefined ? listed : unpack(stored.gaps).map((gap) => (last += gap + 1));
  const [toggled, lifting] = [unpack(stored.toggled), unpack(stored.lifting)];
  const size = vertices?.length ?? input.vertexCount;
  require((vertices ?? []).every((vertex) => vertex < input.vertexCount));
  require((stored.weights?.length ?? size) === size);
  require(toggled.length % 2 === 0 && toggled.every((vertex) => vertex < size));
  let at = lifting.length;
  while (at > 0) at -= lifting[at - 1] + 2;
  require(at === 0 && lifting.every((entry) => entry < input.vertexCount));

  const origins = vertices && Uint32Array.from(vertices);
  let reduced = origins ? yield* new SubgraphCutter(input).amongInSteps(origins) : input;
  if (toggled.length > 0) {
    const ends = edgesOfJustOne(reduced, buildAdjacencyInPlace(size, Uint32Array.from(toggled)));
    yield 10 * ends.length;
    reduced = { ...buildAdjacencyInPlace(size, Uint32Array.from(ends)), weights: reduced.weights };
  }
  if (stored.weights) reduced = { ...reduced, weights: Float64Array.from(stored.weights) };
  const { offset, isReduced } = stored;
  const reduction = { reduced, origins, lifting: Uint32Array.from(lifting), offset };
  const problem = { ...reduction, graph: reduced, isReduced, isUncomplemented: isIndependent };
  return stored.isComplemented ? yield* complemented(problem) : problem;
}

/** The two ends of each edge that only one of two graphs on the same vertices has. */
function edgesOfJustOne(first: Adjacency, second: Adjacency): number[] {
  const ends: number[] = [];
  for (let v = 0; v < first.vertexCount; v++) {
    for (let i = first.offsets[v], j = second.offsets[v]; ; ) {
      const a = i < first.offsets[v + 1] ? first.neighbours[i] : v;
      const b = j < second.offsets[v + 1] ? second.neighbours[j] : v;
      if (Math.min(a, b) >= v) break;
      if (a !== b) ends.push(Math.min(a, b), v);
      if (a <= b) i++;
      if (b <= a) j++;
    }
  }
  return ends;
}

/** Whole numbers in LEB128, seven bits to a byte, and those in base64. There may be millions, saved again and again. */
function pack(numbers: ArrayLike<number>): string {
  const bytes = new Uint8Array(5 * numbers.length);
  let length = 0;
  for (let i = 0; i < numbers.length; i++) {
    let rest = numbers[i];
    for (; rest >= 0x80; rest >>>= 7) bytes[length++] = (rest & 0x7f) | 0x80;
    bytes[length++] = rest;
  }
  return platform.toBase64(bytes.subarray(0, length));
}

function unpack(text: string): number[] {
  const numbers: number[] = [];
  let [value, scale] = [0, 1];
  for (const byte of platform.fromBase64(text)) {
    value += scale * (byte & 0x7f);
    scale *= 0x80;
    if (byte >= 0x80) continue;
    numbers.push(value);
    [value, scale] = [0, 1];
  }
  return numbers;
}
