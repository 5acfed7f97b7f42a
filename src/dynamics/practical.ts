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
  /**
   * A worse clique takes the place of its current one with probability exp(-loss / temperature), as in simulated
   * annealing. The loss counts vertices, or mean weights.
   */
  readonly temperature: number;
  readonly isPenalised?: boolean;
}

const KINDS: readonly Kind[] = [
  // Fresh starts suit sparse graphs, and cliques that stand out from their surroundings.
  { share: 0.1, steps: 8, temperature: 0 },
  // Rebuilding a part of a good clique suits very dense graphs, whose best cliques overlap many good ones.
  { share: 0.5, steps: 10, kept: [0.3, 0.9], temperature: 0.35 },
  // Penalties move the search off the vertices that it keeps finding, to cliques hidden among those of low degree.
  { share: 0.4, steps: 4, kept: [0.6, 1], temperature: 1, isPenalised: true },
];

/** How far Hedge goes: not at all, which measures what it adds; to the end of annealing; or, after a gain, to a clique. */
export type Depth = 'none' | 'anneal' | 'converge';

/** What one kind of restart remembers. */
interface History {
  readonly kind: Kind;
  current: readonly number[];
  work: number;
}

export class PracticalRestarts implements Restarts {
  private readonly space: Workspace;
  private readonly penalties: Float64Array;
  private readonly histories = KINDS.map((kind): History => ({ kind, current: [], work: 0 }));
  private latest?: History;
  private startedAt?: number;

  constructor(
    private readonly game: Game,
    private readonly random: Random,
    private readonly depth: Depth,
  ) {
    this.space = new Workspace(game);
    this.penalties = new Float64Array(game.region.length);
  }

  next(k: number, previous: readonly number[], isGain: (clique: readonly number[]) => boolean): Attempt {
    const seed = Math.floor(this.random() * 2 ** 32);
    const annealing = this.startedAt === undefined ? { anchors: [], steps: FIRST_STEPS } : this.nextAfter(previous);
    this.startedAt = this.game.work;
    return { k, anchors: annealing.anchors.length, play: () => this.play(isGain, annealing, seededRandom(seed)) };
  }

  private *play(isGain: (clique: readonly number[]) => boolean, annealing: Annealing, random: Random): Moves {
    const { space } = this;
    const { anchors } = annealing;
    const face = this.game.commonNeighbours(anchors);
    yield* anneal(space, face, this.depth === 'none' ? { ...annealing, steps: 0 } : annealing, random);
    let clique = heaviestClique(space.state, anchors);
    if (!isGain(clique)) return { outcome: 'stalled', clique };
    if (this.depth === 'converge') {
      yield* converge(space, anchors, clique, random);
      const reached = heaviestClique(space.state);
      if (this.game.worth(reached) >= this.game.worth(clique)) clique = reached;
    }
    return { outcome: 'found', clique };
  }

  /** Learns from the clique that the last attempt found, and gives the turn to the kind that is furthest behind. */
  private nextAfter(found: readonly number[]): Annealing {
    const { latest, histories, penalties } = this;
    const worth = this.game.worth(found);
    if (latest) latest.work += (this.game.work - (this.startedAt ?? 0)) / latest.kind.share;
    if (latest?.kind.isPenalised) for (const member of found) penalties[member] += PENALTY / worth;
    for (const history of histories) {
      const gain = worth - this.game.worth(history.current);
      // The penalised restarts are to go their own way, but the others take up any larger clique.
      const isTaken =
        history === latest
          ? gain >= history.kind.temperature * Math.log(this.random())
          : gain > 0 && !(latest && history.kind.isPenalised);
      if (isTaken) history.current = found;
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
