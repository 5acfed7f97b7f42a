// A further thread that colours one graph. It has a ledger and passes of its own, and exchanges findings with crew.ts.
import type { Highs } from 'highs';
import type { Adjacency } from '../graph/graph';
import type { FromColourHelper, ToColourHelper } from '../search/colouring/messages';
import type { Tuning } from '../search/tuning';
import { Scheduler, type Turns } from '../solve/scheduler';
import { PartitionLedger } from './ledger';
import { Passes } from './passes';

const WORK_PER_CALL = 2_000_000;

export class ColourHelper {
  isBusy = false;
  private search?: { readonly ledger: PartitionLedger; readonly passes: Passes; scheduler?: Scheduler };
  private asked?: ToColourHelper;
  private news: Omit<FromColourHelper, 'work'> = {};
  private spent = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly post: (message: FromColourHelper) => void,
    private readonly tuning: Tuning,
    private readonly highs?: Highs,
  ) {}

  receive(message: ToColourHelper): void {
    this.asked = message;
    this.search ??= this.begin(message);
    this.search.ledger.offer(message.colours);
    this.isBusy = true;
  }

  work(): void {
    const { search, asked } = this;
    if (!search || !asked) return;
    const { ledger, passes } = search;
    const isSpent = (): boolean => ledger.isSettled || passes.isIdle;
    if (!isSpent()) {
      search.scheduler ??= new Scheduler(endless(passes), () => ledger.isSettled);
      this.spent += search.scheduler.advance(Math.min(WORK_PER_CALL, asked.work ?? Infinity)).work;
    }
    this.isBusy = !isSpent() && this.spent < (asked.work ?? Infinity);
    if (asked.work === undefined ? Object.keys(this.news).length === 0 : this.isBusy) return;
    this.post({ ...this.news, work: this.spent });
    [this.news, this.spent] = [{}, 0];
  }

  private begin({ role, seed, colours }: ToColourHelper): NonNullable<ColourHelper['search']> {
    const { graph, tuning, highs } = this;
    const tell = (news: ColourHelper['news']): void => {
      this.news = { ...this.news, ...news };
    };
    const ledger: PartitionLedger = new PartitionLedger(graph, false, colours, {
      enough: () => this.asked?.target ?? 0,
      // A colouring that no technique here has found is the leader's own.
      onPartition: () => ledger.foundBy && tell({ colours: ledger.best.partOf }),
      onBound: () => tell({ bound: { value: ledger.lowerBound, ground: ledger.ground } }),
    });
    const environment = { tuning, note: (note: string) => tell({ note }) };
    return { ledger, passes: new Passes({ view: ledger, environment, seed, role, programme: highs && { highs } }) };
  }
}

function* endless(passes: Passes): Turns {
  for (;;) yield* passes.next();
}
