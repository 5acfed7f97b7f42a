// A small SAT solver that learns a clause from each conflict (Marques-Silva and Sakallah, 1996), and answers under
// assumptions (Eén and Sörensson, 2003). It is written here because it must count its work and pause at any moment,
// which the solvers on npm cannot. All the assumptions share decision level 1, since there can be many thousands.
import type { Steps } from '../../graph/steps';
import { Assignment, type Clause, type Literal, not, variableOf } from './assignment';

const WORK_PER_READ = 50;
const READS_PER_STEP = 10_000;
const CONFLICTS_PER_RESTART = 100;
/** Half of the learnt clauses are forgotten once there are this many, and the limit then grows. */
const LEARNT = { first: 2000, growth: 300 };

export class SatSolver {
  private readonly state = new Assignment();
  /** A clause's glue is the number of decision levels in it. Those with little tend to be of use again. */
  private learnt: { readonly clause: Clause; readonly glue: number }[] = [];
  private mostLearnt = LEARNT.first;
  private readonly isSeen: boolean[] = [];

  /** Returns the literal in which the new variable is true. */
  addVariable(isFirstTrue = false): Literal {
    this.isSeen.push(false);
    return this.state.addVariable(isFirstTrue);
  }

  /** The clauses alone, without any assumptions, must stay satisfiable. */
  addClause(literals: readonly Literal[]): void {
    const { state } = this;
    state.backtrack(0);
    const clause = literals.filter((literal) => state.values[literal] >= 0);
    state.reads += 2 * literals.length;
    if (clause.length > 1) state.watch(clause);
    else if (state.values[clause[0]] === 0) state.assign(clause[0]);
  }

  /** Whether a literal holds in the solution that was just found. */
  isTrue(literal: Literal): boolean {
    return this.state.values[literal] > 0;
  }

  /** Returns some of the assumptions that cannot all hold, or nothing if there is a solution. */
  *solve(assumptions: readonly Literal[]): Steps<Literal[] | undefined> {
    const { state } = this;
    state.backtrack(0);
    for (let [restarts, conflicts] = [0, 0]; ; ) {
      if (state.reads >= READS_PER_STEP) {
        yield WORK_PER_READ * state.reads;
        state.reads = 0;
      }
      const conflict = state.propagate();
      if (conflict && state.level <= 1) return this.assumptionsBehind(conflict);
      if (conflict) {
        this.learn(conflict);
        if (++conflicts < CONFLICTS_PER_RESTART * luby(restarts + 1)) continue;
        [restarts, conflicts] = [restarts + 1, 0];
        this.restart();
      } else if (state.level === 0) {
        const refuted = assumptions.find((literal) => state.values[literal] < 0);
        if (refuted !== undefined) return [refuted];
        state.openLevel();
        for (const literal of assumptions) if (state.values[literal] === 0) state.assign(literal);
      } else {
        const variable = state.queue.next(state.values);
        if (variable === undefined) return undefined;
        state.openLevel();
        state.assign(state.phases[variable]);
      }
    }
  }

  /** Resolves the conflict with the reasons of its latest literals, until only one is left of the present level. */
  private learn(conflict: Clause): void {
    const { state, isSeen } = this;
    const { trail, levels, reasons } = state;
    const seen: number[] = [];
    const earlier: Literal[] = [];
    let at = trail.length;
    for (let clause = conflict, open = 0; ; clause = reasons[variableOf(trail[at])] as Clause) {
      for (const literal of clause) {
        const variable = variableOf(literal);
        if (isSeen[variable] || levels[variable] === 0) continue;
        isSeen[variable] = true;
        seen.push(variable);
        if (levels[variable] === state.level) open++;
        else earlier.push(literal);
      }
      state.reads += clause.length;
      do at--;
      while (!isSeen[variableOf(trail[at])]);
      if (--open === 0) break;
    }
    const levelOf = (literal: Literal): number => levels[variableOf(literal)];
    const isImplied = (literal: Literal): boolean =>
      reasons[variableOf(literal)]?.every((cause) => isSeen[variableOf(cause)] || levelOf(cause) === 0) ?? false;
    const rest = earlier.filter((literal) => !isImplied(literal)).sort((a, b) => levelOf(b) - levelOf(a));
    const clause = [not(trail[at]), ...rest];
    for (const variable of seen) isSeen[variable] = false;
    state.reads += 4 * seen.length;
    state.queue.bump(seen.filter((variable) => levels[variable] > 1));
    if (rest.length > 0) {
      this.learnt.push({ clause, glue: new Set(rest.map(levelOf)).size });
      state.watch(clause);
    }
    state.backtrack(rest.length > 0 ? levelOf(rest[0]) : 0);
    state.assign(clause[0], clause);
  }

  private assumptionsBehind(conflict: Clause): Literal[] {
    const { trail, levels, reasons } = this.state;
    const involved = new Set(conflict.map(variableOf));
    const refused: Literal[] = [];
    for (let at = trail.length - 1; at >= 0 && levels[variableOf(trail[at])] > 0; at--) {
      if (!involved.has(variableOf(trail[at]))) continue;
      const reason = reasons[variableOf(trail[at])];
      if (reason) for (const literal of reason) involved.add(variableOf(literal));
      else refused.push(trail[at]);
    }
    return refused;
  }

  private restart(): void {
    const { state, learnt } = this;
    state.backtrack(1);
    if (learnt.length < this.mostLearnt) return;
    // A forgotten clause may still be the reason for a value. That is sound, since it follows from the others.
    const forgotten = learnt.sort((a, b) => a.glue - b.glue).splice(learnt.length >> 1);
    state.unwatch(new Set(forgotten.map(({ clause }) => clause)));
    this.mostLearnt += LEARNT.growth;
  }
}

/** The sequence 1, 1, 2, 1, 1, 2, 4, and so on, which spends equal time on runs of each length. It counts from 1. */
function luby(index: number): number {
  const half = 2 ** (31 - Math.clz32(index));
  return index === 2 * half - 1 ? half : luby(index - half + 1);
}
