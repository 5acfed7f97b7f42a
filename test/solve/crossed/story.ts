// One case of the crossed test: a question, and a series of runs on it such as a user might make. Each run has its own
// threads, method and stop, and goes on from the last one's checkpoint. Between runs the proof may be shared out as on a
// cluster, or two vertices may swap their names. Every result on the way is checked, and the last must be a proof.
import assert from 'node:assert/strict';
import { InputError } from '../../../src/base/inputError';
import { isPlanned, SharedProof } from '../../../src/cluster/sharedProof';
import { continued, resultSoFar } from '../../../src/extension/runs/partialResult';
import { labelOf } from '../../../src/graph/labels';
import { checkpointFile } from '../../../src/runtime/checkpointFile';
import { DEFAULT_TUNING, type Tuning } from '../../../src/search/tuning';
import type { Checkpoint } from '../../../src/solve/checkpoint/format';
import type { BoundsEvent } from '../../../src/solve/events';
import type { Method } from '../../../src/solve/options';
import { precisionOf } from '../../../src/solve/precision';
import type { Result } from '../../../src/solve/result';
import { solve } from '../../../src/solve/solve';
import { simulatedThreads, steppingHost } from '../../support/hosts';
import { checkColouring, checkResult, knownOptimumOf } from './checks';
import { Dice } from './dice';
import { type Asked, answered, drawPrunedQuestion, drawQuestion, vertexOf } from './questions';
import { drawTuning } from './tunings';

/** A drawn tuning may never end, so a run with one is stopped after this much at the latest. */
const LONG = { work: 30_000_000, slices: 3000 };
const ENDLESS = { work: Number.POSITIVE_INFINITY, slices: Number.POSITIVE_INFINITY };
/** A checkpoint may hold a small graph that was left uncomplemented, on which local search would take seconds. */
const USUAL = { ...DEFAULT_TUNING, mostPatience: 10_000_000 };

interface Leg {
  readonly tuning: Tuning;
  readonly method: Method;
  /** With `oncePlanned`, the run also stops as soon as its search can be shared out. */
  readonly stop: typeof LONG & { readonly oncePlanned?: boolean };
}

/** Throws if anything is wrong. Returns the reasons of the proofs, which show how far the case has reached. */
export async function crossedCase(seed: number): Promise<string[]> {
  const story = new Story(new Dice(seed));
  try {
    return await story.play();
  } catch (error) {
    const { graph, options, optimum } = story.asked;
    const question = `${graph.vertexCount} vertices, ${JSON.stringify(options)}, optimum of ${optimum} units`;
    throw new Error(`Crossed case ${seed} (${question}) fails after: ${story.log.join('; ')}.`, { cause: error });
  }
}

class Story {
  asked: Asked;
  readonly log: string[] = [];
  private readonly reasons: string[] = [];
  /** Every technique that bounds a pruned graph must allow for the rest, and even draws would seldom put that to the test. */
  private readonly isAboutPruning: boolean;
  private checkpoint?: Checkpoint;
  /** The worth of the checkpoint's set, and what the editor would be showing. */
  private saved = 0;
  private shown?: Result;

  constructor(private readonly dice: Dice) {
    this.isAboutPruning = dice.chance(0.25);
    this.asked = this.isAboutPruning ? drawPrunedQuestion(dice) : drawQuestion(dice);
  }

  async play(): Promise<string[]> {
    const { dice } = this;
    let tuning = drawTuning(dice, this.isAboutPruning);
    const proving = (): Method => (dice.chance(0.85) ? 'auto' : 'exact');
    const short = (): Leg['stop'] => ({ work: dice.ofAnyMagnitude(1e3, 1e7), slices: dice.ofAnyMagnitude(1, 300) });
    if (dice.chance(0.3) && !this.asked.options.all)
      await this.go({ tuning, method: this.heuristic(), stop: { work: 3e6, slices: dice.oneOf([3, 1000]) } });
    for (let stops = dice.oneOf([0, 0, 1, 2, 4]); stops > 0; stops--) {
      const isShared = dice.chance(0.5);
      await this.go({ tuning, method: proving(), stop: isShared ? { ...LONG, oncePlanned: true } : short() });
      if (isShared) await this.shareOut({ tuning, method: 'auto', stop: dice.chance(0.5) ? LONG : short() });
      if (dice.chance(0.3)) await this.swapNames();
      if (dice.chance(0.3)) tuning = drawTuning(dice, this.isAboutPruning);
    }
    await this.go({ tuning, method: proving(), stop: LONG });
    const last = await this.go({ tuning: USUAL, method: 'auto', stop: ENDLESS });
    assert.equal(last?.stoppedBy, 'proof');
    return this.reasons;
  }

  private heuristic(): Method {
    const forAny = ['local', 'local', 'ariadne'] as const;
    return this.dice.oneOf(this.asked.options.weighted ? forAny : [...forAny, 'replicator', 'hedge', 'paper', 'paper']);
  }

  private async go(leg: Leg): Promise<Result | undefined> {
    const ended = await this.run(leg, this.checkpoint);
    if (!ended) return undefined;
    const { result, checkpoint, worth } = ended;
    const { options, graph } = this.asked;
    if (checkpoint) {
      assert.ok(worth >= this.saved, 'the run has lost the set of its checkpoint');
      [this.checkpoint, this.saved] = [checkpoint, worth];
    }
    this.shown = continued('solve', options, precisionOf(graph.weights), this.shown, result) as Result;
    checkResult(this.asked, this.shown);
    return result;
  }

