// The TypeScript face of the SAT solver in src/kernel/assembly/sat. It is our own because it must count its work and
// pause at any moment, which the solvers on npm cannot.
import type { Steps } from '../../graph/steps';
import compiled from '../../kernel/compiled/sat';
import { instantiate } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';

/** Variable v is true in literal 2v, and false in literal 2v + 1. */
export type Literal = number;

export const not = (literal: Literal): Literal => literal ^ 1;

/** What a solver was given and what it has learnt, for a checker. Each clause ends with -1. */
export interface ClauseLog {
  readonly given: Int32Array[];
  readonly learnt: Int32Array[];
}

interface Exports {
  reset(wantsProof: boolean): void;
  addVariable(isFirstTrue: boolean, priority: number): Literal;
  openExchange(size: number): number;
  exchangeSize(): number;
  addClauses(): void;
  assume(): void;
  search(budget: number): 0 | 1 | 2;
  truthOf(literal: Literal): number;
  proofSize(): number;
  takeProof(): number;
  takeWork(): number;
}

const OUTCOMES = ['paused', 'solved', 'refused'] as const;
const WORK_PER_CALL = 500_000;
const END = -1;
/** Clauses go to the kernel together, once they have this many entries. */
const BATCH = 8192;

const pool = new Pool(() => instantiate<Exports>(compiled));

export class SatSolver {
  private readonly loan = pool.borrow();
  private readonly waiting: number[] = [];

  constructor(private readonly log?: ClauseLog) {
    this.loan.instance.reset(log !== undefined);
  }

  /** Returns the literal in which the new variable is true. Until the first conflicts, a higher `priority`, below 1, goes first. */
  addVariable(isFirstTrue = false, priority = 0): Literal {
    return this.loan.instance.addVariable(isFirstTrue, priority);
  }

  /** A clause must name no variable twice. */
  addClause(literals: readonly Literal[]): void {
    for (const literal of literals) this.waiting.push(literal);
    if (this.waiting.push(END) >= BATCH) this.flush();
  }

  /** Whether a literal holds in the solution that was just found. */
  isTrue(literal: Literal): boolean {
    return this.loan.instance.truthOf(literal) > 0;
  }

  /** The work that has been done since this was last asked. `solve` yields it too. */
  takeWork(): number {
    return this.loan.instance.takeWork();
  }

  /** Returns some of the assumptions that cannot all hold, perhaps none, or nothing if there is a solution. */
  *solve(assumptions: readonly Literal[] = []): Steps<Literal[] | undefined> {
    const kernel = this.loan.instance;
    this.flush();
    this.exchange(assumptions.length).set(assumptions);
    kernel.assume();
    for (;;) {
      const outcome = OUTCOMES[kernel.search(WORK_PER_CALL)];
      if (this.log) {
        const size = kernel.proofSize();
        this.log.learnt.push(new Int32Array(kernel.memory.buffer, kernel.takeProof(), size).slice());
      }
      yield this.takeWork();
      if (outcome === 'solved') return undefined;
      if (outcome === 'refused') return Array.from(this.exchange(kernel.exchangeSize()));
    }
  }

  close(): void {
    this.loan.end();
  }

  private flush(): void {
    this.exchange(this.waiting.length).set(this.waiting);
    this.loan.instance.addClauses();
    this.log?.given.push(Int32Array.from(this.waiting));
    this.waiting.length = 0;
  }

  private exchange(size: number): Int32Array {
    const kernel = this.loan.instance;
    const address = kernel.openExchange(size) >>> 0;
    return new Int32Array(kernel.memory.buffer, address, size);
  }
}
