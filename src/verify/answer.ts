// Checks an answer against the whole of its question, just before it is shown. It adds up the weights afresh and has a
// margin for rounding of its own, so that it shares nothing with the code that reached the answer.
import type { Adjacency } from '../graph/graph';
import { findFault } from './cliqueCheck';

export interface SetQuestion {
  readonly complement: boolean;
  /** Present if the heaviest set is sought. */
  readonly weights?: Float64Array;
  /** The vertices that the set must contain. */
  readonly required: readonly number[];
  /** And those that it must not. */
  readonly excluded: readonly number[];
  readonly atLeast?: number;
  /** If every sum of the weights is exact, the check allows no margin. */
  readonly precision: { readonly isWhole: boolean };
}

/** What a result says of its set. */
export interface Claims {
  readonly status: 'optimal' | 'best-found';
  readonly size: number;
  readonly weight?: number;
  readonly upperBound: number;
  readonly answer?: 'yes' | 'no' | 'unknown';
}

const LEAST_MARGIN = 1e-9;

/** What is wrong with `members` as a set of size or weight `value`, if anything is. */
export function findSetFault(
  graph: Adjacency,
  question: SetQuestion,
  members: readonly number[],
  value: number,
): string | undefined {
  if (!members.every((vertex) => vertex < graph.vertexCount)) return 'a set has a vertex that the graph lacks';
  const pair = findFault(graph, members, question.complement);
  if (pair) return `a set fails the check at vertices ${pair.join(' and ')}`;
  const missing = question.required.find((vertex) => !members.includes(vertex));
  if (missing !== undefined) return `a set lacks vertex ${missing}, which it must contain`;
  const excluded = new Set(question.excluded);
  const unwanted = members.find((vertex) => excluded.has(vertex));
  if (unwanted !== undefined) return `a set has vertex ${unwanted}, which it must do without`;
  const sum = sumOf(question, members);
  const agrees = Math.abs(sum - value) <= marginOf(question) * sum;
  return agrees ? undefined : `a set that was taken to be worth ${value} is worth ${sum}`;
}

/** What is wrong with the claims of a result whose set has passed `findSetFault`, if anything is. */
export function findClaimFault(question: SetQuestion, members: readonly number[], claims: Claims): string | undefined {
  const { status, size, weight, upperBound, answer } = claims;
  const { atLeast } = question;
  const sum = sumOf(question, members);
  if (size !== members.length || (weight ?? size) !== sum) return `the result misstates its set, which is worth ${sum}`;
  if (!(upperBound >= sum)) return `the bound of ${upperBound} is below the result's own set of ${sum}`;
  if (status === 'optimal' && upperBound !== sum)
    return `a set of ${sum} is called optimal below a bound of ${upperBound}`;
  if (atLeast === undefined) return undefined;
  if (answer === 'yes' && sum < (1 - marginOf(question)) * atLeast)
    return `a set of ${sum} is said to reach ${atLeast}`;
  return answer === 'no' && upperBound >= atLeast
    ? `a bound of ${upperBound} is said to rule out ${atLeast}`
    : undefined;
}

function sumOf({ weights }: SetQuestion, members: readonly number[]): number {
  let sum = 0;
  for (const vertex of members) sum += weights ? weights[vertex] : 1;
  return sum;
}

function marginOf({ precision, weights }: SetQuestion): number {
  return precision.isWhole ? 0 : Math.max(LEAST_MARGIN, Number.EPSILON * (weights?.length ?? 0));
}
