// Numbers runs of bytes by their content, so that a reader makes a string for each vertex but not for each edge.

/** The seed is random so that no file can be crafted to cause hash collisions. The graph does not depend on it. */
export const HASH_SEED = (Math.random() * 2 ** 30) | 1;

/** The fields of a slot lie side by side, so that a look-up touches one cache line before it compares the bytes. */
const [HASH, NUMBER, START, LENGTH, SLOT] = [0, 1, 2, 3, 4];

/** A hash table whose keys are bytes. A `Map` needs a string for each look-up, which takes several times as long. */
export class Spellings {
  private count = 0;
  /** Open addressing. NUMBER is a spelling's index plus one, or 0 in a free slot. */
  private slots = new Int32Array(256 * SLOT);
  /** The bytes of all spellings, end to end. */
  private pool = new Uint8Array(1024);
  private pooled = 0;

  /** Spellings are numbered from 0 in the order in which they are first met. */
  indexOf(bytes: Uint8Array, start: number, end: number): number {
    const { slots, pool } = this;
    const hash = hashOf(bytes, start, end);
    const length = end - start;
    const mask = slots.length - SLOT;
    let slot = hash & mask;
    for (; slots[slot + NUMBER] !== 0; slot = (slot + SLOT) & mask) {
      if (slots[slot + HASH] !== hash || slots[slot + LENGTH] !== length) continue;
      const from = slots[slot + START];
      let same = 0;
      while (same < length && pool[from + same] === bytes[start + same]) same++;
      if (same === length) return slots[slot + NUMBER] - 1;
    }
    return this.add(slot, hash, bytes.subarray(start, end));
  }

  private add(slot: number, hash: number, spelling: Uint8Array): number {
    const { slots, pooled } = this;
    this.pooled += spelling.length;
    if (this.pooled > this.pool.length) {
      const larger = new Uint8Array(2 * this.pooled);
      larger.set(this.pool);
      this.pool = larger;
    }
    this.pool.set(spelling, pooled);
    slots[slot + HASH] = hash;
    slots[slot + NUMBER] = ++this.count;
    slots[slot + START] = pooled;
    slots[slot + LENGTH] = spelling.length;
    if (2 * SLOT * this.count > slots.length) this.grow();
    return this.count - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + NUMBER] === 0) continue;
      let slot = old[from + HASH] & mask;
      while (slots[slot + NUMBER] !== 0) slot = (slot + SLOT) & mask;
      for (let field = 0; field < SLOT; field++) slots[slot + field] = old[from + field];
    }
    this.slots = slots;
  }
}

/** FNV-1a, with the high bits folded into the low ones. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = HASH_SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
