// Collects and checks the vertex weights that a reader finds.
import type { Text } from '../bytes/text';
import { doubled, Uint32List } from '../bytes/uint32List';
import { lostWeights, plural, type Recurring, type Warnings } from './warnings';

const WITHOUT_WEIGHT: Recurring = {
  code: 'missing-weights',
  say: (count) => `${plural(count, 'node has', 'nodes have')} no weight, and so ${count === 1 ? 'weighs' : 'weigh'} 1`,
};

/** Vertex weights as a reader meets them. A fault in them matters only if the user asks for a weighted clique. */
export class Weights {
  readonly vertices = new Uint32List();
  private offsets = new Uint32Array(64);
  private readonly values: number[] = [];
  /** Where each node without a weight is written. */
  private readonly gaps = new Uint32List();
  private fault?: { offset: number; reason: string };

  constructor(
    private readonly text: Text,
    private readonly warnings: Warnings,
  ) {}

  /** `value` is undefined if the file gives something other than a number, which `shown` then quotes. */
  set(vertex: number, value: number | undefined, offset: number, shown?: string): void {
    if (value === undefined || Number.isNaN(value)) {
      this.markUnusable(offset, `${shown ? `the vertex weight ${shown}` : 'this vertex weight'} is not a number`);
    } else if (value < 0) this.markUnusable(offset, `the vertex weight ${value} is negative`);
    else if (value === Infinity) this.markUnusable(offset, 'this vertex weight is infinite');
    if (this.values.length === this.offsets.length) this.offsets = doubled(this.offsets);
    this.offsets[this.values.length] = offset;
    this.values.push(value ?? Number.NaN);
    this.vertices.push(vertex);
  }

  /** Notes a node without a weight, in a format that has no default. */
  leaveOut(offset: number): void {
    this.gaps.push(offset);
  }

  /**
   * Returns the weights, with 1 where none was set. If they are `required`, a fault refuses the file. Otherwise nothing
   * is returned unless they are whole and sound. It also returns nothing if there are none.
   */
  finish(vertexCount: number, required: boolean, warnings = this.warnings): Float64Array | undefined {
    if (this.values.length === 0) return required && vertexCount === 0 ? new Float64Array(0) : undefined;
    const weights = new Float64Array(vertexCount).fill(1);
    const isSet = new Uint8Array(vertexCount);
    let total = 0;
    this.values.forEach((value, i) => {
      const vertex = this.vertices.values[i];
      if (isSet[vertex] && weights[vertex] !== value) {
        this.markUnusable(this.offsets[i], `this vertex already has another weight, ${weights[vertex]}`);
      }
      isSet[vertex] = 1;
      // Negative weights are already marked unusable, so this only turns -0 into 0.
      weights[vertex] = Math.abs(value);
      total += value;
      if (total === Infinity) {
        this.markUnusable(this.offsets[i], 'the vertex weights add up to more than a number can hold');
      }
    });
    if (!required) return this.fault || this.gaps.length > 0 ? undefined : weights;
    if (this.fault) throw this.text.refusal(this.fault.offset, this.fault.reason);
    for (const offset of this.gaps.view()) warnings.count(offset, WITHOUT_WEIGHT, { isDoubt: true });
    const lost = lostWeights(weights);
    if (lost) warnings.add(undefined, 'lost-weights', lost);
    return weights;
  }

  /** Only the first reason is kept. */
  private markUnusable(offset: number, reason: string): void {
    this.fault ??= { offset, reason };
  }
}

/** How tools write that a vertex has no weight. */
export function isNoWeight(written: string): boolean {
  return /^\s*(|null|none|na|n\/a)\s*$/i.test(written);
}
