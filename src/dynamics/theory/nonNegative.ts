// Solves linear equations in non-negative unknowns; import it lazily, because it loads ml-matrix.
import { Matrix, solve } from 'ml-matrix';

const SLOPE_SLACK = 1e-13;
const RESIDUAL_SLACK = 1e-9;
const ROUNDS_PER_UNKNOWN = 10;

/**
 * An x ≥ 0 with rows·x = values, if there is one, by Lawson and Hanson's non-negative least squares.
 * The entries should be of the order of 1.
 */
export function solveNonNegative(rows: number[][], values: number[]): number[] | undefined {
  const matrix = new Matrix(rows);
  const target = Matrix.columnVector(values);
  let x: number[] = rows[0].map(() => 0);
  const residual = (): Matrix => Matrix.sub(target, matrix.mmul(Matrix.columnVector(x)));
  for (let round = 0; round < ROUNDS_PER_UNKNOWN * x.length; round++) {
    const slopes = matrix.transpose().mmul(residual());
    const [steepest] = slopes.maxIndex();
    if (slopes.get(steepest, 0) < SLOPE_SLACK) break;
    x = improve(matrix, target, x, steepest);
  }
  return residual().norm() < RESIDUAL_SLACK ? x : undefined;
}

/** Moves towards the least-squares solution on the positive unknowns and `entering`, dropping those that reach 0. */
function improve(matrix: Matrix, target: Matrix, start: number[], entering: number): number[] {
  const x = [...start];
  let free = [...x.keys()].filter((j) => x[j] > 0 || j === entering);
  while (free.length > 0) {
    const best = solve(matrix.subMatrixColumn(free), target, true).to1DArray();
    const reaches = free.map((j, at) => (best[at] >= 0 ? 1 : x[j] / (x[j] - best[at])));
    const reach = Math.min(...reaches);
    for (const [at, j] of free.entries()) {
      x[j] = reach < 1 && reaches[at] === reach ? 0 : Math.max(0, x[j] + reach * (best[at] - x[j]));
    }
    if (reach === 1) break;
    free = free.filter((j) => x[j] > 0);
  }
  return x;
}
