// The helper threads that colour one graph. They start once it has proved hard, and take turns in their roles: the first
// proves bounds, the second seeks colourings, and so on, each with a seed of its own.
//
// HiGHS cannot pause, so it runs only on a helper. A run with one thread lends its own turn to such a helper, and waits.
import type { FromColourHelper, Role } from '../search/colouring/messages';
import type { HelperPort } from '../search/helpers';
import { isOn } from '../search/tuning';
import type { Environment } from '../solve/environment';
import type { StageSteps } from '../solve/stage';
import type { ColouringView } from './ledger';
import { fractional, programmeShare } from './techniques/fractional';

interface Member {
  readonly role: Role;
  readonly seed: number;
  readonly port: HelperPort<'colour'>;
  told?: string;
}

/** Techniques count up from their thread's seed, so those of two threads are this far apart. */
const SEED_GAP = 1_000_003;

export class Crew {
  private readonly members = new Set<Member>();
  private readonly inbox: FromColourHelper[] = [];
  private hasStarted = false;
  /** The work that the helper for the programme may still do. It can overshoot, and then misses some turns. */
  private credit = 0;

  constructor(
    private readonly view: ColouringView,
    private readonly environment: Environment,
    private readonly seed: number,
  ) {}

  /** The role of the leader's own thread. */
  get role(): Role {
    return [...this.members].some(({ role }) => role === 'bounds') ? 'colours' : 'both';
  }

  start(): void {
    const { view, environment } = this;
    if (this.hasStarted) return;
    this.hasStarted = true;
    const needsHighs = isOn(environment.tuning, fractional.name) && programmeShare({ view, environment }) > 0;
    const count = environment.helperCount();
    for (let index = 0; index < count; index++)
      this.hire(index % 2 === 0 ? 'bounds' : 'colours', needsHighs && index === 0);
    if (count === 0 && needsHighs && environment.hasRoomForHelper) this.hire('programme', true);
  }

  /** Call after each pass, in which a share of 1 was `step`. */
  *exchange(step: number): StageSteps {
    const { view, environment, inbox } = this;
    for (const message of inbox.splice(0)) this.take(message);
    for (const member of this.members) {
      const { role, seed, port } = member;
      const state = { role, seed, colours: view.best.partOf, target: view.target };
      if (role !== 'programme') {
        if (member.told !== `${view.best.count} ${view.target}`) port.post(state);
        member.told = `${view.best.count} ${view.target}`;
        continue;
      }
      this.credit += step * programmeShare({ view, environment });
      if (this.credit <= 0) continue;
      port.post({ ...state, work: this.credit });
      while (inbox.length === 0 && this.members.has(member)) yield { work: 0, helpers: 'awaited' };
      const [answer = { work: 0 }] = inbox.splice(0);
      this.credit = Math.min(0, this.credit - answer.work);
      this.take(answer);
      yield answer.work;
    }
    if (this.members.size > 0) yield { work: 0, helpers: 'busy' };
  }

  close(): void {
    for (const { port } of this.members) port.close();
    this.members.clear();
  }

  private hire(role: Role, hasHighs: boolean): void {
    const { view, environment, members, inbox } = this;
    const onLost = (reason: string): void => {
      if (!members.delete(member)) return;
      member.port.close();
      environment.note(`A helper thread was lost (${reason}). The search went on without it.`);
    };
    const listener = { onMessage: (message: FromColourHelper) => inbox.push(message), onLost };
    const port = environment.startHelper(hasHighs ? 'colourWithHighs' : 'colour', view.graph, listener);
    const member: Member = { role, seed: this.seed + SEED_GAP * (1 + members.size), port };
    members.add(member);
  }

  private take({ colours, bound, note }: FromColourHelper): void {
    if (colours) this.view.offer(colours);
    if (bound) this.view.bound(bound.value, bound.ground);
    if (note) this.environment.note(note);
  }
}
