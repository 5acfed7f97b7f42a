// The panel content for a graph file, which shows its latest run and carries out the panel's buttons.
import * as vscode from 'vscode';
import type { HostMessage, Method, PanelMessage } from '../../protocol';
import { copyMembers, exportImage, exportRun } from '../commands/exports';
import { nameOf } from '../fileAccess';
import { compareMethods } from '../runs/comparison';
import { explorationOf, setThreshold, showValues, traceCurve } from '../runs/exploration';
import type { FileState } from '../runs/fileState';
import { accepting, doubtsOf, shownClique } from '../runs/storedRun';
import type { Services } from '../services';
import { withSettings } from '../settings';
import { revealLine, revealVertex } from '../text/reveal';
import type { PanelContent } from './content';
import { runMessage } from './runMessage';

/** Holds no state of its own: every message is made afresh from the `FileState`. */
export class RunContent implements PanelContent {
  readonly onDidChange: vscode.Event<unknown>;

  constructor(
    private readonly services: Services,
    private readonly fileState: FileState,
  ) {
    this.onDidChange = fileState.onDidChange;
  }

  get uri(): vscode.Uri {
    return this.fileState.uri;
  }

  get key(): string {
    return this.uri.toString();
  }

  get title(): string {
    return `Ariadne: ${nameOf(this.uri)}`;
  }

  message(): HostMessage {
    const { run, isStale } = this.fileState;
    const { spread, curve } = explorationOf(this.fileState);
    return { ...runMessage(this.key, run, { file: nameOf(this.uri), stale: isStale }), spread, curve };
  }

  stop(): void {
    this.fileState.stop();
  }

  act(message: PanelMessage): unknown {
    const { services, fileState } = this;
    switch (message.type) {
      case 'keepGoing':
        return fileState.keepGoing();
      case 'runAgain':
        return this.runAgain(message.method, message.literal);
      case 'compare':
        return compareMethods(fileState, message.methods);
      case 'changeReading':
        return vscode.commands.executeCommand('ariadne.solveAs', this.uri);
      case 'settleDoubt':
        return this.settleDoubt(message.index, message.accepts);
      case 'showValues':
        return showValues(services.inspector, fileState, message.rule);
      case 'setThreshold':
        return setThreshold(services.inspector, fileState, message.rule, message.value);
      case 'traceCurve':
        return traceCurve(services.inspector, fileState);
      case 'copy':
        return copyMembers(shownClique(fileState.run));
      case 'export':
        return exportRun(services, fileState, message.what);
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

  /** Solves the same question again, with the time limit, threads and seed that the settings have now. */
  private runAgain(method: Method, literal?: boolean): unknown {
    const { timeLimit: _limit, threads: _threads, seed: _seed, ...question } = this.fileState.run.options;
    // Only the methods that prove can list every maximum clique.
    const listing = method === 'auto' || method === 'exact' ? {} : { all: undefined, maxResults: undefined };
    const options = withSettings(this.uri, {
      ...question,
      ...listing,
      method,
      literal: method === 'paper' ? literal : undefined,
    });
    return this.fileState.solve(options, this.fileState.run.reading);
  }

  private settleDoubt(index: number, accepts = false): unknown {
    const { run } = this.fileState;
    const doubt = doubtsOf(run)[index];
    if (!doubt) return undefined;
    if (!accepts)
      return vscode.commands.executeCommand(
        doubt.remedy === 'weights' ? 'ariadne.solveWeighted' : 'ariadne.solveAs',
        this.uri,
      );
    this.fileState.update({ accepted: accepting(run, doubt) });
    return this.fileState.notify();
  }

  private async showClique(index: number): Promise<void> {
    const { fileState } = this;
    const { id, result, options, picture, recording, colouring } = fileState.run;
    if (!result?.cliques?.[index]) return;
    const clique = shownClique({ ...fileState.run, shown: index });
    fileState.showsHighlights = true;
    fileState.update({ shown: index });
    fileState.notify();
    if (!picture || picture.labels.length === picture.vertexCount || fileState.isStale) return;
    const request = { clique, complement: options.complement, recording, colours: colouring?.colours };
    const redrawn = await this.services.inspector.ask(this.uri, 'picture', request);
    if (fileState.run.id === id && fileState.run.shown === index) fileState.update({ picture: redrawn });
  }
}