  /** Returns nothing if the method refuses the graph. There is no checkpoint unless the run has made a new one. */
  private async run({ tuning, method, stop }: Leg, resume: Checkpoint | undefined, outside?: Checkpoint) {
    const { dice, asked } = this;
    const helpers = simulatedThreads(dice.seed(), dice.oneOf([0, 0, 0.05]));
    const options = { ...asked.options, method, seed: dice.seed(), threads: dice.oneOf([1, 1, 2, 3]) };
    const isWatched = dice.chance(this.isAboutPruning ? 0.05 : 0.25);
    this.log.push(
      `${method} on ${options.threads} threads${isWatched ? ', watched' : ''}${resume?.isPart ? ', a part' : ''}`,
    );
    let [work, slices, latest, bounds] = [0, 0, resume, undefined as BoundsEvent | undefined];
    const host = steppingHost({
      ...helpers,
      tuning,
      resume,
      isWatched,
      knownOptimum: knownOptimumOf(asked),
      isCancelled: () =>
        work >= stop.work ||
        ++slices >= stop.slices ||
        (stop.oncePlanned === true && latest !== resume && isPlanned(latest as Checkpoint)),
      onWork: (more) => {
        work += more;
      },
      onCheckpoint: (checkpoint) => {
        latest = checkpoint;
      },
      outsideClique: outside && (() => outside.clique),
      onColouring: (colouring) => checkColouring(asked, colouring),
      onEvent: (event) => {
        if (event.type !== 'bounds') return;
        bounds = { ...bounds, ...event };
        if (event.done === undefined) this.checkAsEditor(bounds);
      },
    });
    const result = await solve(asked.graph, options, host).catch((error: unknown) => {
      const isTooLarge = error instanceof InputError && error.message.includes('needs the complement');
      if (!isTooLarge || asked.graph.vertexCount <= tuning.mostComplemented) throw error;
    });
    assert.equal(helpers.running(), 0, 'a helper is left running');
    if (!result) return undefined;
    assert.equal(result.reason !== undefined, result.status === 'optimal' || result.answer === 'no');
    if (result.reason) this.reasons.push(result.reason.description);
    const checkpoint =
      latest && latest !== resume ? await checkpointFile.decode(checkpointFile.encode(latest)) : undefined;
    return { result, checkpoint, worth: checkResult(asked, result) };
  }

  /** The editor makes a result of each report, in case the run is cut off there. */
  private checkAsEditor(bounds: BoundsEvent): void {
    const { graph, options } = this.asked;
    const counts = { vertices: graph.vertexCount, edges: graph.edgeCount };
    const precision = precisionOf(graph.weights);
    const loaded = {
      digest: '',
      identity: '',
      graph: counts,
      seconds: 0,
      warnings: [],
      trivialBound: Number.MAX_VALUE,
      precision,
    };
    checkResult(this.asked, resultSoFar(options, loaded, bounds, 0));
  }

  private async shareOut(leg: Leg): Promise<void> {
    const { dice, asked, checkpoint: whole } = this;
    if (!whole || asked.options.all || !isPlanned(whole)) return;
    this.log.push('shared out');
    const host = steppingHost({ tuning: leg.tuning, knownOptimum: knownOptimumOf(asked) });
    const open = (): Promise<SharedProof> => SharedProof.open(asked.graph, asked.options, host, whole);
    const parts = await (await open()).split(dice.between(1, 4)).catch((error: unknown) => {
      // Every group that was left open is too large for the exact search.
      if (error instanceof InputError && error.message.includes('too many for the branch and bound')) return [];
      throw error;
    });
    if (parts.length === 0) return;
    const proof = await open();
    const saved: Checkpoint[] = [];
    for (const part of parts)
      saved.push((dice.chance(0.85) && (await this.run(leg, part, saved.at(-1)))?.checkpoint) || part);
    for (const part of saved) {
      proof.check(part);
      assert.ok(part.upperBound >= (1 - 1e-9) * whole.upperBound, 'a part has bounded the whole');
    }
    checkResult(asked, await (await open()).join([undefined, ...saved.slice(1)]));
    this.saved = checkResult(asked, await proof.join(saved));
    this.checkpoint = await checkpointFile.decode(checkpointFile.encode(proof.joined));
  }

  /** The checkpoint must then be refused, or give the answer for the vertices that the names now stand for. */
  private async swapNames(): Promise<void> {
    const { dice } = this;
    const { graph, options } = this.asked;
    const named = [options.containing ?? [], options.excluding ?? []].flat();
    if (named.length === 0 || (options.containing?.length ?? 0) > 1) return;
    this.log.push('names swapped');
    const values = Array.from({ length: graph.vertexCount }, (_, v) => labelOf(graph, v));
    const [u, v] = [vertexOf(graph, named[graph.vertexCount % named.length]), dice.between(0, graph.vertexCount - 1)];
    [values[u], values[v]] = [values[v], values[u]];
    this.asked = answered({ ...this.asked, graph: { ...graph, labels: { kind: 'strings', values } } });
    [this.shown, this.saved] = [undefined, 0];
    await this.go({ tuning: USUAL, method: 'auto', stop: ENDLESS }).catch((error: unknown) => {
      if (u === v || !(error instanceof InputError) || !error.message.includes('now names another vertex')) throw error;
      this.checkpoint = undefined;
    });
  }
}
