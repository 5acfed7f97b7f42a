import { seededRandom } from '../../../src/graph/random';

/** The seeded choices of one case. */
export class Dice {
  readonly random: () => number;

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    return least + Math.floor(this.random() * (most - least + 1));
  }

  /** As `between`, but each order of magnitude is as likely as any other. */
  ofAnyMagnitude(least: number, most: number): number {
    return Math.round(least * (most / least) ** this.random());
  }

  oneOf<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  seed(): number {
    return this.between(1, 2 ** 30);
  }
}
