// The leader's side of a search on several threads. helper.ts is the other side.
import type { HelperListener, HelperPort } from '../helpers';
import type { HelperStatus } from './helper';
import type { Strategy } from './kernel';
import type { Searcher } from './searcher';
import type { Subproblem } from './subproblem';

interface HelperState {
  readonly port: HelperPort<'exact'>;
  /** The subproblems that the helper last reported. It may have closed some of them since. */
  open: readonly Subproblem[];
  sent: number;
  isReady: boolean;
  isAsked: boolean;
  work: number;
  branches: number;
  remaining: number;
}

/**
 * The helper threads of one search, as the leading thread sees them. Idle threads get half of a busy one's work.
 * Everything goes through the leader by message, so a floor is never known before the clique that justifies it.
 */
export class HelperPool {
  /** The branches that the helpers have reported. */
  branches = 0;
  private helpers: HelperState[] = [];
  private workOfLost = 0;
  private floor = 0;

  constructor(
    private readonly leader: Searcher,
    private readonly strategy: Strategy,
    private readonly events: { onFound(clique: readonly number[]): void; onLost(reason: string): void },
  ) {}

  get isBusy(): boolean {
    return this.helpers.some(({ open }) => open.length > 0);
  }

  get isAwaited(): boolean {
    return this.helpers.some(({ isAsked }) => isAsked);
  }

  get open(): Subproblem[] {
    return this.helpers.flatMap(({ open }) => open);
  }

  get work(): number {
    return this.helpers.reduce((sum, { work }) => sum + work, this.workOfLost);
  }

  get remaining(): number {
    return this.helpers.reduce((sum, { remaining }) => sum + remaining, 0);
  }

  start(count: number, startHelper: (listener: HelperListener<'exact'>) => HelperPort<'exact'>): void {
    for (let i = 0; i < count; i++) {
      const listener: HelperListener<'exact'> = {
        onMessage: (message) => {
          if (!this.helpers.includes(helper)) return;
          if (message.type === 'found') this.events.onFound(message.clique);
          else this.update(helper, message);
        },
        onLost: (reason) => this.lose(helper, reason),
      };
      const port = startHelper(listener);
      const helper: HelperState = {
        port,
        open: [],
        sent: 0,
        isReady: false,
        isAsked: false,
        work: 0,
        branches: 0,
        remaining: 0,
      };
      this.helpers.push(helper);
      port.post({ type: 'floor', floor: this.floor });
    }
  }

  setFloor(floor: number): void {
    if (floor === this.floor) return;
    this.floor = floor;
    for (const { port } of this.helpers) port.post({ type: 'floor', floor });
  }

  /** Gives each idle thread some of the leader's work, or else asks the busiest helpers to give some of theirs. */
  balance(): void {
    let wanting = this.leader.isIdle ? 1 : 0;
    for (const helper of this.helpers) {
      if (!helper.isReady || helper.open.length > 0) continue;
      helper.open = this.leader.donate();
      if (helper.open.length === 0) wanting++;
      else {
        helper.sent++;
        helper.port.post({ type: 'take', subproblems: helper.open, strategy: this.strategy });
      }
    }
    if (wanting === 0) return;
    const busiest = this.helpers.filter(({ open }) => open.length > 0).sort((a, b) => b.remaining - a.remaining);
    for (const helper of busiest.slice(0, wanting)) this.ask(helper, true);
  }

  /** Asks all busy helpers where they stand. */
  poll(): void {
    for (const helper of this.helpers) if (helper.open.length > 0) this.ask(helper, false);
  }

  close(): void {
    for (const helper of this.helpers) this.lose(helper);
  }

  private ask(helper: HelperState, share: boolean): void {
    if (!helper.isAsked) helper.port.post({ type: 'report', share });
    helper.isAsked = true;
  }

  private update(helper: HelperState, status: HelperStatus): void {
    helper.isReady = true;
    if (status.isAnswer) helper.isAsked = false;
    // A status that was sent before the latest `take` arrived does not include that work, so it is out of date.
    if (status.taken !== helper.sent) return;
    helper.open = status.kept;
    helper.work = status.work;
    this.branches += status.branches - helper.branches;
    helper.branches = status.branches;
    helper.remaining = status.kept.length === 0 ? 0 : (status.remaining ?? helper.remaining);
    this.leader.add(status.given);
  }

  /** The leader takes back whatever the helper held. */
  private lose(helper: HelperState, reason?: string): void {
    if (!this.helpers.includes(helper)) return;
    this.helpers = this.helpers.filter((other) => other !== helper);
    this.workOfLost += helper.work;
    this.leader.add(helper.open);
    helper.port.close();
    if (reason !== undefined) this.events.onLost(reason);
  }
}
