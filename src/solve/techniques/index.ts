// The table of techniques. To add one, write its file (technique.ts says how) and give it a row here. The tests and
// `npm run bench:work` find its switch and its budgets through this table. A pass goes through the rows in their order.
import { annealing, annealingOfCliques } from './annealing';
import { branchAndCut } from './branchAndCut';
import { cliqueCover } from './cliqueCover';
import { elimination } from './elimination';
import { linearBound } from './linearBound';
import { maxSat } from './maxSat';
import { oddCycles } from './oddCycles';
import { setSearch } from './setSearch';
import { tabuSearch } from './tabuSearch';
import type { OnCliques, OnConflicts, Technique } from './technique';
import { transversalOfCliques, transversalOfColours } from './transversal';

/** These look for a better clique, and divide the work that the exact search can spare. */
export const ON_CLIQUES: readonly Technique<OnCliques>[] = [tabuSearch, transversalOfColours, annealingOfCliques];

/** These work on lists of conflicts, in linear memory. */
export const ON_CONFLICTS: readonly Technique<OnConflicts>[] = [
  setSearch,
  annealing,
  linearBound,
  oddCycles,
  cliqueCover,
  maxSat,
  transversalOfCliques,
  elimination,
  branchAndCut,
];
