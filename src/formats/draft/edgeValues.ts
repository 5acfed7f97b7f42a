// Applies the user's threshold to the values of edges, and warns when a file seems to need one.
import { type Adjacency, density } from '../../graph/graph';
import type { Text } from '../bytes/text';
import { hasThreshold, type ReadOptions } from '../names';
import { type CountedMessage, plural, type Warnings } from './warnings';

/** Whether the values differ is judged on this many, so that the fast scanner, which reads none, can take the rest. */
const SAMPLED_VALUES = 200;
const NEARLY_COMPLETE = { density: 0.9, vertices: 4 };
const WITHOUT_VALUE: CountedMessage = (count) => `dropped ${plural(count, 'pair')} without a value to compare`;

export class EdgeValues {
  readonly isFiltering: boolean;
  /** How many records the threshold has dropped. */
  dropped = 0;
  /** Where a pair with the value 0 first became an edge. */
  zeroAt?: number;
  private seen = 0;
  private first?: number;
  private varies = false;

  constructor(
    private readonly options: ReadOptions,
    private readonly warnings: Warnings,
  ) {
    this.isFiltering = hasThreshold(options);
  }

  /** Whether each value must be passed to `keeps`, which rules out the fast scanner. */
  get needsEveryValue(): boolean {
    return this.isFiltering || (this.seen > 0 && this.seen < SAMPLED_VALUES && !this.varies);
  }

  /** Whether a pair with this value is an edge. NaN is a value that is marked as missing. */
  keeps(value: number | undefined, offset: number): boolean {
    const isMissing = value === undefined || Number.isNaN(value);
    if (value !== undefined && this.seen++ < SAMPLED_VALUES && !isMissing) {
      this.first ??= value;
      this.varies ||= value !== this.first;
    }
    if (!this.isFiltering || (!isMissing && this.isWithinBounds(value))) return true;
    if (isMissing) this.warnings.count(offset, WITHOUT_VALUE);
    this.dropped++;
    return false;
  }

  /** As `keeps`, for a list of pairs in which a 0 may well have been meant as no edge. */
  keepsListed(value: number | undefined, offset: number): boolean {
    if (value === 0) this.zeroAt ??= offset;
    return this.keeps(value, offset);
  }

  /** As `keeps`, for a cell of a matrix. There a 0 is no edge, unless a threshold admits it. */
  keepsCell(value: number, offset: number): boolean {
    return (value !== 0 || this.isFiltering) && this.keeps(value, offset);
  }

  finish(graph: Adjacency, text: Text, headerOffset: number): void {
    if (this.isFiltering) {
      if (this.seen > 0 || graph.edgeCount + this.dropped === 0) return;
      throw text.refusal(headerOffset, 'a threshold was given, but the edges of this file have no values');
    }
    const isDense = graph.vertexCount >= NEARLY_COMPLETE.vertices && density(graph) >= NEARLY_COMPLETE.density;
    if (this.zeroAt !== undefined) {
      this.warnings.add(this.zeroAt, 'pairs with the value 0 count as edges; to drop them, set --min-value');
    } else if (this.varies && isDense) {
      const fix = 'to keep only some, set --min-value or --max-value';
      this.warnings.add(undefined, `nearly every pair is an edge, whatever its value; ${fix}`);
    }
  }

  private isWithinBounds(value: number): boolean {
    const { minValue = -Infinity, maxValue = Infinity, absolute } = this.options;
    const compared = absolute ? Math.abs(value) : value;
    return compared >= minValue && compared <= maxValue;
  }
}
