/** A series of any length in bounded memory. It keeps its first and last items, and an even sample in between. */
export class ThinnedSeries<Item> {
  private kept: Item[] = [];
  private stride = 1;
  private count = 0;
  private last?: Item;

  /** No item is dropped before `capacity` have come. */
  constructor(private readonly capacity: number) {}

  add(item: Item): void {
    this.last = item;
    if (this.count++ % this.stride === 0) this.kept.push(item);
    if (this.kept.length <= this.capacity) return;
    this.kept = this.kept.filter((_, i) => i % 2 === 0);
    this.stride *= 2;
  }

  items(): Item[] {
    return this.last === undefined || this.last === this.kept.at(-1) ? [...this.kept] : [...this.kept, this.last];
  }
}
