// Saves a file again and again without making the search wait for the disk.
import { platform } from '#platform';
import { InputError } from '../base/inputError';

/** Keeps a file up to date in the background: one write at a time, and always of the latest contents. */
export class BackgroundSaver<Contents> {
  private unsaved?: Contents;
  private writing?: Promise<void>;
  private startedAt = Number.NEGATIVE_INFINITY;
  private isFailing = false;

  constructor(
    private readonly write: (contents: Contents) => Promise<void>,
    /** Told of the first failure in a row. Later writes are still tried. */
    private readonly onFailure: (error: InputError) => void,
    private readonly leastPeriodMs = 0,
  ) {}

  offer(contents: Contents): void {
    this.unsaved = contents;
    if (!this.writing && platform.now() - this.startedAt >= this.leastPeriodMs) this.start();
  }

  /** Writes whatever is still unsaved. Resolves to whether the file is now up to date. */
  async finish(): Promise<boolean> {
    await this.writing;
    this.start();
    await this.writing;
    return !this.isFailing;
  }

  private start(): void {
    const contents = this.unsaved;
    if (contents === undefined) return;
    this.unsaved = undefined;
    this.startedAt = platform.now();
    this.writing = this.attempt(contents).finally(() => {
      this.writing = undefined;
    });
  }

  private async attempt(contents: Contents): Promise<void> {
    try {
      await this.write(contents);
      this.isFailing = false;
    } catch (error) {
      this.unsaved ??= contents;
      if (!this.isFailing) this.onFailure(error instanceof InputError ? error : new InputError(String(error)));
      this.isFailing = true;
    }
  }
}
