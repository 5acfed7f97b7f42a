// Every switch and every budget of the solver, gathered from the files that declare them, for tests and benchmarks.
import { CLAUSE_BUDGETS } from '../src/partition/decide';
import { PASS_BUDGETS } from '../src/partition/passes';
import { PARTITION_BUDGETS } from '../src/partition/schedule';
import { SHRINK_BUDGETS } from '../src/partition/shrink';
import { ON_COLOURS, PARTITION_SWITCHES } from '../src/partition/techniques/index';
import { BUDGETS, TECHNIQUES, THRESHOLDS } from '../src/search/tuning';
import { FINDER_BUDGETS } from '../src/solve/cliqueFinders';
import { CONFLICT_BUDGETS } from '../src/solve/conflictRounds';
import { DENSE_CONFLICT_BUDGETS } from '../src/solve/denseConflicts';
import { FIRST_TRY_BUDGETS } from '../src/solve/firstTry';
import { ON_CLIQUES, ON_CONFLICTS } from '../src/solve/techniques/index';
import { RELAXATION_BUDGETS } from '../src/solve/techniques/relaxation';

const rows = [...ON_CLIQUES, ...ON_CONFLICTS];
const ofSchedule = [FIRST_TRY_BUDGETS, FINDER_BUDGETS, DENSE_CONFLICT_BUDGETS, CONFLICT_BUDGETS, RELAXATION_BUDGETS];

/** What each technique does, by the name of its switch. */
export const ALL_TECHNIQUES: Readonly<Record<string, string>> = {
  ...TECHNIQUES,
  ...Object.fromEntries(rows.map(({ name, summary }) => [name, summary])),
};

/** The usual value of each budget and size threshold, and its description. */
export const ALL_BUDGETS: Readonly<Record<string, readonly [number, string]>> = Object.assign(
  { ...BUDGETS, ...THRESHOLDS },
  ...[...ofSchedule, ...rows.map(({ budgets }) => budgets)].map((budgets) => budgets?.declared),
);

/** The same for colourings and partitions. */
export const PARTITION_TUNING: { techniques: typeof ALL_TECHNIQUES; budgets: typeof ALL_BUDGETS } = {
  techniques: { ...PARTITION_SWITCHES, ...Object.fromEntries(ON_COLOURS.map(({ name, summary }) => [name, summary])) },
  budgets: Object.assign(
    {},
    ...[
      CLAUSE_BUDGETS,
      PASS_BUDGETS,
      PARTITION_BUDGETS,
      SHRINK_BUDGETS,
      ...ON_COLOURS.map(({ budgets }) => budgets),
    ].map((budgets) => budgets?.declared),
  ),
};
