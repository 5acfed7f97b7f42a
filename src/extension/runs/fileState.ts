// The state of one graph file in this window: what is known of it, and an inquiry for each kind of question.
import { KINDS, type Kind } from '../../questions/index';
import { Inquiry } from './inquiry';
import { KnownFile } from './knownFile';

export class FileState extends KnownFile {
  private readonly byKind = KINDS.map((kind) => new Inquiry(this, kind));

  /** Those that have asked something. The one that was last in front comes last. */
  get inquiries(): Inquiry[] {
    return [...this.latest.keys()].map((kind) => this.open(kind));
  }

  get marked(): Inquiry | undefined {
    return this.markedKind && this.open(this.markedKind);
  }

  get isBusy(): boolean {
    return this.byKind.some(({ isBusy }) => isBusy);
  }

  /** The inquiry of this kind, if it has asked something. */
  find(kind: Kind): Inquiry | undefined {
    return this.latest.has(kind) ? this.open(kind) : undefined;
  }

  open(kind: Kind): Inquiry {
    return this.byKind[KINDS.indexOf(kind)];
  }
}
