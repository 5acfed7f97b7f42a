// The SAT solver's clauses and its partial assignment, with unit propagation by two watched literals.
import { DecisionQueue } from './decisionQueue';

/** Variable v is true in literal 2v, and false in literal 2v + 1. */
export type Literal = number;
/** Its first two literals are watched. While it is the reason for a value, that literal is the first. */
export type Clause = Literal[];

export const not = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): number => literal >> 1;

export class Assignment {
  /** For each literal: 1 if it is true, -1 if it is false, and else 0. */
  readonly values: number[] = [];
  /** For each variable with a value: the number of decisions before it, and the clause that forced it, if one did. */
  readonly levels: number[] = [];
  readonly reasons: (Clause | undefined)[] = [];
  /** The true literals, in the order in which they became so. */
  readonly trail: Literal[] = [];
  /** How many clauses and literals have been looked at. */
  reads = 0;
  readonly queue = new DecisionQueue();
  /** For each variable, the literal that was last true. A decision takes that one again. */
  readonly phases: Literal[] = [];
  private readonly watches: Clause[][] = [];
  private readonly levelStarts: number[] = [];
  private propagated = 0;

  get level(): number {
    return this.levelStarts.length;
  }

  /** Returns the literal in which the new variable is true. */
  addVariable(isFirstTrue: boolean): Literal {
    const literal = this.values.length;
    this.values.push(0, 0);
    this.watches.push([], []);
    this.levels.push(0);
    this.reasons.push(undefined);
    this.phases.push(isFirstTrue ? literal : not(literal));
    this.queue.add(variableOf(literal));
    return literal;
  }

  watch(clause: Clause): void {
    this.watches[clause[0]].push(clause);
    this.watches[clause[1]].push(clause);
  }

  unwatch(clauses: ReadonlySet<Clause>): void {
    for (const [literal, list] of this.watches.entries()) {
      this.watches[literal] = list.filter((clause) => !clauses.has(clause));
      this.reads += 1 + list.length;
    }
  }

  openLevel(): void {
    this.levelStarts.push(this.trail.length);
  }

  assign(literal: Literal, reason?: Clause): void {
    this.values[literal] = 1;
    this.values[not(literal)] = -1;
    this.levels[variableOf(literal)] = this.level;
    this.reasons[variableOf(literal)] = reason;
    this.trail.push(literal);
  }

  /** Undoes all that was assigned after the first `level` decisions and their consequences. */
  backtrack(level: number): void {
    if (level >= this.level) return;
    const { trail, values } = this;
    this.propagated = this.levelStarts[level];
    this.levelStarts.length = level;
    this.reads += trail.length - this.propagated;
    while (trail.length > this.propagated) {
      const literal = trail.pop() as Literal;
      values[literal] = values[not(literal)] = 0;
      this.phases[variableOf(literal)] = literal;
      this.queue.release(variableOf(literal));
    }
  }

  /** Assigns all that the clauses force. Returns a clause that has become false, if there is one. */
  propagate(): Clause | undefined {
    const { trail, values, watches } = this;
    let conflict: Clause | undefined;
    while (!conflict && this.propagated < trail.length) {
      const falsified = not(trail[this.propagated++]);
      const list = watches[falsified];
      let kept = 0;
      for (let i = 0; i < list.length; i++) {
        const clause = list[i];
        const other = clause[0] ^ clause[1] ^ falsified;
        if (conflict || values[other] > 0) {
          list[kept++] = clause;
          continue;
        }
        let at = 2;
        while (at < clause.length && values[clause[at]] < 0) at++;
        this.reads += at >> 2;
        clause[0] = other;
        if (at < clause.length) {
          clause[1] = clause[at];
          clause[at] = falsified;
          watches[clause[1]].push(clause);
          continue;
        }
        clause[1] = falsified;
        list[kept++] = clause;
        if (values[other] < 0) conflict = clause;
        else this.assign(other, clause);
      }
      this.reads += 1 + list.length;
      if (kept < list.length) list.length = kept;
    }
    return conflict;
  }
}
