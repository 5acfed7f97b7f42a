// Inputs that make the product load a library which most runs do without, and which a package could therefore lack unnoticed.

import { dimacsOf } from '../../scripts/graphs/dimacs';
import { geometricGraph } from '../../scripts/graphs/families';
import { withWeights } from '../../scripts/graphs/generators';
import { complementOf } from '../../src/graph/subgraph';
import { workbook } from '../formats/workbooks';

export const LATE_LOADING = {
  /** A triangle. */
  'late.xlsx': workbook({
    Edges: [
      ['from', 'to'],
      ['a', 'b'],
      ['b', 'c'],
      ['c', 'a'],
    ],
  }),
  /** Its heaviest clique is proved by HiGHS. */
  'late.col': dimacsOf(complementOf(withWeights(geometricGraph(600, 0.09, 3), 1, 200, 100))),
};
