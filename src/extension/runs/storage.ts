// Stores results, so that they survive a reload of the window.

import { platform } from '#platform';
import { hexOf } from '../../base/bytes';
import type { Folder } from '../../platform/platform';

const VERSION = 3;
const MOST_FILES = 100;

/** Keeps the latest results, by key, in the extension's own folder. */
export class Storage {
  private writing: Promise<void> = Promise.resolve();
  private hasFailed = false;
  private readonly queued = new Map<string, unknown>();

  constructor(
    private readonly folder: Folder,
    /** Called for the first write that fails. */
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** What cannot be read, or comes from a later release, counts as absent: solving again replaces it. */
  async load<Value>(
    key: string,
    migrate: (value: Value, version: number) => Value | Promise<Value> = (value) => value,
  ): Promise<Value | undefined> {
    await this.writing;
    try {
      const stored = JSON.parse(new TextDecoder().decode(await this.folder.read(fileOf(key))));
      return stored.version <= VERSION && stored.key === key ? await migrate(stored.value, stored.version) : undefined;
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
    await this.folder.write(fileOf(key), JSON.stringify({ version: VERSION, key, value }));
    await this.prune();
  }

  private async prune(): Promise<void> {
    const names = await this.folder.list();
    if (names.length <= MOST_FILES) return;
    // Another window may be pruning too.
    const times = await Promise.all(names.map((name) => this.folder.modifiedAt(name).catch(Date.now)));
    const oldestFirst = [...names.keys()].sort((a, b) => times[a] - times[b]);
    for (const index of oldestFirst.slice(0, -MOST_FILES)) await this.folder.remove(names[index]);
  }
}

function fileOf(key: string): string {
  return `${hexOf(platform.sha256(key)).slice(0, 32)}.json`;
}
