// Keeps a bounded sample of a series of any length, without losing its spikes.

/** A reason to keep an item: of each stretch of the series, the item that scores highest stays. */
export type Score<Item> = (item: Item) => number;

interface Entry<Item> {
  readonly index: number;
  readonly item: Item;
}

/** Each landmark lies this much further on than the one before: about 80 of them in a million items. */
const LANDMARK_GROWTH = 1.15;
/** How many items gather before they are sifted. */
const BATCH = 128;

/**
 * A series of any length in bounded memory. It is cut into stretches of equal length, which double when there are too
 * many. Each keeps its last item and its best by each score, so spikes survive. Landmarks at growing distances keep
 * the opening in detail, since that is where most happens.
 */
export class ThinnedSeries<Item> {
  private stretches: Entry<Item>[][] = [];
  private readonly landmarks: Entry<Item>[] = [];
  private stretchLength = 1;
  private count = 0;

  /** Fewer than `capacity` items are kept besides the landmarks, and none is dropped before that many have come. */
  constructor(
    private readonly capacity: number,
    private readonly scores: readonly Score<Item>[] = [],
  ) {}

  add(item: Item): void {
    const entry = { index: this.count++, item };
    if (entry.index > (this.landmarks.at(-1)?.index ?? -1) * LANDMARK_GROWTH) this.landmarks.push(entry);
    if (entry.index % this.stretchLength === 0) this.stretches.push([]);
    const last = this.stretches.length - 1;
    this.stretches[last].push(entry);
    const isFull = this.count % this.stretchLength === 0;
    if (isFull || this.stretches[last].length >= BATCH) this.stretches[last] = this.sift(this.stretches[last]);
    while (this.stretches.length * Math.min(this.stretchLength, this.scores.length + 1) >= this.capacity) this.halve();
  }

  items(): Item[] {
    const entries = new Set([...this.landmarks, ...this.stretches.flatMap((stretch) => this.sift(stretch))]);
    return [...entries].sort((a, b) => a.index - b.index).map(({ item }) => item);
  }

  private halve(): void {
    const merged: Entry<Item>[][] = [];
    for (let i = 0; i < this.stretches.length; i += 2) merged.push(this.sift(this.stretches.slice(i, i + 2).flat()));
    this.stretches = merged;
    this.stretchLength *= 2;
  }

  private sift(entries: Entry<Item>[]): Entry<Item>[] {
    if (entries.length <= this.scores.length + 1) return entries;
    const winners = this.scores.map((score) =>
      entries.reduce((best, entry) => (score(entry.item) > score(best.item) ? entry : best)),
    );
    return entries.filter((entry, i) => i === entries.length - 1 || winners.includes(entry));
  }
}
