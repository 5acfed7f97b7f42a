// Inputs that make the product load a library which most runs do without, and which a package could therefore lack unnoticed.
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { lattice } from '../../scripts/graphs/families';
import { withWeights } from '../../scripts/graphs/generators';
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
  /** Its heaviest independent set is proved by HiGHS. */
  'late.col': dimacsOf(withWeights(lattice(30, true), 1, 200, 100)),
};
