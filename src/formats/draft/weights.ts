// Collects and checks the vertex weights that a reader finds.
import type { Text } from '../bytes/text';
import { doubled, Uint32List } from '../bytes/uint32List';

/** Vertex weights as a reader meets them. A fault in them matters only if the user asks for a weighted clique. */
export class Weights {
  readonly vertices = new Uint32List();
  private offsets = new Uint32Array(64);
  private readonly values: number[] = [];
  private fault?: { offset: number; reason: string };

  constructor(private readonly text: Text) {}

  /** `value` is undefined if the file gives something other than a number. */
  set(vertex: number, value: number | undefined, offset: number): void {
    if (value === undefined || Number.isNaN(value)) this.markUnusable(offset, 'this vertex weight is not a number');
    else if (value < 0) this.markUnusable(offset, `the vertex weight ${value} is negative`);
    else if (value === Infinity) this.markUnusable(offset, 'this vertex weight is infinite');
    if (this.values.length === this.offsets.length) this.offsets = doubled(this.offsets);
    this.offsets[this.values.length] = offset;
    this.values.push(value ?? Number.NaN);
    this.vertices.push(vertex);
  }

  /** Notes why the weights cannot be used. Only the first reason is kept. */
  markUnusable(offset: number, reason: string): void {
    this.fault ??= { offset, reason };
  }

  /**
   * Returns the weights, with 1 where none was set. If they are absent or unusable, it refuses the file when they are
   * `required`, and otherwise returns undefined.
   */
  finish(vertexCount: number, required: boolean, headerOffset: number): Float64Array | undefined {
    if (this.values.length === 0) {
      if (!required) return undefined;
      if (vertexCount === 0) return new Float64Array(0);
      throw this.text.refusal(headerOffset, 'a weighted clique was asked for, but the file has no vertex weights');
    }
    const weights = new Float64Array(vertexCount).fill(1);
    const isSet = new Uint8Array(vertexCount);
    let total = 0;
    this.values.forEach((value, i) => {
      const vertex = this.vertices.values[i];
      if (isSet[vertex] && weights[vertex] !== value) {
        this.markUnusable(this.offsets[i], 'this vertex already has another weight');
      }
      isSet[vertex] = 1;
      // Negative weights are already marked unusable, so this only turns -0 into 0.
      weights[vertex] = Math.abs(value);
      total += value;
      if (total === Infinity) {
        this.markUnusable(this.offsets[i], 'the vertex weights add up to more than a number can hold');
      }
    });
    if (this.fault && required) throw this.text.refusal(this.fault.offset, this.fault.reason);
    return this.fault ? undefined : weights;
  }
}
