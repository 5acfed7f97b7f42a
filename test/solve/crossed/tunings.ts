// Draws each switch, budget and size threshold by itself. Lowering them all together would hide the faults that need
// one to be passed and another not.
import { ALL_BUDGETS, ALL_TECHNIQUES } from '../../../scripts/tuning';
import type { Tuning } from '../../../src/search/tuning';
import { Dice } from './dice';

type Size = 'tiny' | 'default' | 'huge';
type Leaning = Readonly<Record<string, Size | boolean>>;

const all = (names: string, size: Size | boolean): Leaning =>
  Object.fromEntries(names.split(' ').map((name) => [name, size]));

const NO_FIRST_TRY = all(
  'slice briefWork watchedFirstWork firstExactWork firstLocalWork secondExactWork secondLocalWork secondLocalWorkPerTriple lastTryWork planningWorkPerPair transversalWork workBeforeUpdate',
  'tiny',
);
const ROOM_FOR_HIGHS = {
  ...all('shortSetWorkPerEntry firstSetWorkPerEntry', 'tiny'),
  ...all('mostComplemented mostHighsVertices firstHighsWork', 'default'),
  ...all('branchAndCut linearBound', true),
  ...all('elimination maxSat', false),
  highsGap: 'huge',
} as const;
const ON_CONFLICTS = { ...all('slice sparseVertices mostSmallVertices', 'tiny'), sparseDensity: 'huge' } as const;
const BESIDE_EXACT = {
  ...NO_FIRST_TRY,
  ...all('hopelessWork longProofWork workBeforeConflicts', 'tiny'),
  ...all('sparseVertices smallMatrixVertices mostComplemented', 'default'),
};

/** The exact search is slowed, and the dynamics are kept from the clique that pruning leaves out. */
const PRUNED = {
  ...BESIDE_EXACT,
  ...all('briefDynamics propagation recolouring domination resorting filtering', false),
  ...all('mostRowsPerVertex mostEliminatedDegree', 'huge'),
};
const ON_PRUNED_GRAPHS: readonly Leaning[] = [
  {
    ...PRUNED,
    ...all('workBeforeElimination eliminationWaitPerEntry', 'tiny'),
    elimination: true,
    eliminationShare: 'huge',
  },
  { ...PRUNED, ...all('cliqueCover maxSat', true), cliqueCoverGap: 'huge', linearBound: false },
  { ...PRUNED, ...ROOM_FOR_HIGHS, ...all('cliqueCover oddCycles', false) },
  { ...PRUNED, ...ROOM_FOR_HIGHS },
  {
    ...PRUNED,
    ...all('hopelessWork workBeforeConflicts', 'default'),
    ...all('communityWorkPerConflict workPerCase', 'tiny'),
  },
];

/**
 * A small graph reaches a late technique only if a dozen budgets all let it, which even draws would hardly ever do. So a
 * case leans towards one of these ways through the solver. Each value is still drawn by itself, with other odds.
 */
const LEANINGS: readonly Leaning[] = [
  {},
  {},
  NO_FIRST_TRY,
  {
    ...NO_FIRST_TRY,
    ...all('helperWork localSetUp localSetUpPerEdge', 'tiny'),
    ...all('localShare tightLocalShare mostLocalLead', 'huge'),
    propagation: false,
  },
  { ...NO_FIRST_TRY, ...all('communityWorkPerConflict workPerCase firstGroupWork mostSmallVertices', 'tiny') },
  { ...ON_CONFLICTS, ...all('helperWork firstGroupWork largeComponent', 'tiny'), cliqueCoverGap: 'huge' },
  { ...ON_CONFLICTS, ...ROOM_FOR_HIGHS },
  ...ON_PRUNED_GRAPHS,
];
/** Struction would leave little of a small graph to the later techniques, so it is often off, and else often forced. */
const LEANINGS_APART: readonly Leaning[] = [
  {},
  { struction: false, ...all('workBeforeAnnealing leastAnnealingWork trialWorkPerVertex', 'tiny') },
  { struction: false, mostAnnealedDensity: 'huge', ...all('workBeforeAnnealing leastAnnealingWork', 'tiny') },
  { struction: true, mostLeftByStruction: 'huge', leastStructionVertices: 'tiny' },
  { struction: true, leastStructionVertices: 'tiny' },
];
const FOLLOWS_LEANING = 0.98;

/** These are drawn with dice of their own, so that the cases which once failed keep the tunings with which they did. */
const DRAWN_APART = /struction|singleEdge|anneal|trialWork|wideGap/i;

export function drawTuning(dice: Dice, isAboutPruning: boolean): Tuning {
  const leaning = dice.oneOf(isAboutPruning ? ON_PRUNED_GRAPHS : LEANINGS);
  const [unusual, off] = [dice.oneOf([0.2, 2 / 3]), dice.oneOf([0, 0.1, 0.5])];
  const draw = (own: Dice, leans: Leaning, isApart: boolean): unknown[][] => {
    const leant = (name: string): Size | boolean | undefined => (own.chance(FOLLOWS_LEANING) ? leans[name] : undefined);
    const sizeOf = (name: string): Size =>
      (leant(name) as Size | undefined) ?? (own.chance(unusual) ? own.oneOf(['tiny', 'huge'] as const) : 'default');
    const isDrawn = (name: string): boolean => DRAWN_APART.test(name) === isApart;
    return [
      ...Object.keys(ALL_TECHNIQUES)
        .filter(isDrawn)
        .map((name) => [name, leant(name) ?? !own.chance(off)]),
      ...Object.keys(ALL_BUDGETS)
        .filter(isDrawn)
        .map((name) => [name, amountOf(own, ALL_BUDGETS[name][0], sizeOf(name))]),
    ];
  };
  const first = draw(dice, leaning, false);
  const apart = new Dice(first.reduce((sum, [, value]) => (31 * sum + Math.ceil(Number(value))) % 2 ** 30, 0));
  return Object.fromEntries([...first, ...draw(apart, apart.oneOf(LEANINGS_APART), true)]);
}

/** A tiny count is of the order of the test graphs' sizes, so that they fall on both sides of it. */
export function amountOf(dice: Dice, usual: number, size: Size): number {
  if (size === 'default') return usual;
  if (size === 'huge') return 30 * usual;
  return usual < 8 ? usual / 30 : dice.ofAnyMagnitude(1, Math.min(usual / 4, 100));
}

/** The names in the leanings that the solver does not have. */
export function unknownNames(): string[] {
  return [...LEANINGS, ...LEANINGS_APART]
    .flatMap(Object.keys)
    .filter((name) => !(name in ALL_BUDGETS || name in ALL_TECHNIQUES));
}
