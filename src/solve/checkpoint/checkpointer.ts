// Decides when a run saves a checkpoint, and restores a run from one.
import { InputError } from '../../graph/inputError';
import { findFault } from '../../verify/cliqueCheck';
import type { Run } from '../run';
import { type Checkpoint, checkIdentity, checkVertices, type Identity, identityOf, type SearchState } from './format';

const PERIOD_MS = 1000;
const PERIOD_AFTER_FIND_MS = 100;
const LISTENING_PERIOD_MS = 250;
/** Large checkpoints are saved more rarely, so that saving takes at most this share of the time. */
const SAVING_SHARE = 0.02;

/** Takes a run's checkpoint in, and hands new ones to the host at a sensible rate. */
export class Checkpointer {
  /** Set by the stage that is running. */
  progress: () => SearchState;
  private savedAt: number;
  private savingCost = 0;
  private savedBest = 0;
  private listenedAt = Number.NEGATIVE_INFINITY;

  private constructor(
    private readonly run: Run,
    private readonly identity: Identity | undefined,
    readonly resumed: SearchState | undefined,
  ) {
    const { plan, cases, cliques, lists, work = { exact: 0, local: 0 }, remaining, isPart } = resumed ?? {};
    this.progress = () => ({ plan, cases, cliques, lists, work, remaining, isPart });
    this.savedAt = run.host.now();
  }

  static open(run: Run): Checkpointer {
    const { resume, onCheckpoint } = run.host;
    const identity =
      resume || onCheckpoint ? identityOf(run.input, run.graph, run.options, resume?.version) : undefined;
    if (resume && identity) checkIdentity(resume, identity);
    if (resume?.problem) {
      // The lists of `all` are numbered without any reduction, so their stage checks them.
      checkVertices(resume.cliques ? { clique: resume.clique } : resume, run.graph.vertexCount);
      if (!isValidSet(run, resume.clique))
        throw new InputError('the checkpoint is damaged: its best set fails the check');
      const { kind = 'checkpoint', colours } = resume.ground ?? {};
      run.tighten(resume.upperBound, { kind, colours });
      run.branches = () => resume.branches;
      run.offer(resume.clique, resume.foundBy);
    }
    return new Checkpointer(run, identity, resume?.problem ? resume : undefined);
  }

  /** For a run that was stopped before its question was restated. The next will then know to see that through. */
  static saveUnstarted({ host, input, options }: Run): void {
    if (!host.onCheckpoint || host.resume) return;
    const nothing = { clique: [], foundBy: 'reduce', upperBound: Infinity, work: { exact: 0, local: 0 } } as const;
    host.onCheckpoint({ ...identityOf(input, undefined, options), ...nothing });
  }

  /** As `Run.mayPrepare`, and saves if that is due. */
  mayPrepare(): Promise<boolean> {
    this.saveIfDue();
    return this.run.mayPrepare();
  }

  /** Takes any better clique that another process has saved. */
  takeOutsideClique(): void {
    const { run } = this;
    if (!run.host.outsideClique || run.host.now() - this.listenedAt < LISTENING_PERIOD_MS) return;
    this.listenedAt = run.host.now();
    const clique = run.host.outsideClique();
    if (clique && isValidSet(run, clique)) run.offer(clique, 'exact');
  }

  saveIfDue(): void {
    const period = this.run.best > this.savedBest ? PERIOD_AFTER_FIND_MS : PERIOD_MS;
    if (this.run.host.now() - this.savedAt >= Math.max(period, this.savingCost / SAVING_SHARE)) this.save();
  }

  save(): void {
    const { host, best } = this.run;
    if (!host.onCheckpoint) return;
    const start = host.now();
    host.onCheckpoint(this.checkpoint);
    this.savedAt = host.now();
    this.savingCost = this.savedAt - start;
    this.savedBest = best;
  }

  /** Where the run stands. Only a run that resumes or saves checkpoints has one. */
  get checkpoint(): Checkpoint {
    const { clique, foundBy, upperBound, ground } = this.run;
    const argument = { ground: { kind: ground.kind, colours: ground.colours }, branches: this.run.branches() };
    return { ...(this.identity as Identity), ...this.progress(), clique, foundBy, upperBound, ...argument };
  }
}

/** Whether a set from outside the run answers its problem. */
export function isValidSet({ graph, problem }: Run, clique: readonly number[]): boolean {
  return findFault(graph, clique, problem.isUncomplemented) === undefined;
}
