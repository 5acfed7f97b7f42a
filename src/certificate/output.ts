// Collects the lines of a certificate as bytes, and counts what they have cost.

const [NEWLINE, SPACE, ZERO] = [10, 32, 48];
/** A number below 2^53 has up to 16 digits. Its space and the end of its line need room too. */
const NUMBER_BYTES = 20;

export class Output {
  /** Deterministic effort so far; one unit is roughly a nanosecond. */
  work = 0;
  /** Above 0, the search is only trying out a room, and its steps are thrown away. */
  trials = 0;
  length = 0;
  private bytes = new Uint8Array(2 ** 16);

  /** Writes a line of the header, which must be ASCII. */
  line(text: string): void {
    this.work += 300 + 5 * text.length;
    this.reserve(text.length + 1);
    for (let at = 0; at < text.length; at++) this.bytes[this.length++] = text.charCodeAt(at);
    this.bytes[this.length++] = NEWLINE;
  }

  /** Writes a step's letter, its amount if it has one, and its vertices. `ids` turns those into the input's. */
  step(letter: string, amount?: number, vertices: readonly number[] = [], ids?: ArrayLike<number>): void {
    this.work += 50 + 20 * vertices.length;
    if (this.trials > 0) return;
    this.reserve(NUMBER_BYTES * (vertices.length + 1));
    this.bytes[this.length++] = letter.charCodeAt(0);
    if (amount !== undefined) this.number(amount);
    for (const vertex of vertices) this.number(vertex === BETWEEN_CLASSES ? 0 : (ids ? ids[vertex] : vertex) + 1);
    this.bytes[this.length++] = NEWLINE;
  }

  /** The bytes since the last call. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }

  /** Like `take`, but returns only their number. */
  discard(): number {
    const { length } = this;
    this.length = 0;
    return length;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  private number(value: number): void {
    const { bytes } = this;
    bytes[this.length++] = SPACE;
    if (value >= 2 ** 31) {
      for (const digit of String(value)) bytes[this.length++] = digit.charCodeAt(0);
      return;
    }
    for (let power = 10; power <= value; power *= 10) this.length++;
    let at = this.length++;
    let rest = value | 0;
    do {
      bytes[at--] = ZERO + (rest % 10);
      rest = (rest / 10) | 0;
    } while (rest > 0);
  }
}

/** Stands in a list of vertices where one class of a propagation ends and the next begins. */
export const BETWEEN_CLASSES = -1;
