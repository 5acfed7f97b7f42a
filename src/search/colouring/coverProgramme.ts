// The linear programme that covers the vertices with as few colour classes as it can, where a class may be used in part.
// HiGHS solves it, and only its dual solution is used: a price for each vertex. Nothing depends on that being right.
import type { Highs, Model } from 'highs';

/** Prices are whole numbers, so that their sums are exact. A class that the programme uses costs about this much. */
export const UNIT = 2 ** 24;
const WORK = { perRun: 400_000, perEntry: 60, perIterationAndRow: 200, perIterationAndEntry: 3 };
const PRIMAL_SIMPLEX = 4;

export class CoverProgramme {
  private readonly model: Model;
  private readonly rowOf: Int32Array;
  private entries = 0;

  /** Only `vertices`, of all `vertexCount`, must be covered. */
  constructor(
    private readonly highs: Highs,
    vertexCount: number,
    private readonly vertices: readonly number[],
  ) {
    this.rowOf = new Int32Array(vertexCount).fill(-1);
    for (const [row, v] of vertices.entries()) this.rowOf[v] = row;
    const numRows = vertices.length;
    this.model = highs.createModel({
      numCols: 0,
      numRows,
      colCost: [],
      colLower: [],
      colUpper: [],
      rowLower: filled(numRows, 1),
      rowUpper: filled(numRows, highs.infinity),
      matrix: { format: 'csc', numRows, numCols: 0, starts: [0], indices: [], values: [] },
    });
    this.model.options.set({ output_flag: false, presolve: 'off' });
  }

  add(classes: readonly (readonly number[])[]): void {
    const numCols = classes.length;
    const [starts, indices] = [[0], [] as number[]];
    for (const members of classes) {
      for (const v of members) if (this.rowOf[v] >= 0) indices.push(this.rowOf[v]);
      starts.push(indices.length);
    }
    const values = filled(indices.length, 1);
    this.model.addCols({
      cost: filled(numCols, 1),
      lower: filled(numCols, 0),
      upper: filled(numCols, this.highs.infinity),
      matrix: {
        format: 'csc',
        numRows: this.vertices.length,
        numCols,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values,
      },
    });
    this.entries += indices.length;
  }

  solve(): { readonly prices: Float64Array; readonly work: number } {
    const { model, vertices, entries } = this;
    model.run();
    // More classes leave this solution feasible, so the primal simplex can go on from it.
    model.options.set({ simplex_strategy: PRIMAL_SIMPLEX });
    const prices = new Float64Array(this.rowOf.length);
    for (const [row, dual] of model.getSolution().rowDual.entries())
      prices[vertices[row]] = dual > 0 ? Math.floor(UNIT * Math.min(1, dual)) : 0;
    const perIteration = WORK.perIterationAndRow * vertices.length + WORK.perIterationAndEntry * entries;
    const iterations = Number(model.info.get('simplex_iteration_count'));
    return { prices, work: WORK.perRun + WORK.perEntry * entries + perIteration * Math.max(0, iterations) };
  }

  close(): void {
    this.model.dispose();
  }
}

function filled(length: number, value: number): Float64Array {
  return new Float64Array(length).fill(value);
}
