// The main picture of an attempt: each vertex's share over the iterations.
import { type Attempt, heaviestVertices, type Step } from '../../src/protocol';
import type { Pointer } from '../charts/chart';
import type { ChartSpec } from '../charts/spec';
import { nameOf } from '../names';
import { palette, tint } from '../theme';
import { percent } from '../words';
import { explainShares, isLevel } from './story';

/** More lines than this cannot be told apart, and they would all lie along the axis. */
const MOST_OUTSIDERS = 80;
/** The chart reaches this many times a member's share. A few lines may start higher, and come in from above. */
const MOST_HEIGHT = 2.5;
const REACH_PIXELS = 8;
const ANCHOR_DASH = [2, 4];

/** What changes while an attempt is on the page. */
export interface SharesView {
  /** The index of the step up to which the lines are drawn in full. */
  readonly until: number;
  readonly pointed?: string;
}

export class Shares {
  /** The vertices that have a line, members first. */
  readonly labels: readonly string[];
  private readonly shares: ReadonlyMap<string, (number | undefined)[]>;
  private readonly size: number;

  constructor(
    readonly attempt: Attempt,
    readonly members: ReadonlySet<string>,
    /** Whether its clique is the one that the rest of the page shows, which alone is gold. */
    readonly isAnswer: boolean,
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

  chart(height: number, position: (step: Step) => number, view: () => SharesView): ChartSpec<Step> {
    const { attempt, members, size } = this;
    const even = 1 / size;
    const isWeighted = attempt.steps[0].weight !== undefined;
    const held = new Set(attempt.steps[0].held);
    const heldUntil = attempt.steps.findLastIndex((step) => step.held);
    const colour = this.isAnswer ? 'clique' : 'purple';
    const peak = Math.max(...attempt.steps.map(({ mass }) => mass?.shares[0] ?? 0));
    const top =
      1.08 * Math.max(1.15 * even, Math.min(peak, MOST_HEIGHT * even), attempt.steps.at(-1)?.mass?.shares[0] ?? 0);
    const positions = attempt.steps.map(position);
    return {
      id: 'shares',
      title: 'Share',
      help: explainShares(attempt),
      height,
      range: [0, top],
      ticks: isWeighted
        ? undefined
        : new Map([[even, `1/${size}`], [0, '0'], ...(top > 2 * even ? [[2 * even, `2/${size}`] as const] : [])]),
      lines: [
        ...(members.size > 0
          ? [{ label: this.isAnswer ? 'Members' : 'Its own clique', look: { colour, width: 2 } } as const]
          : []),
        ...(held.size > 0 ? [{ label: 'Anchors', look: { colour, width: 2, dash: ANCHOR_DASH } } as const] : []),
        { label: members.size > 0 ? 'Others' : 'Vertices', look: { colour: 'blue', width: 1 } },
        { label: '', text: (step) => this.describe(view().pointed, attempt.steps.indexOf(step)) },
      ],
      paint: (painter) => {
        const { until, pointed } = view();
        const draw = (label: string, end: number, paint: string, width: number): void => {
          const points = positions.slice(0, end + 1).map((at, i) => [at, this.shares.get(label)?.[i]] as const);
          const freedAt = held.has(label) ? heldUntil : 0;
          painter.line(points.slice(0, freedAt + 1), paint, width, ANCHOR_DASH);
          painter.line(points.slice(freedAt), paint, width);
          // An attempt of one step has no line to draw.
          const [[at, share]] = points;
          if (positions.length === 1 && share !== undefined)
            painter.dot(painter.x(at), painter.y(share), 2 * width + 1, members.has(label) ? colour : 'blue');
        };
        const member = tint(colour, members.size > 30 ? 0.6 : 0.9);
        const other = tint('blue', this.labels.length > 20 ? 0.7 : 1);
        for (const label of this.labels.toReversed()) {
          draw(label, until, members.has(label) ? member : other, members.has(label) ? 1.5 : 1);
        }
        if (pointed !== undefined) draw(pointed, positions.length, palette().text, 2.5);
      },
    };
  }
}

/** The size of the clique that carries the shares. A vertex that the question gave is in the answer, but has none. */
function heldSize(attempt: Attempt): number {
  return Math.min(attempt.end?.clique?.length ?? Infinity, Math.max(...attempt.steps.map(({ rounded }) => rounded)));
}
