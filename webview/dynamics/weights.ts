// The main picture of an attempt: each vertex's weight over the iterations.
import { type Attempt, heaviestVertices, type Step, sizeReached } from '../../src/protocol';
import type { Pointer } from '../charts/chart';
import type { ChartSpec } from '../charts/spec';
import { nameOf } from '../names';
import { palette, tint } from '../theme';
import { percent } from '../words';
import { explainWeights, isLevel } from './story';

/** More lines than this cannot be told apart, and they would all lie along the axis. */
const MOST_OUTSIDERS = 80;
/** The chart reaches this many times a member's share. A few lines may start higher, and come in from above. */
const MOST_HEIGHT = 2.5;
const REACH_PIXELS = 8;

/** What changes while an attempt is on the page. */
export interface WeightsView {
  /** The index of the step up to which the lines are drawn in full. */
  readonly until: number;
  readonly pointed?: string;
}

export class Weights {
  /** The vertices that have a line, members first. */
  readonly labels: readonly string[];
  private readonly shares: ReadonlyMap<string, (number | undefined)[]>;
  private readonly size: number;

  constructor(
    readonly attempt: Attempt,
    readonly members: ReadonlySet<string>,
  ) {
    const heaviest = heaviestVertices(attempt);
    const outsiders = heaviest.filter((label) => !members.has(label)).slice(0, MOST_OUTSIDERS);
    this.labels = [...heaviest.filter((label) => members.has(label)), ...outsiders];
    this.size = Math.max(1, isLevel(attempt) ? attempt.steps[0].k : heldSize(attempt));
    // A step lists only its heaviest vertices. One that is left out has next to nothing, unless all that are listed are heavy.
    const unlisted = attempt.steps.map(({ mass }) => {
      const total = mass?.shares.reduce((sum, share) => sum + share, 0) ?? 0;
      return total > 0.98 || (mass?.shares.at(-1) ?? 1) * this.size < 0.1 ? 0 : undefined;
    });
    this.shares = new Map(this.labels.map((label) => [label, [...unlisted]]));
    for (const [index, { mass }] of attempt.steps.entries()) {
      for (const [i, label] of mass?.vertices.entries() ?? [])
        this.shares.get(label)?.splice(index, 1, mass?.shares[i]);
    }
  }

  /** The vertex whose line is under the pointer. */
  labelAt(index: number, { value, valuePerPixel }: Pointer): string | undefined {
    const distances = this.labels.map((label) => Math.abs((this.shares.get(label)?.[index] ?? Infinity) - value));
    const least = Math.min(...distances);
    return least <= REACH_PIXELS * valuePerPixel ? this.labels[distances.indexOf(least)] : undefined;
  }

  describe(label: string | undefined, index: number): string {
    if (label === undefined) return '';
    const share = this.shares.get(label)?.[index];
    return `Vertex ${nameOf(label)}${share === undefined ? '' : `: ${percent(share)}`}`;
  }

  chart(height: number, position: (step: Step) => number, view: () => WeightsView): ChartSpec<Step> {
    const { attempt, members, size } = this;
    const even = 1 / size;
    const peak = Math.max(...attempt.steps.map(({ mass }) => mass?.shares[0] ?? 0));
    const top =
      1.08 * Math.max(1.15 * even, Math.min(peak, MOST_HEIGHT * even), attempt.steps.at(-1)?.mass?.shares[0] ?? 0);
    const positions = attempt.steps.map(position);
    return {
      id: 'weights',
      title: 'Weight',
      help: explainWeights(attempt),
      height,
      range: [0, top],
      ticks: new Map([[even, `1/${size}`], [0, '0'], ...(top > 2 * even ? [[2 * even, `2/${size}`] as const] : [])]),
      lines: [
        ...(members.size > 0 ? [{ label: 'Members', look: { colour: 'clique', width: 2 } } as const] : []),
        { label: members.size > 0 ? 'Others' : 'Vertices', look: { colour: 'blue', width: 1 } },
        { label: '', text: (step) => this.describe(view().pointed, attempt.steps.indexOf(step)) },
      ],
      paint: (painter) => {
        const { until, pointed } = view();
        const draw = (label: string, end: number, colour: string, width: number): void => {
          const points = positions.slice(0, end + 1).map((at, i) => [at, this.shares.get(label)?.[i]] as const);
          painter.line(points, colour, width);
        };
        const member = tint('clique', members.size > 30 ? 0.6 : 0.9);
        const other = tint('blue', this.labels.length > 20 ? 0.7 : 1);
        for (const label of this.labels.toReversed()) {
          draw(label, until, members.has(label) ? member : other, members.has(label) ? 1.5 : 1);
        }
        if (pointed !== undefined) draw(pointed, positions.length, palette().text, 2.5);
      },
    };
  }
}

/** The size of the clique that carries the weight. A vertex that the question gave is in the answer, but has none. */
function heldSize(attempt: Attempt): number {
  return Math.min(sizeReached(attempt), Math.max(...attempt.steps.map(({ rounded }) => rounded)));
}
