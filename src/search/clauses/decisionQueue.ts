// The order in which the SAT solver tries its variables: those that took part in a conflict most recently go first
// ("variable move to front": Ryan, 2004, in the form of Biere and Fröhlich, 2015).
const NONE = -1;

export class DecisionQueue {
  /** When each variable was last moved to the front, and its neighbours in the queue. */
  private readonly stamps: number[] = [];
  private readonly older: number[] = [];
  private readonly newer: number[] = [];
  private front = NONE;
  /** Every variable that is newer than this one has a value. */
  private cursor = NONE;
  private clock = 0;

  /** Takes a variable that has no value yet. */
  add(variable: number): void {
    this.append(variable);
    this.cursor = variable;
  }

  /** Moves variables that have values to the front, and keeps their order among themselves. */
  bump(variables: number[]): void {
    const { stamps, older, newer } = this;
    for (const variable of variables.sort((a, b) => stamps[a] - stamps[b])) {
      if (variable === this.front) continue;
      older[newer[variable]] = older[variable];
      if (older[variable] !== NONE) newer[older[variable]] = newer[variable];
      this.append(variable);
    }
  }

  /** Notes that a variable has lost its value. */
  release(variable: number): void {
    if (this.cursor === NONE || this.stamps[variable] > this.stamps[this.cursor]) this.cursor = variable;
  }

  /** The newest variable without a value, if there is one. `values` is indexed by literal. */
  next(values: readonly number[]): number | undefined {
    while (this.cursor !== NONE && values[2 * this.cursor] !== 0) this.cursor = this.older[this.cursor];
    return this.cursor === NONE ? undefined : this.cursor;
  }

  private append(variable: number): void {
    this.stamps[variable] = ++this.clock;
    this.older[variable] = this.front;
    this.newer[variable] = NONE;
    if (this.front !== NONE) this.newer[this.front] = variable;
    this.front = variable;
  }
}
