// The restarts of Ariadne's own dynamics. As the paper starts from an edge, each restart holds a small clique fixed,
// its anchors, and anneals on their common neighbours. Three kinds of restart share the work, since each reaches
// cliques that the others miss. They know only the graph and what they have found themselves.
import { type Random, seededRandom } from '../graph/random';
import { type Annealing, anneal } from './anneal';
import { converge } from './converge';
import type { Game } from './game';
import type { Attempt, Moves, Restarts } from './move';
import { heaviestClique } from './rounding';
import { Workspace } from './workspace';

const FIRST_STEPS = 30;
/** A fresh restart anchors a random clique of up to this many vertices. */
const MOST_FRESH_ANCHORS = 4;
/** The penalised restarts spread this much penalty over the members of each clique that they find. */
const PENALTY = 0.015;

interface Kind {
  /** Its share of the work. */
  readonly share: number;
  readonly steps: number;
  /** The least and the most of its current clique that it keeps as anchors. Without this, it keeps nothing. */
  readonly kept?: readonly [number, number];
  /** After this many restarts without a gain, its current clique gives way to the next one, however small. */
  readonly patience: number;
  readonly isPenalised?: boolean;
}

const KINDS: readonly Kind[] = [
  // Fresh starts suit sparse graphs, and cliques that stand out from their surroundings.
  { share: 0.1, steps: 8, patience: 0 },
  // Rebuilding a part of a good clique suits very dense graphs, whose best cliques overlap many good ones.
  { share: 0.6, steps: 8, kept: [0.3, 0.9], patience: 600 },
  // Penalties move the search off the vertices that it keeps finding, to cliques hidden among those of low degree.
  { share: 0.3, steps: 4, kept: [0.3, 0.9], patience: 10, isPenalised: true },
];

/** What one kind of restart remembers. */
interface History {
  readonly kind: Kind;
  current: readonly number[];
  fruitless: number;
  work: number;
}

export class PracticalRestarts implements Restarts {
  private readonly space: Workspace;
  private readonly penalties: Float64Array;
  private readonly histories = KINDS.map((kind): History => ({ kind, current: [], fruitless: 0, work: 0 }));
  private latest?: History;
  private startedAt?: number;

  constructor(
    private readonly game: Game,
    private readonly random: Random,
    /** Whether an attempt that finds a larger clique goes on until it has converged. */
    private readonly converges: boolean,
  ) {
    this.space = new Workspace(game);
    this.penalties = new Float64Array(game.region.length);
  }

  next(k: number, previous: readonly number[]): Attempt {
    const seed = Math.floor(this.random() * 2 ** 32);
    const annealing = this.startedAt === undefined ? { anchors: [], steps: FIRST_STEPS } : this.nextAfter(previous);
    this.startedAt = this.game.work;
    return { k, anchors: annealing.anchors.length, play: () => this.play(k, annealing, seededRandom(seed)) };
  }

  private *play(k: number, annealing: Annealing, random: Random): Moves {
    const { space } = this;
    const { anchors } = annealing;
    const face = this.game.commonNeighbours(anchors);
    yield* anneal(space, face, annealing, random);
    let clique = heaviestClique(space.state, anchors);
    if (clique.length < k) return { outcome: 'stalled', clique };
    if (this.converges) {
      yield* converge(space, anchors, clique, random);
      const reached = heaviestClique(space.state);
      if (reached.length >= clique.length) clique = reached;
    }
    return { outcome: 'found', clique };
  }

  /** Learns from the clique that the last attempt found, and gives the turn to the kind that is furthest behind. */
  private nextAfter(found: readonly number[]): Annealing {
    const { latest, histories, penalties } = this;
    if (latest) latest.work += (this.game.work - (this.startedAt ?? 0)) / latest.kind.share;
    if (latest?.kind.isPenalised) for (const member of found) penalties[member] += PENALTY / found.length;
    for (const history of histories) {
      const isOwn = history === latest;
      // The penalised restarts are to go their own way, but the others take up any larger clique.
      const isGain = found.length > history.current.length && (isOwn || !latest || !history.kind.isPenalised);
      const givesUp = isOwn && !isGain && ++history.fruitless > history.kind.patience;
      if (isGain || givesUp) history.fruitless = 0;
      if (isGain || givesUp || (isOwn && found.length === history.current.length)) history.current = found;
    }
    this.latest = histories.reduce((least, history) => (history.work < least.work ? history : least));
    const { kind, current } = this.latest;
    const anchors = kind.kept ? this.anchorsNear(current, kind.kept, kind.isPenalised) : this.freshAnchors();
    // Some vertex must be left to play, so a maximal clique gives up a member.
    if (this.game.commonNeighbours(anchors).length === 0) anchors.pop();
    return { anchors, steps: kind.steps, penalties: kind.isPenalised ? penalties : undefined };
  }

  private freshAnchors(): number[] {
    const anchors = [this.below(this.game.region.length)];
    for (let more = this.below(MOST_FRESH_ANCHORS); more > 0; more--) {
      const open = this.game.commonNeighbours(anchors);
      if (open.length > 0) anchors.push(open[this.below(open.length)]);
    }
    return anchors;
  }

  /** A random vertex, and a random part of its neighbours in `clique`. */
  private anchorsNear(clique: readonly number[], [least, most]: readonly number[], isPenalised = false): number[] {
    const { game, random, penalties } = this;
    const [first, second] = [this.below(game.region.length), this.below(game.region.length)];
    const vertex = isPenalised && penalties[second] < penalties[first] ? second : first;
    const share = least + (most - least) * random();
    return [vertex, ...clique.filter((member) => game.areJoined(vertex, member) && random() < share)];
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }
}
