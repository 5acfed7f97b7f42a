// Decides whether a number of colours is enough, when the fractional bound leaves little to spare. If K classes are to
// cover vertices that cost T together, and no class costs more than D, then each must cost at least T - (K - 1) D. Those
// classes are listed, and a search chooses among them. At each node it applies the same rule to the vertices that are
// left. Where that does not close a node soon, the linear programme gives it new prices.
import type { Highs } from 'highs';
import { Meter, type Steps } from '../../graph/steps';
import { CoverProgramme } from './coverProgramme';
import type { Valuation } from './fractional';
import type { Pricing } from './pricing';

type Class = readonly number[];

const WORK_PER_ENTRY = 4;

export interface CoverQuestion {
  readonly highs: Highs;
  readonly pricing: Pricing;
  readonly valuation: Valuation;
  readonly count: number;
  readonly mostClasses: number;
  /** Before new prices, a node is searched without them for this much work for each vertex of each class. */
  readonly quickWorkPerEntry: number;
}

/** Returns a colouring from 1 to `count`, or says that there is none, or that there were too many classes to try. */
export function* colourByCover(question: CoverQuestion): Steps<Uint32Array | 'none' | 'too-many'> {
  const { pricing, valuation, count, mostClasses } = question;
  const { prices, total, dearest } = valuation;
  const classes = yield* pricing.allAbove(prices, Math.max(-1, total - (count - 1) * dearest - 1), mostClasses);
  if (classes.length >= mostClasses) return 'too-many';
  const search = new CoverSearch(question);
  return (yield* search.node(classes, prices, 1)) ? search.colours : 'none';
}

class CoverSearch {
  /** 0 for a vertex that is not covered yet. */
  readonly colours: Uint32Array;
  private readonly choices: Uint32Array;
  private readonly meter = new Meter();

  constructor(private readonly question: CoverQuestion) {
    this.colours = new Uint32Array(question.valuation.prices.length);
    this.choices = this.colours.slice();
  }

  /** Whether the colours from `colour` on can cover the rest. With `until`, it keeps its prices and gives up at that work. */
  *node(given: readonly Class[], old: Float64Array, colour: number, until?: number): Steps<boolean | undefined> {
    const { colours, meter } = this;
    if (!colours.includes(0)) return true;
    if (meter.isDue) yield meter.take();
    if (until !== undefined && meter.total + meter.work > until) return undefined;
    // Later prices give a better bound, but may be 0 for many vertices, and so allow overlaps that the first forbid.
    const first = this.question.valuation.prices;
    let [classes, prices] = [this.dearEnough(given, old, colour), old];
    if (old !== first) classes = this.dearEnough(classes, first, colour);
    if (until === undefined && classes.length > 0) {
      const entries = classes.length * classes[0].length;
      const budget = entries * this.question.quickWorkPerEntry;
      const quick = yield* this.node(classes, prices, colour, meter.total + meter.work + budget);
      if (quick !== undefined) return quick;
      prices = this.newPrices(classes);
      classes = this.dearEnough(classes, prices, colour);
    }

    const vertex = this.hardestVertex(classes);
    const options = classes
      .filter((members) => members.includes(vertex))
      .map((each) => each.filter((v) => !colours[v]));
    const others = classes.filter((members) => !members.includes(vertex));
    const tried: Class[] = [];
    for (const members of options.sort(
      (a, b) => this.priceOf(b, prices) - this.priceOf(a, prices) || b.length - a.length,
    )) {
      meter.work += 100 + 20 * tried.length;
      if (tried.some((earlier) => members.every((v) => earlier.includes(v)))) continue;
      tried.push(members);
      for (const v of members) colours[v] = colour;
      // Two classes of a cover may overlap, so a later one may hold this vertex too, unless it has been tried here.
      const later = options.slice(options.indexOf(members) + 1);
      const outcome = yield* this.node(others.concat(later), prices, colour + 1, until);
      if (outcome) return true;
      for (const v of members) colours[v] = 0;
      if (outcome === undefined) return undefined;
    }
    return false;
  }

  /** The classes that can be among those from `colour` on. */
  private dearEnough(classes: readonly Class[], prices: Float64Array, colour: number): Class[] {
    const { colours } = this;
    const left = this.question.count - colour + 1;
    if (left === 0) return [];
    let [total, dearest] = [0, 0];
    for (let v = 0; v < colours.length; v++) if (!colours[v]) total += prices[v];
    const costs = classes.map((members) => this.priceOf(members, prices));
    for (const cost of costs) dearest = Math.max(dearest, cost);
    this.meter.work += 500 + 4 * colours.length + classes.length * (30 + WORK_PER_ENTRY * (classes[0]?.length ?? 0));
    const least = total - (left - 1) * dearest;
    return classes.filter((members, i) => costs[i] >= least && (costs[i] > 0 || members.some((v) => !colours[v])));
  }

  /** The vertex without a colour that is in fewest classes. */
  private hardestVertex(classes: readonly Class[]): number {
    const { colours, choices } = this;
    choices.fill(0);
    for (const members of classes) for (const v of members) choices[v]++;
    let hardest = colours.indexOf(0);
    for (let v = hardest; v < colours.length; v++) if (!colours[v] && choices[v] < choices[hardest]) hardest = v;
    this.meter.work += classes.length * (30 + 2 * WORK_PER_ENTRY * (classes[0]?.length ?? 0));
    return hardest;
  }

  private newPrices(classes: readonly Class[]): Float64Array {
    const { colours } = this;
    const open = [...colours.keys()].filter((v) => !colours[v]);
    const programme = new CoverProgramme(this.question.highs, colours.length, open);
    try {
      programme.add(classes);
      const { prices, work } = programme.solve();
      this.meter.work += work;
      return prices;
    } finally {
      programme.close();
    }
  }

  private priceOf(members: Class, prices: Float64Array): number {
    let sum = 0;
    for (const v of members) if (!this.colours[v]) sum += prices[v];
    return sum;
  }
}
