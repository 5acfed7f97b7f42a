// Stores results on disk, so that they survive a reload of the window.
import { createHash } from 'node:crypto';
import { promises as fs } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../runtime/atomicWrite';

const VERSION = 2;
const MOST_FILES = 100;

/** Keeps the latest results, by key, in the extension's own folder. */
export class Storage {
  private writing: Promise<void> = Promise.resolve();
  private hasFailed = false;
  private readonly queued = new Map<string, unknown>();

  constructor(
    private readonly folder: string,
    /** Called for the first write that fails. */
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** What cannot be read, or comes from a later release, counts as absent: solving again replaces it. */
  async load<Value>(key: string, migrate = (value: Value, _version: number) => value): Promise<Value | undefined> {
    await this.writing;
    try {
      const stored = JSON.parse(await fs.readFile(this.pathOf(key), 'utf8'));
      return stored.version <= VERSION && stored.key === key ? migrate(stored.value, stored.version) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Writes in the background. Of several values that wait under one key, only the last is written. */
  save(key: string, value: unknown): void {
    if (!this.queued.has(key)) this.writing = this.writing.then(() => this.write(key).catch(this.fail));
    this.queued.set(key, value);
  }

  flush(): Promise<void> {
    return this.writing;
  }

  private readonly fail = (error: unknown): void => {
    if (!this.hasFailed) this.onFault(error);
    this.hasFailed = true;
  };

  private async write(key: string): Promise<void> {
    const value = this.queued.get(key);
    this.queued.delete(key);
    await fs.mkdir(this.folder, { recursive: true });
    await writeAtomically(this.pathOf(key), JSON.stringify({ version: VERSION, key, value }));
    await this.prune();
  }

  private async prune(): Promise<void> {
    const paths = (await fs.readdir(this.folder)).map((name) => join(this.folder, name));
    if (paths.length <= MOST_FILES) return;
    // Another window may be pruning too.
    const times = await Promise.all(paths.map((path) => fs.stat(path).then(({ mtimeMs }) => mtimeMs, Date.now)));
    const oldestFirst = [...paths.keys()].sort((a, b) => times[a] - times[b]);
    for (const index of oldestFirst.slice(0, -MOST_FILES)) await fs.rm(paths[index], { force: true });
  }

  private pathOf(key: string): string {
    return join(this.folder, `${createHash('sha256').update(key).digest('hex').slice(0, 32)}.json`);
  }
}
