// All that the tasks of a run share. To be safe on NFS, each file has one writer and appears by rename, and nothing
// relies on locks, appends or times of change.
import { randomBytes } from 'node:crypto';
import { existsSync, promises as fs } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../base/inputError';
import { explaining, writeAtomically } from '../platform/node/atomicWrite';
import { readInput } from '../platform/node/inputFile';
import { type LoadedGraph, readGraphBytes } from '../runtime/readGraph';
import type { Checkpoint } from '../solve/checkpoint/format';
import type { SolveOptions } from '../solve/options';
import { type Manifest, manifestFile, type Part, partFile, type Submission, submissionFile } from './fileFormats';

export const NAMES = {
  manifest: 'run.jsonl',
  graph: 'graph',
  weights: 'weights',
  script: 'job.sh',
  parts: 'parts',
  progress: 'progress',
  finds: 'finds',
  jobs: 'jobs',
  logs: 'logs',
} as const;
const SUBFOLDERS = [NAMES.progress, NAMES.finds, NAMES.jobs, NAMES.logs];

/** A part as it was dealt, or as its task last saved it. */
export type PartKind = 'parts' | 'progress';

export class ClusterFolder {
  private constructor(
    readonly path: string,
    readonly manifest: Manifest,
  ) {}

  static async find(path: string): Promise<ClusterFolder | undefined> {
    const manifest = await manifestFile.load(join(path, NAMES.manifest));
    return manifest && new ClusterFolder(path, manifest);
  }

  static async open(path: string): Promise<ClusterFolder> {
    const folder = await ClusterFolder.find(path);
    if (folder) return folder;
    throw new InputError('there is no cluster run here; "ariadne cluster submit" starts one', { file: path });
  }

  /** Refuses a folder in which a new run would replace something. */
  static checkVacant(path: string): void {
    const taken = Object.values(NAMES).find((name) => existsSync(join(path, name)));
    if (taken === undefined) return;
    throw new InputError(`this folder holds no whole run, but "${taken}" is in the way; choose another`, {
      file: path,
    });
  }

  static async create(
    path: string,
    inputs: { readonly graph: Uint8Array; readonly weights?: Uint8Array },
    description: Omit<Manifest, 'run' | 'parts'>,
    parts: readonly Checkpoint[],
  ): Promise<ClusterFolder> {
    const run = randomBytes(8).toString('hex');
    const folder = new ClusterFolder(path, { run, ...description, parts: parts.map(({ remaining = 0 }) => remaining) });
    ClusterFolder.checkVacant(path);
    await makeFolder(path);
    // Of two submissions at once, only one can make this.
    await explaining(path, () => fs.mkdir(folder.place('parts')));
    try {
      await writeAtomically(folder.place('graph'), inputs.graph);
      if (inputs.weights) await writeAtomically(folder.place('weights'), inputs.weights);
      await folder.saveDeal(parts);
    } catch (error) {
      for (const name of ['parts', 'graph', 'weights'] as const)
        await fs.rm(folder.place(name), { recursive: true, force: true });
      throw error;
    }
    return folder;
  }

  /**
   * Replaces the parts. The new ones go to a subfolder of their own, and count only once the manifest names it, so an
   * interruption leaves the earlier deal as it was. A task of that deal cannot write over the progress of this one.
   */
  async dealAgain(
    change: Pick<Manifest, 'jobs' | 'seconds' | 'whole'>,
    parts: readonly Checkpoint[],
  ): Promise<ClusterFolder> {
    const { deal, whole } = this.manifest;
    const earlierWork = Math.max(0, (deal?.earlierWork ?? 0) + change.whole.work.exact - whole.work.exact);
    const name = `deal-${randomBytes(4).toString('hex')}`;
    const estimates = parts.map(({ remaining = 0 }) => remaining);
    const folder = new ClusterFolder(this.path, {
      ...this.manifest,
      ...change,
      parts: estimates,
      deal: { name, earlierWork },
    });
    for (const kind of ['parts', 'progress'] as const) await makeFolder(folder.place(kind, name));
    await folder.saveDeal(parts);
    return folder;
  }

  get options(): SolveOptions {
    const { complement, weighted, containing, excluding, atLeast } = this.manifest.whole.question;
    return { complement, weighted, containing, excluding, atLeast };
  }

  place(name: keyof typeof NAMES, ...inside: string[]): string {
    return join(this.path, NAMES[name], ...inside);
  }

  placeOfPart(kind: PartKind, part: number): string {
    return this.place(kind, this.manifest.deal?.name ?? '', `${part}.jsonl`);
  }

  async prepareForTasks(script: string): Promise<void> {
    for (const name of SUBFOLDERS) await makeFolder(join(this.path, name));
    await writeAtomically(this.place('script'), script);
  }

  async loadGraph(): Promise<LoadedGraph> {
    const { name, reading } = this.manifest;
    const { weighted } = this.options;
    const bytes = await readInput(this.place('graph'));
    const weightsFile =
      reading.weights === undefined
        ? undefined
        : { name: reading.weights, bytes: await readInput(this.place('weights')) };
    return this.blamingGraph(readGraphBytes(bytes, name, { ...reading, weighted }, { weightsFile }));
  }

  /** Rewords a refusal of `step`, which can only mean that the folder's copy of the graph has changed. */
  blamingGraph<Outcome>(step: Promise<Outcome>): Promise<Outcome> {
    return step.catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      const reason = `this is no longer the graph that was submitted (${error.reason})`;
      throw new InputError(reason, { file: this.place('graph') });
    });
  }

  /** Resolves to nothing if the file is absent, and refuses one that is not this part of this run. */
  async loadPart(kind: PartKind, part: number): Promise<Part | undefined> {
    const file = this.placeOfPart(kind, part);
    const stored = await partFile.load(file);
    if (!stored) return undefined;
    if (stored.run !== this.runOfParts) throw new InputError('the part belongs to another run', { file });
    if (stored.part !== part) throw new InputError(`this is a duplicate of part ${stored.part}`, { file });
    return stored;
  }

  /** The files in a subfolder, without the drafts of writes under way. */
  async list(name: 'finds' | 'jobs'): Promise<string[]> {
    const names = await fs.readdir(this.place(name)).catch(() => []);
    return names.filter((entry) => !entry.startsWith('.')).map((entry) => this.place(name, entry));
  }

  recordSubmission(submission: Submission): Promise<void> {
    return submissionFile.save(this.place('jobs', `${submission.job}.jsonl`), submission);
  }

  private async saveDeal(parts: readonly Checkpoint[]): Promise<void> {
    for (const [part, checkpoint] of parts.entries()) {
      await partFile.save(this.placeOfPart('parts', part), { run: this.runOfParts, part, seconds: 0, checkpoint });
    }
    await manifestFile.save(this.place('manifest'), this.manifest);
  }

  /** What a part's file must give as its run. It differs between deals, so that no part can pass for another's. */
  private get runOfParts(): string {
    const { run, deal } = this.manifest;
    return deal ? `${run} ${deal.name}` : run;
  }
}

function makeFolder(path: string): Promise<void> {
  return explaining(path, async () => void (await fs.mkdir(path, { recursive: true })));
}
