import type * as vscode from 'vscode';
import type { HostMessage, Method, PanelMessage } from '../../protocol';
import { copyMembers, exportImage, exportRun } from '../commands/exports';
import { nameOf } from '../fileAccess';
import { compareMethods } from '../runs/comparison';
import type { Session } from '../runs/fileState';
import { shownClique } from '../runs/storedRun';
import type { Services } from '../services';
import { withSettings } from '../settings';
import { revealLine, revealVertex } from '../text/reveal';
import type { PanelContent } from './content';
import { featuredVertices } from './data/recorder';
import { runMessage } from './runMessage';

/** A file's latest run. */
export class RunContent implements PanelContent {
  readonly onDidChange: vscode.Event<unknown>;

  constructor(
    private readonly services: Services,
    private readonly session: Session,
  ) {
    this.onDidChange = session.onDidChange;
  }

  get uri(): vscode.Uri {
    return this.session.uri;
  }

  get key(): string {
    return this.uri.toString();
  }

  get title(): string {
    return `Ariadne: ${nameOf(this.uri)}`;
  }

  message(): HostMessage {
    return runMessage(this.key, this.session.record, { file: nameOf(this.uri), stale: this.session.isStale });
  }

  stop(): void {
    this.session.stop();
  }

  act(message: PanelMessage): unknown {
    const { services, session } = this;
    switch (message.type) {
      case 'keepGoing':
        return session.keepGoing();
      case 'runAgain':
        return this.runAgain(message.method, message.literal);
      case 'compare':
        return compareMethods(session, message.methods);
      case 'copy':
        return copyMembers(shownClique(session.record));
      case 'export':
        return exportRun(services, session, message.what);
      case 'exportImage':
        return exportImage(this.uri, message);
      case 'showClique':
        return this.showClique(message.index);
      case 'revealVertex':
        return revealVertex(services, this.uri, message.label);
      case 'revealLine':
        return revealLine(services, this.uri, message.line);
      default:
        return undefined;
    }
  }

  /** The same question, under today's settings. */
  private runAgain(method: Method, literal?: boolean): unknown {
    const { timeLimit: _limit, threads: _threads, seed: _seed, ...question } = this.session.record.options;
    const options = withSettings(this.uri, { ...question, method, literal: method === 'paper' ? literal : undefined });
    return this.session.solve(options, this.session.record.reading);
  }

  private async showClique(index: number): Promise<void> {
    const { session } = this;
    const { id, result, options, picture, recording } = session.record;
    const clique = result?.cliques?.[index];
    if (!clique) return;
    session.showsHighlights = true;
    session.update({ shown: index });
    session.announce();
    if (!picture || picture.labels.length === picture.vertexCount || session.isStale) return;
    const request = { clique, complement: options.complement, featured: recording && featuredVertices(recording) };
    const redrawn = await this.services.inspector.ask(this.uri, 'picture', request);
    if (session.record.id === id && session.record.shown === index) session.update({ picture: redrawn });
  }
}
