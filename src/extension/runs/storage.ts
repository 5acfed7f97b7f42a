// Stores results, so that they survive a reload of the window.

import { platform } from '#platform';
import { hexOf } from '../../base/bytes';
import type { Folder } from '../../platform/platform';

const VERSION = 3;
/** So many records are kept, and as many again that have been costly to make. */
const MOST_FILES = 100;
const COSTLY = 'costly-';

export interface Stored {
  readonly version: number;
  readonly value: unknown;
}

/** Keeps the latest records, by key, in the extension's own folder. */
export class Storage {
  private writing: Promise<void> = Promise.resolve();
  private hasFailed = false;
  private readonly queued = new Map<string, { value: unknown; isCostly: boolean }>();

  constructor(
    private readonly folder: Folder,
    /** Called for the first write that fails. */
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** What cannot be read, or comes from a later release, counts as absent: solving again replaces it. */
  async load(key: string): Promise<Stored | undefined> {
    await this.writing;
    try {
      const bytes = await this.folder.read(fileOf(key, true)).catch(() => this.folder.read(fileOf(key, false)));
      const stored = JSON.parse(new TextDecoder().decode(bytes));
      return stored.version <= VERSION && stored.key === key ? stored : undefined;
    } catch {
      return undefined;
    }
  }

  /** Writes in the background. Of several values that wait under one key, only the last is written. `undefined` removes it. */
  save(key: string, value: unknown, isCostly = false): void {
    if (!this.queued.has(key)) this.writing = this.writing.then(() => this.write(key).catch(this.fail));
    this.queued.set(key, { value, isCostly });
  }

  flush(): Promise<void> {
    return this.writing;
  }

  private readonly fail = (error: unknown): void => {
    if (!this.hasFailed) this.onFault(error);
    this.hasFailed = true;
  };

  private async write(key: string): Promise<void> {
    const { value, isCostly = false } = this.queued.get(key) ?? {};
    this.queued.delete(key);
    if (value === undefined) await this.folder.remove(fileOf(key, isCostly));
    else await this.folder.write(fileOf(key, isCostly), JSON.stringify({ version: VERSION, key, value }));
    await this.folder.remove(fileOf(key, !isCostly));
    if (value !== undefined) await this.prune(isCostly);
  }

  private async prune(isCostly: boolean): Promise<void> {
    const names = (await this.folder.list()).filter((name) => name.startsWith(COSTLY) === isCostly);
    if (names.length <= MOST_FILES) return;
    // Another window may be pruning too.
    const times = await Promise.all(names.map((name) => this.folder.modifiedAt(name).catch(Date.now)));
    const oldestFirst = [...names.keys()].sort((a, b) => times[a] - times[b]);
    for (const index of oldestFirst.slice(0, -MOST_FILES)) await this.folder.remove(names[index]);
  }
}

function fileOf(key: string, isCostly: boolean): string {
  return `${isCostly ? COSTLY : ''}${hexOf(platform.sha256(key)).slice(0, 32)}.json`;
}
