import type { Adjacency } from '../../graph/graph';
import type { FromHelper, HelperStatus, ToHelper } from './helper';
import type { Strategy } from './kernel';
import type { Searcher } from './searcher';
import type { Subproblem } from './subproblem';

/** The leader's end of a thread that runs a `Helper`. */
export interface HelperPort {
  post(message: ToHelper): void;
  close(): void;
}

export interface HelperListener {
  onMessage(message: FromHelper): void;
  /** The thread has died, or could not start. */
  onLost(reason: string): void;
}

export type StartHelper = (graph: Adjacency, listener: HelperListener) => HelperPort;

interface Member {
  readonly port: HelperPort;
  /** What it last said that it holds. It may have closed some of this since. */
  open: readonly Subproblem[];
  sent: number;
  isReady: boolean;
  isAsked: boolean;
  work: number;
  remaining: number;
}

/**
 * The helper threads of one search, as the leading thread sees them. Idle threads get half of a busy one's work.
 * Everything goes through the leader by message, so a floor is never known before the clique that justifies it.
 */
export class Crew {
  private members: Member[] = [];
  private workOfLost = 0;
  private floor = 0;

  constructor(
    private readonly leader: Searcher,
    private readonly strategy: Strategy,
    private readonly events: { onFound(clique: readonly number[]): void; onLost(reason: string): void },
  ) {}

  get isBusy(): boolean {
    return this.members.some(({ open }) => open.length > 0);
  }

  get isAwaited(): boolean {
    return this.members.some(({ isAsked }) => isAsked);
  }

  get open(): Subproblem[] {
    return this.members.flatMap(({ open }) => open);
  }

  get work(): number {
    return this.members.reduce((sum, { work }) => sum + work, this.workOfLost);
  }

  get remaining(): number {
    return this.members.reduce((sum, { remaining }) => sum + remaining, 0);
  }

  hire(count: number, start: StartHelper): void {
    for (let i = 0; i < count; i++) {
      const port = start(this.leader.graph, {
        onMessage: (message) => {
          if (!this.members.includes(member)) return;
          if (message.type === 'found') this.events.onFound(message.clique);
          else this.update(member, message);
        },
        onLost: (reason) => this.lose(member, reason),
      });
      const member: Member = { port, open: [], sent: 0, isReady: false, isAsked: false, work: 0, remaining: 0 };
      this.members.push(member);
      port.post({ type: 'floor', floor: this.floor });
    }
  }

  setFloor(floor: number): void {
    if (floor === this.floor) return;
    this.floor = floor;
    for (const { port } of this.members) port.post({ type: 'floor', floor });
  }

  /** Finds work for whoever has none. */
  balance(): void {
    let wanting = this.leader.isIdle ? 1 : 0;
    for (const member of this.members) {
      if (!member.isReady || member.open.length > 0) continue;
      member.open = this.leader.donate();
      if (member.open.length === 0) wanting++;
      else {
        member.sent++;
        member.port.post({ type: 'take', subproblems: member.open, strategy: this.strategy });
      }
    }
    if (wanting === 0) return;
    const busiest = this.members.filter(({ open }) => open.length > 0).sort((a, b) => b.remaining - a.remaining);
    for (const member of busiest.slice(0, wanting)) this.ask(member, true);
  }

  /** Asks all busy helpers where they stand. */
  poll(): void {
    for (const member of this.members) if (member.open.length > 0) this.ask(member, false);
  }

  dismiss(): void {
    for (const member of this.members) this.lose(member);
  }

  private ask(member: Member, share: boolean): void {
    if (!member.isAsked) member.port.post({ type: 'report', share });
    member.isAsked = true;
  }

  private update(member: Member, status: HelperStatus): void {
    member.isReady = true;
    if (status.isAnswer) member.isAsked = false;
    // A status that crossed a `take` on its way does not know of that work.
    if (status.taken !== member.sent) return;
    member.open = status.kept;
    member.work = status.work;
    member.remaining = status.kept.length === 0 ? 0 : (status.remaining ?? member.remaining);
    this.leader.add(status.given);
  }

  /** The leader takes back whatever the helper held. */
  private lose(member: Member, reason?: string): void {
    if (!this.members.includes(member)) return;
    this.members = this.members.filter((other) => other !== member);
    this.workOfLost += member.work;
    this.leader.add(member.open);
    member.port.close();
    if (reason !== undefined) this.events.onLost(reason);
  }
}
