// The switches, budgets and size thresholds that many parts of the solver share. A technique of the table in
// src/solve/techniques, and each part of the schedule, keeps its own beside its code, as `Budgets`. None of this is
// public: tests and `npm run bench:work` change the values, to show that each technique is sound and what it is worth.
// Amounts of work are in the units of graph/steps.ts. A constant that only counts work, or belongs to the insides of one
// algorithm, stays beside it.
import { MOST_COMPLEMENTED } from '../graph/subgraph';

/** Each is on by default, and any may be off without changing what is proved. */
export const TECHNIQUES = {
  // Before the search.
  fringe: 'Drop the vertices of a huge graph that have too few neighbours to beat a greedy clique.',
  heavy: 'Take a vertex that weighs as much as all that conflict with it.',
  simplicial: 'Take a vertex whose conflicts all conflict with each other.',
  fold: 'Merge a vertex of two conflicts with both.',
  dominated: 'Drop a vertex that another can replace.',
  unconfined: 'Drop a vertex that a short chain of exchanges can replace.',
  twin: 'Merge two vertices that have the same three conflicts.',
  funnel: 'Merge a vertex whose conflicts, but for one, conflict with each other.',
  singleEdge: 'Drop the common conflicts of two vertices of which a best set must hold one.',
  struction: 'Replace a vertex and its conflicts by vertices for the ways in which those could do better.',
  crown: 'Take all that the linear relaxation over edges decides.',
  smallComponents: 'Solve the small components that the reductions leave at once.',

  // Finding cliques.
  briefDynamics: "Make a few attempts with Ariadne's dynamics, even if nobody watches.",
  hedge: "In Ariadne's dynamics, let Hedge move the shares before they are rounded.",
  leastUsedFirst: 'In tabu search, force in seldom used vertices, for cliques that hide at low degrees.',
  oldestFirst: 'In tabu search, prefer the vertex that has waited longest, for codes.',
  kicks: 'In tabu search, force in one vertex and repair, for weights and for very dense graphs.',
  walk: 'Seek a vertex of each colour by a random walk where conflicts are many, instead of by weighting them.',

  // Planning a proof.
  components: 'Solve the components of the complement apart.',
  separator: 'Branch first on a few vertices that hold the components of the complement together.',
  communities: "Add up the best cliques of the complement's communities, for a bound.",
  colourOrder: 'Search in the order of a colouring, if sampling favours that over the order by degree.',
  largestClassFirst: 'Also colour by taking the largest class again and again, and not only vertex by vertex.',
  iteratedColouring: 'Recolour class by class, for fewer colours.',
  symmetry: 'Let one branch stand for all that a symmetry maps to it.',

  // At each node of the exact search.
  recolouring: 'Move a vertex to another class, to make a place for one that would need a branch.',
  propagation: 'Spare a vertex its branch if supposing it leaves some classes unable to give a vertex each.',
  filtering: 'Drop the candidates with no neighbour in a class that must give a vertex.',
  domination: 'Drop a candidate that another can replace.',
  resorting: 'Reduce and sort the candidates of a large node again.',
} as const;

export const BUDGETS = {
  slice: [1_000_000, 'A stage works this much between two looks at the clock.'],

  briefWork: [100_000, 'Dynamics that nobody watches get this much, which is a few attempts on a small graph.'],
  watchedFirstWork: [
    5_000_000,
    'Watched dynamics get this much first, so that even a run stopped at once has an attempt.',
  ],
  watchedShare: [0.12, 'Watched dynamics get this much for each unit of work of the other stages.'],
  watchedTieWork: [400_000_000, 'After a proof, watched dynamics get this much in which to tie it.'],
  dynamicsWorkPerPair: [50_000, 'Without a time limit, a method of the dynamics gets this for each pair of vertices.'],
  leastPatience: [5_000_000, 'Without a time limit, the method local goes on for at least this much without a gain.'],
  patiencePerEdge: [10_000, 'Without a time limit, the method local goes on for this much more for each edge.'],
  mostPatience: [2_000_000_000, 'Without a time limit, no local search or dynamics go on for more than this in vain.'],

  leastStructionVertices: [200, 'Struction is not tried on fewer vertices, which a search soon settles.'],
  mostLeftByStruction: [0.6, 'The outcome of struction is used only if it leaves at most this share of the vertices.'],
  helperWork: [150_000_000, 'Helper threads start once a search looks to need more than this, which is their cost.'],
  workBeforeUpdate: [50_000_000, 'The exact search renews its bound and its estimate after at least this much work.'],
  workBeforeComplement: [
    10_000_000_000,
    'After this much work on sparse conflicts, the exact search joins in if it fits.',
  ],
  communityWorkPerConflict: [50_000, 'One try at a bound by communities is taken to cost this for each conflict.'],
  workPerCase: [100_000_000, 'Each case of a separator is taken to cost this, which limits the size of a separator.'],
  firstGroupWork: [100_000_000, "A group's first turn, so that a time limit leaves no group without a good set."],
  groupTurnGrowth: [3, "Each turn of a group is longer than its last by this multiple of that one's length."],
} as const;

