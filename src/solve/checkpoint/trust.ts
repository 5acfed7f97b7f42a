// Three faults of earlier releases could store a false bound. This file says which stored work one of them may have
// touched. Such work keeps its best set, and is proved again. The tests are on the safe side: they know the size of the
// graph and the shape of the search, but not how many threads it had.
import type { Result } from '../result';
import type { Checkpoint } from './format';

type Counts = Result['graph'];

/** The release that wrote each earlier version of the checkpoint. Later ones say so themselves. */
const RELEASES: Record<number, string> = { 1: '0.1.0', 2: '0.1.0', 3: '0.2.0' };

/** 0.2.0 gave an early answer on more entries than this. It misplaced that on fewer vertices, which it did not renumber. */
const EARLY_ANSWER = { entries: 500_000, vertices: 10_000 };
/** So many entries need this many vertices. A graph was split only if it had this many edges among them. */
const LARGE_GROUP = { vertices: 1000, edges: 60_000 };
/** 0.1.0 gave helpers only to components of more than 64 vertices, and went wrong from the second. */
const MOST_VERTICES_WITHOUT_TWO_SEARCHES = 129;

/** Every release that has had a hand in a checkpoint's proof. */
export function releasesOf({ releases, version }: Checkpoint): readonly string[] {
  return releases ?? [RELEASES[version]];
}

export function isSuspect(saved: Checkpoint, graph: Counts): boolean {
  const { version, question, ground, cases, cliques, lists } = saved;
  const groups = cases?.flatMap((each) => each.groups) ?? [];
  // A list no longer shows how its optimum was proved, and has a search of its own.
  const isListing = cliques !== undefined || lists !== undefined;
  if (version === 2) return (cases !== undefined || isListing) && mayHaveMixedUpHelpers(graph, cases !== undefined);
  if (version !== 3) return false;
  const hasLargeGroup = isListing || groups.some(({ vertices }) => vertices.length >= LARGE_GROUP.vertices);
  return (
    groups.some(({ checkpoint }) => checkpoint?.version === 2) ||
    mayHaveMisplacedSet(question, graph, hasLargeGroup) ||
    // HiGHS's bound overlooked the vertices that could not be in a set of the size that was asked for.
    (question.atLeast !== undefined && ground?.isNumerical === true)
  );
}

/** In 0.1.0, the helper threads of every search got the graph of the first. */
export function mayHaveMixedUpHelpers({ vertices }: Counts, hasFallenApart = false): boolean {
  return hasFallenApart || vertices > MOST_VERTICES_WITHOUT_TWO_SEARCHES;
}

/** In 0.2.0, the early answer for an independent set, or for a large group, was read in another numbering. */
export function mayHaveMisplacedSet(
  { complement, containing }: { readonly complement?: boolean; readonly containing?: unknown },
  { vertices, edges }: Counts,
  hasLargeGroup = false,
): boolean {
  const conflicts = complement ? edges : (vertices * (vertices - 1)) / 2 - edges;
  if (vertices + conflicts <= EARLY_ANSWER.entries) return false;
  if (hasLargeGroup && edges >= LARGE_GROUP.edges) return true;
  return complement === true && (vertices < EARLY_ANSWER.vertices || containing !== undefined);
}

/** `what` is the stored work, such as "The saved search". */
export function suspicionNote(what: string, release: string): string {
  return (
    `${what} comes from Ariadne ${release}, which could prove a wrong bound on a question like this one. ` +
    'Its best set is kept, but its bound is not trusted and must be proved again.'
  );
}
