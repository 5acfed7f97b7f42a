// Every technique of the solver, and every budget that chooses between techniques. None of this is public: tests and
// `npm run bench:work` change the values, to show that each technique is sound and what it is worth. Amounts of work
// are in the units of graph/steps.ts. A constant that belongs to the insides of one algorithm stays beside it.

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
  crown: 'Take all that the linear relaxation over edges decides.',
  smallComponents: 'Solve the small components that the reductions leave at once.',

  // Finding cliques.
  briefDynamics: "Make a few attempts with Ariadne's dynamics, even if nobody watches.",
  hedge: 'In those attempts, let Hedge move the shares before they are rounded.',
  localSearch: 'Let tabu search take turns with the exact search.',
  leastUsedFirst: 'In tabu search, force in seldom used vertices, for cliques that hide at low degrees.',
  oldestFirst: 'In tabu search, prefer the vertex that has waited longest, for codes.',
  kicks: 'In tabu search, force in one vertex and repair, for weights and for very dense graphs.',
  transversal: 'Seek a clique with one vertex of each colour, if a colouring nearly meets the best clique.',
  walk: 'Seek that clique by a random walk where conflicts are many, instead of by weighting them.',

  // On sparse conflicts.
  setSearch: 'Search locally on the lists of conflicts, by alternating paths.',
  elimination: 'Fill a table for each vertex, if the conflicts have a narrow tree decomposition.',
  linearBound: 'Bound the set by the linear programme over cliques.',
  oddCycles: 'Tighten that programme by odd cycles, where triangles are few.',
  coreGuided: 'Close the gap to a nearly tight cover by cliques with a SAT solver.',
  branchAndCut: 'Let HiGHS solve that programme exactly, and close what gap is left.',

  // Planning a proof.
  components: 'Solve the components of the complement apart.',
  separator: 'Branch first on a few vertices that hold such components together.',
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

