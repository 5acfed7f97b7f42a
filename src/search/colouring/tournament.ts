// A priority queue of vertices whose scores go up and down. Each inner node of a binary tree holds the winner below it.

export class Tournament {
  /** The first leaf. The leaves past the vertices never win. */
  private readonly first: number;
  private readonly winners: Uint32Array;
  private readonly points: Float64Array;
  private readonly tieBreaks: Float64Array;

  /** Every vertex starts with no points. Of equals, the higher `tieBreak` wins, and then the lower vertex. */
  constructor(count: number, tieBreak: (vertex: number) => number) {
    this.first = 2 ** Math.ceil(Math.log2(Math.max(2, count)));
    this.winners = new Uint32Array(2 * this.first);
    this.points = new Float64Array(this.first).fill(-Infinity, count);
    this.tieBreaks = this.points.map((_, vertex) => (vertex < count ? tieBreak(vertex) : 0));
    for (let node = 2 * this.first - 1; node > 0; node--)
      this.winners[node] = node < this.first ? this.play(node) : node - this.first;
  }

  get winner(): number {
    return this.winners[1];
  }

  add(vertex: number, points: number): void {
    const { winners } = this;
    this.points[vertex] += points;
    for (let node = (this.first + vertex) >> 1; node > 0; node >>= 1) {
      const winner = this.play(node);
      if (winner === winners[node] && winner !== vertex) return;
      winners[node] = winner;
    }
  }

  remove(vertex: number): void {
    this.add(vertex, -Infinity);
  }

  private play(node: number): number {
    const { winners, points, tieBreaks } = this;
    const left = winners[2 * node];
    const right = winners[2 * node + 1];
    const isRight = points[right] === points[left] ? tieBreaks[right] > tieBreaks[left] : points[right] > points[left];
    return isRight ? right : left;
  }
}
