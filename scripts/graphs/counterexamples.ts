import { graphWhere, numberedFromOne } from './generators';

const STALL_NON_EDGES = ['0-6', '0-7', '1-5', '1-6', '1-7', '3-5', '3-7'];

/** The graphs on which the paper's algorithm fails; docs/the-papers-claim.md says how. */
export const COUNTEREXAMPLES = {
  saddle: numberedFromOne(graphWhere(5, (u) => u !== 3)),
  endless: numberedFromOne(graphWhere(6, (u) => u !== 4)),
  trap: numberedFromOne(graphWhere(9, (u, v) => u < 4 === v < 4)),
  stall: numberedFromOne(graphWhere(8, (u, v) => !STALL_NON_EDGES.includes(`${u}-${v}`))),
};