/** A graph takes another way through the solver on each side of these. */
export const THRESHOLDS = {
  leastFringeEdges: [
    1_000_000,
    'A graph of fewer edges keeps its fringe, since it is peeled in a few milliseconds anyway.',
  ],
  leastRenumbered: [
    10_000,
    'From this many vertices, conflicts are renumbered by region, for the cache and for threads.',
  ],
  earlyAnswerEntries: [
    500_000,
    'Conflicts of more vertices and edges than this get a set and a bound before their reductions.',
  ],
  mostSmallVertices: [64, 'A component of up to this many vertices is solved on the spot, within a few milliseconds.'],
  largeComponent: [
    200,
    'Components of this many vertices get one local search together, before they are solved apart.',
  ],
  mostFollowedGroups: [32, 'With more open groups than this, their answers are not added up at every change.'],
  sparseVertices: [
    1500,
    'Few conflicts among more vertices than this are searched on their lists before any complement.',
  ],
  sparseDensity: [0.03, 'Conflicts count as few if at most this share of the pairs conflict.'],
  mostComplemented: [MOST_COMPLEMENTED, 'No complement is built of more vertices than this.'],
  smallMatrixVertices: [
    512,
    'The exact search puts up to this many candidates into one bit matrix, however few their edges.',
  ],
  leastMatrixDensity: [0.12, 'Below this density, the exact search loads a large graph one neighbourhood at a time.'],
  smallLocalVertices: [2048, 'Tabu search puts up to this many vertices into one bit matrix, however few their edges.'],
  leastLocalDensity: [1 / 32, 'Below this density, tabu search takes a large graph one neighbourhood at a time.'],
  mostPlannedVertices: [
    5000,
    'A search of more candidates than this keeps the order by degree, and seeks no symmetry.',
  ],
  mostCommunityConflicts: [50_000, 'Communities are sought only among fewer conflicts than this.'],
  mostBoundedEdges: [
    4_000_000,
    'On more edges than this, bounding an unfinished search would keep a stop waiting too long.',
  ],
  mostRegionVertices: [
    4096,
    'The dynamics hold a bit for each pair of vertices, and take no more than this many at once.',
  ],
} as const;

export type Tuning = Readonly<
  Record<keyof typeof TECHNIQUES, boolean> & Record<keyof typeof BUDGETS | keyof typeof THRESHOLDS, number>
>;

export const DEFAULT_TUNING = Object.fromEntries([
  ...Object.keys(TECHNIQUES).map((name) => [name, true]),
  ...Object.entries({ ...BUDGETS, ...THRESHOLDS }).map(([name, [value]]) => [name, value]),
]) as Tuning;

/** A tuning may also hold the switches and budgets that other files declare. Those that it lacks are as usual. */
type Changes = Readonly<Record<string, number | boolean | undefined>>;

export function isOn(tuning: Changes, technique: string): boolean {
  return tuning[technique] !== false;
}

/** The budgets of one file, each with its usual value and a description that makes sense by itself. */
export class Budgets<Name extends string> {
  private readonly values = new WeakMap<Changes, Readonly<Record<Name, number>>>();

  constructor(readonly declared: Readonly<Record<Name, readonly [value: number, description: string]>>) {}

  of({ tuning }: { readonly tuning: Changes }): Readonly<Record<Name, number>> {
    let values = this.values.get(tuning);
    if (!values) {
      const names = Object.keys(this.declared) as Name[];
      values = Object.fromEntries(names.map((name) => [name, tuning[name] ?? this.declared[name][0]])) as Record<
        Name,
        number
      >;
      this.values.set(tuning, values);
    }
    return values;
  }
}
