// The table of techniques for colouring. To add one, write its file and give it a row here. The tests and
// `npm run bench:work` find its switch and its budgets through this table. A pass goes through the rows in their order.
import type { Technique } from '../../solve/techniques/technique';
import { clauses, clausesAfresh } from './clauses';
import { conflictOptimiser, optimiserAtBound } from './conflictOptimiser';
import { fractional, setCover } from './fractional';
import { fromClique } from './fromClique';
import { iteratedGreedy } from './iteratedGreedy';
import { memetic } from './memetic';
import { mycielski } from './mycielski';
import { oddCycle } from './oddCycle';
import type { OnColours } from './technique';

export const ON_COLOURS: readonly Technique<OnColours>[] = [
  oddCycle,
  fromClique,
  mycielski,
  memetic,
  conflictOptimiser,
  optimiserAtBound,
  iteratedGreedy,
  clauses,
  clausesAfresh,
  fractional,
  setCover,
];

/** The switches of what is no row of the table. Any may be off without changing what is proved. */
export const PARTITION_SWITCHES = {
  lowDegree: 'Colour last a vertex with fewer neighbours than there are colours.',
  dominatedVertices: "Colour last a vertex that can take another's colour, or join its clique.",
  partitionComponents: 'Colour components apart, and add up the parts where cliques cannot reach across.',
  fullCliques: 'Tell the SAT solver that a clique with a vertex for every colour holds them all.',
  shrinking: 'After a proof, look for fewer vertices that need as many colours.',
} as const;
