// Deals a plan out into parts of about equal work, for processes that cannot pass work to each other later.
// An estimate can be far out, so each part gets many small pieces from all over the tree, and the errors cancel.
import { hasEdge } from '../graph/graph';
import { runToEnd } from '../graph/steps';
import type { Plan } from '../search/exact/plan';
import type { Searcher } from '../search/exact/searcher';
import { cutAt, type Subproblem } from '../search/exact/subproblem';
import { splitBySymmetry } from '../search/exact/symmetry';

export interface Portion {
  readonly open: readonly Subproblem[];
  /** Estimated. */
  readonly work: number;
}

interface Piece {
  readonly subproblem: Subproblem;
  readonly work: number;
  readonly isIndivisible?: boolean;
}

const PIECES_PER_PART = { fewest: 4, most: 256 };
/** What the estimates behind one piece cost. */
const WORK_PER_PIECE = 700_000;
/** With p pieces each, the slowest part exceeds the mean by about this over the root of p. */
const UNEVENNESS = 1.7;
/** Estimates take about this share of one part's work, up to limits that keep the user's wait short. */
const ESTIMATING_SHARE = 0.02;
const MOST_ESTIMATING_WORK = 5_000_000_000;
const MOST_WORK_PER_ESTIMATE = 1_000_000;
const FIRST_ESTIMATE_WORK = 2_000_000;
/** The vertex numbers in all pieces together. Each piece of a large sparse graph lists most of its vertices. */
const MOST_ENTRIES = 20_000_000;

/** Up to `count` lists that together cover `plan.open`. The searcher must have its floor; its work in hand is lost. */
export function partition(searcher: Searcher, plan: Plan, count: number): Portion[] {
  searcher.restart({ resorts: plan.resorts, keepsTies: false });
  const weigh = (subproblems: readonly Subproblem[], budget: number): Piece[] =>
    subproblems.map((subproblem) => ({ subproblem, work: 1 + searcher.estimate(subproblem, budget) }));
  let pieces = weigh(plan.open, FIRST_ESTIMATE_WORK / plan.open.length);
  let entries = entriesOf(plan.open);
  for (let hasDivided = true; hasDivided; ) {
    hasDivided = false;
    const perPart = pieces.reduce((sum, { work }) => sum + work, 0) / count;
    const wanted = piecesPerPart(perPart, count);
    const largest = perPart / wanted;
    // Halving until pieces fit takes about three estimates for each.
    const budget = Math.min(MOST_ESTIMATING_WORK, ESTIMATING_SHARE * perPart) / (3 * count * wanted);
    const next: Piece[] = [];
    for (const piece of pieces.toSorted(heaviestFirst)) {
      if (piece.work <= largest || piece.isIndivisible || entries > MOST_ENTRIES) {
        next.push(piece);
        continue;
      }
      const smaller = divide(searcher, piece.subproblem);
      next.push(
        ...(smaller ? weigh(smaller, Math.min(budget, MOST_WORK_PER_ESTIMATE)) : [{ ...piece, isIndivisible: true }]),
      );
      if (smaller) entries += entriesOf(smaller) - entriesOf([piece.subproblem]);
      hasDivided = true;
    }
    pieces = next;
  }
  return deal(pieces, count);
}

/**
 * More pieces make the parts more even but the split slower, and the run waits for both. This number of pieces makes
 * the sum of the two waits least.
 */
function piecesPerPart(perPart: number, count: number): number {
  const best = ((UNEVENNESS * perPart) / (2 * count * WORK_PER_PIECE)) ** (2 / 3);
  return Math.min(PIECES_PER_PART.most, Math.max(PIECES_PER_PART.fewest, best));
}

/** Smaller subproblems with the same optimum, if there are any. */
function divide(searcher: Searcher, whole: Subproblem): Subproblem[] | undefined {
  const orbits = whole.symmetric ? runToEnd(splitBySymmetry(searcher, whole)) : undefined;
  if (orbits) return orbits;
  const branched = searcher.expand(whole);
  if (!branched || branched.branches.length === 0) return undefined;
  const { chosen, candidates, branches } = branched;
  if (branches.length > 1) return cutAt(branched, branches.length >> 1);
  const [vertex] = branches;
  return [{ chosen: [...chosen, vertex], candidates: candidates.filter((u) => hasEdge(searcher.graph, vertex, u)) }];
}

/** Each piece, from the heaviest down, goes to the part that has least so far. */
function deal(pieces: readonly Piece[], count: number): Portion[] {
  const portions = Array.from({ length: Math.min(count, pieces.length) }, () => ({
    open: [] as Subproblem[],
    work: 0,
  }));
  for (const { subproblem, work } of pieces.toSorted(heaviestFirst)) {
    const lightest = portions.reduce((least, portion) => (portion.work < least.work ? portion : least));
    lightest.open.push(subproblem);
    lightest.work += work;
  }
  return portions;
}

function heaviestFirst(a: Piece, b: Piece): number {
  return b.work - a.work;
}

function entriesOf(subproblems: readonly Subproblem[]): number {
  return subproblems.reduce((sum, { candidates, branches }) => sum + candidates.length + (branches?.length ?? 0), 0);
}
