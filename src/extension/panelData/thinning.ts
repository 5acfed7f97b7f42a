/** A reason to keep an item: of each stretch of the series, the item that scores highest stays. */
export type Merit<Item> = (item: Item) => number;

/**
 * A series of any length in bounded memory. It is cut into stretches of equal length, which double when there are too
 * many. Each keeps its last item and its best by each merit, so spikes survive; the very first item stays too.
 */
export class ThinnedSeries<Item> {
  private stretches: Item[][] = [];
  private first?: Item;
  private stretchLength = 1;
  private count = 0;

  /** At most `capacity` items are kept, and nothing is dropped before half that many have come. */
  constructor(
    private readonly capacity: number,
    private readonly merits: readonly Merit<Item>[] = [],
  ) {}

  add(item: Item): void {
    this.first ??= item;
    if (this.count++ % this.stretchLength === 0) this.stretches.push([]);
    const last = this.stretches.length - 1;
    this.stretches[last].push(item);
    if (this.stretches[last].length > this.merits.length + 1) this.stretches[last] = this.sift(this.stretches[last]);
    while (this.mostKept() >= this.capacity) this.halve();
  }

  items(): Item[] {
    const kept = this.stretches.flat();
    return this.first === undefined || kept[0] === this.first ? kept : [this.first, ...kept];
  }

  private mostKept(): number {
    return this.stretches.length * Math.min(this.stretchLength, this.merits.length + 1);
  }

  private halve(): void {
    const merged: Item[][] = [];
    for (let i = 0; i < this.stretches.length; i += 2) merged.push(this.sift(this.stretches.slice(i, i + 2).flat()));
    this.stretches = merged;
    this.stretchLength *= 2;
  }

  private sift(items: Item[]): Item[] {
    if (items.length <= this.merits.length + 1) return items;
    const kept = new Set([items.length - 1]);
    for (const merit of this.merits) {
      let best = 0;
      for (let i = 1; i < items.length; i++) if (merit(items[i]) > merit(items[best])) best = i;
      kept.add(best);
    }
    return items.filter((_, i) => kept.has(i));
  }
}
