// The host's side of the panel's form for how a file is read. It holds the draft, and tries each change on the file.

import type * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import type { FormView, ReadingChange, Trial } from '../../protocol';
import { contentOf, isSame, nameOf, weightsOf } from '../fileAccess';
import { failureOf } from '../worker/messages';
import { callOnce } from '../workerThread';
import { edited, usable, withHeadings } from './draftReading';
import type { KnownFile } from './knownFile';
import { type Rename, renamedReading } from './renames';

export class ReadingForm {
  /** Resolves to the reading that the user has applied, or to nothing if the form is closed without that. */
  readonly ending: Promise<ReadOptions | undefined>;
  private end: (reading?: ReadOptions) => void = () => {};
  private isWanted = false;
  private trial?: Trial;
  private tried?: ReadOptions;
  private trying?: Promise<void>;

  constructor(
    private readonly file: KnownFile,
    /** Its `weighted` says whether the question is to use weights. */
    private draft: ReadOptions,
    /** If the form has opened by itself, the refusal or the doubts that are the reason. */
    readonly cause?: string,
  ) {
    this.ending = new Promise((resolve) => {
      this.end = resolve;
    });
    this.tryAgain();
  }

  /** A form that nobody has asked for is shown only if it has something with which to mend the fault. */
  get view(): FormView | undefined {
    const { draft, trial, cause, file } = this;
    const canMend = trial?.findings.some(({ part, remedies }) => trial.table || part === 'weights' || remedies);
    this.isWanted ||= cause === undefined || canMend === true;
    if (!this.isWanted) return undefined;
    const weights = weightsOf(file.uri, draft);
    return {
      draft,
      trial,
      weightsFile: weights && nameOf(weights),
      isTrying: this.tried !== draft,
      isAskedFor: cause === undefined,
    };
  }

  reads(uri: vscode.Uri): boolean {
    return [this.file.uri, weightsOf(this.file.uri, this.draft)].some((each) => each && isSame(each, uri));
  }

  edit(change: ReadingChange): void {
    this.draft = edited(this.draft, change, this.trial);
    this.tryAgain();
  }

  followRename(was: vscode.Uri, rename: Rename): void {
    this.draft = renamedReading(this.draft, was, rename);
    this.tryAgain();
  }

  /** Also for when the file has changed. Changes that come during a trial are tried together after it. */
  tryAgain(): void {
    this.draft = { ...this.draft };
    this.trying ??= this.tryLatest();
    this.file.changed();
  }

  async apply(): Promise<void> {
    await this.trying;
    // Applying the form settles the sheets that it shows.
    const [sheet, weightSheet] = [this.trial?.table, this.trial?.weightTable].map((table) =>
      table?.sheets?.[1] ? table.sheet : undefined,
    );
    this.end({ ...(sheet && { sheet }), ...(weightSheet && { weightSheet }), ...usable(this.draft) });
  }

  close(): void {
    this.end();
  }

  private async tryLatest(): Promise<void> {
    do {
      const { draft } = this;
      [this.trial, this.tried] = [await this.attempt(usable(draft)), draft];
      if (this.draft === draft) this.draft = this.tried = withHeadings(draft, this.trial);
      this.file.notify();
    } while (this.tried !== this.draft);
    this.trying = undefined;
  }

  private async attempt(reading: ReadOptions): Promise<Trial> {
    const { uri } = this.file;
    try {
      const table = weightsOf(uri, reading);
      const weights = table && (await contentOf(table).catch((error) => ({ failure: failureOf(error) })));
      return await callOnce('tryReading', { content: await contentOf(uri), weights, reading });
    } catch (error) {
      return { findings: [{ part: 'graph', message: failureOf(error).cause, isRefusal: true }] };
    }
  }
}