const BUDGETS = {
  slice: [1_000_000, 'A stage works this much between two looks at the clock.'],

  briefWork: [100_000, 'Unwatched dynamics get this, which is a few attempts on a small core.'],
  watchedFirstWork: [
    5_000_000,
    'Watched dynamics go first, so that even a run that is stopped at once has an attempt.',
  ],
  watchedShare: [0.12, 'They then get this much for each unit of work of the other stages.'],
  watchedTieWork: [400_000_000, 'After the proof they get this much in which to tie it.'],
  dynamicsWorkPerPair: [50_000, 'Without a time limit, a method of the dynamics gets this for each pair of vertices.'],
  patiencePerEdge: [10_000, 'Without a time limit, local search ends after this much for each edge with no gain.'],
  leastPatience: [5_000_000, 'That patience is at least this.'],
  mostPatience: [2_000_000_000, 'Neither that patience nor that work of the dynamics is more than this.'],

  firstExactWork: [300_000, 'The first turn of the exact search, which proves most small graphs.'],
  firstLocalWork: [2_000_000, 'The first turn of local search, which finds planted cliques.'],
  secondExactWork: [3_000_000, 'The second turn of the exact search.'],
  hopelessWork: [10_000_000_000, 'If the proof then looks to need more than this, a better bound is sought at once.'],
  looseGap: [
    0.4,
    'The linear programme mends little of a colouring that is further off, so communities then go first.',
  ],
  secondLocalWork: [8_000_000, 'The second turn of local search, so that no plan is made for too small a clique.'],
  secondLocalWorkPerTriple: [
    0.025,
    'A large graph is slow to plan, so that turn gets this for each triple of vertices.',
  ],
  mostSecondLocalWork: [500_000_000, 'The most that it gets.'],
  transversalWork: [100_000_000, 'The most that the search for a vertex of each colour gets before planning.'],
  shareBeforePlan: [0.1, "Neither of those two turns gets more than this share of the proof's estimated work."],
  planningWorkPerPair: [400, 'What a plan is taken to cost, for each pair of candidates.'],
  lastTryWork: [
    60_000_000,
    'A proof that looks to need less than this beyond that cost gets this much without a plan.',
  ],

  localShare: [
    0.05,
    "A better clique saves at most the proof, so local search gets this share of the proof's estimate.",
  ],
  tightLocalShare: [0.5, 'A clique that meets a colouring saves all of it, so while one is sought the share is this.'],
  transversalShare: [0.8, 'The search for that clique gets this part of the share.'],
  mostLocalLead: [4, "When a proof is out of reach, local search still gets only this multiple of the proof's work."],
  ampleLocalWork: [20_000_000_000, 'After this much it rarely finds more.'],
  lateLocalShare: [0.04, "From then on it gets this share of the proof's work."],
  localTurnGrowth: [0.25, 'It waits until it is this share behind, so that the stages do not flicker.'],
  localSetUp: [10_000_000, 'What starting it costs. A large sparse network is often proved in less.'],
  localSetUpPerEdge: [30, 'That cost grows by this for each edge.'],
  helperWork: [150_000_000, 'Helper threads start once the proof looks to need more than this, which is their cost.'],

  firstGroupWork: [100_000_000, "A component's first turn, so that a time limit leaves none without a good set."],
  groupTurnGrowth: [4, 'Each further turn is this many times as long.'],

  shortSetWorkPerEntry: [
    3000,
    'A short local search, as of the large components first, gets this per vertex and edge.',
  ],
  largeComponent: [200, 'A component counts as large from this many vertices.'],

  leastRenumbered: [
    10_000,
    'From this many vertices, conflicts are renumbered by region, for the cache and for threads.',
  ],
  earlyAnswerEntries: [
    500_000,
    'With more vertices and edges than this, a set and a bound come before the reductions.',
  ],
  workBeforeElimination: [100_000_000, 'Elimination waits for this much, within which most graphs end without it.'],
  eliminationWaitPerEntry: [
    10_000,
    'It waits this much for each vertex and edge, so that a failed order costs little.',
  ],
  eliminationShare: [2, 'Until it has ended, it then gets this much for each unit of work of the other stages.'],
  mostEliminated: [20_000, 'It is not tried on more vertices, where even a failed order costs too much.'],
  mostTableEntries: [2 ** 29, 'Its tables have at most this many entries in all, which take a few seconds.'],
  mostTableBytes: [2 ** 28, 'They take at most this much memory.'],
  sparseVertices: [1500, 'With more vertices than this, conflicts are searched on their lists before any complement.'],
  sparseDensity: [0.03, 'That holds if at most this share of the pairs conflict.'],
  workBeforeComplement: [10_000_000_000, 'After this much, the exact search joins in, if the complement fits.'],
  workBeforeConflicts: [500_000_000, 'On other graphs the exact search goes first, and they join in after this much.'],
  longProofWork: [50_000_000_000, 'They get whole rounds at once if a planned proof looks to need this much.'],
  workBeforeRound: [1_500_000_000, 'While their bound is the best, they get them after this much.'],
  closeGap: [5, 'A bound is close if the linear programme leaves room for only this many more members.'],
  workBeforeCloseRound: [600_000_000, 'With a close bound they get them after this much.'],
  mostConflictLead: [4, "A round begins whenever they have had less than this multiple of the others' work."],
  firstSetWorkPerEntry: [60_000, 'In their first round, local search gets this for each vertex and edge.'],
  mostFirstSetWork: [1_000_000_000, 'The most that it gets.'],
  setShare: [0.25, 'In later rounds it gets this share of all their work so far.'],
  descentShare: [0.2, 'The descent on the linear programme gets this much for each unit of local search.'],
  cycleShare: [0.5, 'Once it has done what it can with cliques, it gets this much for odd cycles.'],
  coverGap: [
    0.08,
    'Without weights, a small cover by cliques is sought once the bound is within this share of the set.',
  ],
  coverPatience: [300_000_000, 'That cover is improved until this much brings no gain.'],
  firstCoverWork: [400_000_000, 'It gets this much at once. A large graph needs more, at the share of the descent.'],
  coreShare: [4, 'If it is nearly tight, the SAT solver gets this much for each unit of local search.'],
  mostCliquesPerVertex: [4, 'If the conflicts need more cliques than this, the linear programme is given up.'],
  looseCliquesPerVertex: [16, 'A graph too large for the exact search may need this many, as it has no better bound.'],
  mostLooseCliques: [2_000_000, 'For the sake of memory, that allowance ends at this many in all.'],
  mostHighsVertices: [10_000, 'HiGHS gets no larger graph, since it could work on one for minutes without a word.'],
  highsGap: [0.1, 'It gets a turn if the linear programme is within this share of the best set.'],
  firstHighsWork: [20_000_000_000, 'That turn is at least this long.'],
  highsGrowth: [3, 'It cannot go on from an earlier turn, so each is this multiple of all the work before it.'],
} as const;

export type Technique = keyof typeof TECHNIQUES;
export type Tuning = Readonly<Record<Technique, boolean> & Record<keyof typeof BUDGETS, number>>;

export const DEFAULT_TUNING = Object.fromEntries([
  ...Object.keys(TECHNIQUES).map((name) => [name, true]),
  ...Object.entries(BUDGETS).map(([name, [value]]) => [name, value]),
]) as Tuning;
