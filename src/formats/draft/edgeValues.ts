// Applies the user's threshold to the values of edges, and warns when a file seems to need one.
import { type Adjacency, density } from '../../graph/graph';
import { type Advice, quoted, type Text } from '../bytes/text';
import { hasThreshold, type ReadOptions, type Threshold } from '../names';
import { plural, type Recurring, type Warnings } from './warnings';

/** Whether the values differ is judged on this many, so that the fast scanner, which reads none, can take the rest. */
const SAMPLED_VALUES = 200;
const NEARLY_COMPLETE = { density: 0.9, vertices: 4 };
export const WITHOUT_VALUE: Recurring = {
  code: 'missing-values',
  say: (count) => `dropped ${plural(count, 'pair')} without a value to compare`,
};

export class EdgeValues {
  readonly isFiltering: boolean;
  /** How many records the threshold has dropped. */
  dropped = 0;
  /** Where a pair with the value 0 first became an edge. */
  zeroAt?: number;
  /** The value of the pair that was kept last, if there is a threshold. */
  latest = Number.NaN;
  /** Set by a reader that has found values which make no graph without a threshold, however few they are. */
  areCorrelations = false;
  private seen = 0;
  private first?: number;
  private varies = false;
  private areBits = true;

  constructor(
    private readonly options: ReadOptions,
    private readonly warnings: Warnings,
  ) {
    this.isFiltering = hasThreshold(options);
  }

  /** Whether each value must be passed to `keeps`, which rules out the fast scanner. */
  get needsEveryValue(): boolean {
    return this.isFiltering || (this.seen > 0 && this.seen < SAMPLED_VALUES && (!this.varies || this.areBits));
  }

  /** Whether a pair with this value is an edge. NaN is a value that is marked as missing. */
  keeps(value: number | undefined, offset: number): boolean {
    const isMissing = value === undefined || Number.isNaN(value);
    if (value !== undefined && this.seen++ < SAMPLED_VALUES && !isMissing) {
      this.first ??= value;
      this.varies ||= value !== this.first;
      this.areBits &&= value === 0 || value === 1;
    }
    if (!this.isFiltering || (!isMissing && this.passes(value))) return true;
    if (isMissing) this.warnings.count(offset, WITHOUT_VALUE, { isDoubt: true });
    this.dropped++;
    return false;
  }

  /** As `keeps`, for a list of pairs in which a 0 may well have been meant as no edge. */
  keepsListed(value: number | undefined, offset: number): boolean {
    if (value === 0) this.zeroAt ??= offset;
    return this.keeps(value, offset);
  }

  /** As `keeps`, for an edge whose weight is left out in a format that then takes it to be 1. */
  keepsUnweighted(): boolean {
    const isKept = !this.isFiltering || this.passes(1);
    if (!isKept) this.dropped++;
    return isKept;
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
      // Among other values in a sparse list, a 0 is most likely a cost, a time or a kind.
      const mayMeanNoEdge = isDense || (this.varies && this.areBits);
      const remedies = [{ when: 'to drop them', choose: ['minValue'] }];
      this.warnings.add(this.zeroAt, 'zero-values', 'pairs with the value 0 count as edges', remedies, mayMeanNoEdge);
    } else if ((this.varies && isDense) || (this.areCorrelations && graph.edgeCount > 0)) {
      const remedies = [{ when: 'to keep only some', choose: ['minValue'] }, { choose: ['maxValue'] }];
      const extent = isDense ? 'nearly every pair' : 'every pair that has a correlation';
      this.warnings.doubt(undefined, 'needs-threshold', `${extent} is an edge, whatever its value`, remedies);
    }
  }

  doubtGuess(offset: number, name: string): void {
    const message = `compared ${quoted(name)} with the threshold, as the edges have no other number`;
    this.warnings.doubt(offset, 'guessed-values', message, [{ when: 'if that is not meant', choose: ['valueColumn'] }]);
  }

  private passes(value: number): boolean {
    this.latest = value;
    return isWithinBounds(value, this.options);
  }
}

export function isWithinBounds(
  value: number,
  { minValue = -Infinity, maxValue = Infinity, absolute }: Threshold,
): boolean {
  const compared = absolute ? Math.abs(value) : value;
  return compared >= minValue && compared <= maxValue;
}

/** Whether a heading or an attribute's name says that its numbers tell rows apart or date them, and measure nothing. */
export function namesSerialNumber(name: string): boolean {
  return /(^|[^a-z])(s?uid|id|index|key|no|nr|year|date|time(stamp)?)$/i.test(name) || /[a-z]I[dD]$/.test(name);
}

export function chooseValues(): Advice {
  return { code: 'unclear-values', remedies: [{ choose: ['valueColumn'] }] };
}
