// Passes better cliques between the tasks of a run, since a larger clique shortens every task's search.
import type { InputError } from '../base/inputError';
import { BackgroundSaver } from '../runtime/backgroundSaver';
import { type Find, findFile } from './fileFormats';
import type { ClusterFolder } from './folder';

const LOOK_PERIOD_MS = 2000;

/** How tasks tell each other of better cliques. Each find is a new file, so no task can overwrite another's. */
export class CliqueExchange {
  private best?: Find;
  private readonly seen = new Set<string>();
  private readonly saver: BackgroundSaver<Find>;
  private timer?: NodeJS.Timeout;
  private isLooking = false;

  constructor(
    private readonly folder: ClusterFolder,
    part: number,
    onFailure: (error: InputError) => void,
  ) {
    const save = (find: Find): Promise<void> =>
      findFile.save(folder.place('finds', `${find.value}-${part}.jsonl`), find);
    this.saver = new BackgroundSaver(save, onFailure);
  }

  /** The best clique that any task has told of. */
  get clique(): readonly number[] | undefined {
    return this.best?.clique;
  }

  async open(): Promise<void> {
    await this.look();
    this.timer = setInterval(() => void this.look(), LOOK_PERIOD_MS);
  }

  /** Passes a clique on, unless one as good is known already. */
  tell(clique: readonly number[], value: number): void {
    if (this.best && value <= this.best.value) return;
    this.best = { run: this.folder.manifest.run, value, clique };
    this.saver.offer(this.best);
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.saver.finish();
  }

  private async look(): Promise<void> {
    if (this.isLooking) return;
    this.isLooking = true;
    for (const file of await this.folder.list('finds')) {
      if (this.seen.has(file)) continue;
      // Finds only save time, so one that cannot be read costs nothing but that.
      const find = await findFile.load(file).catch(() => undefined);
      if (!find) continue;
      this.seen.add(file);
      if (find.run === this.folder.manifest.run && find.value > (this.best?.value ?? -1)) this.best = find;
    }
    this.isLooking = false;
  }
}
