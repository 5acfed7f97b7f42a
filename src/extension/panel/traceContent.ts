// The panel content for a saved trace file.
import type * as vscode from 'vscode';
import type { HostMessage, PanelMessage } from '../../protocol';
import { copyMembers, exportImage, exportRun } from '../commands/exports';
import { contentOf, nameOf } from '../fileAccess';
import { FileState } from '../runs/fileState';
import { type StoredRun, shownClique } from '../runs/storedRun';
import type { Services } from '../services';
import type { RecordedTrace } from '../worker/traces';
import { callOnce } from '../workerThread';
import type { PanelContent } from './content';
import { runMessage } from './runMessage';

export const TRACE_PREFIX = 'trace ';

/** A saved trace: a finished run without its graph. */
export class TraceContent implements PanelContent {
  readonly key: string;
  readonly title: string;
  readonly onDidChange: vscode.Event<unknown>;
  /** This state is kept out of the registry of file states, since a trace is not a graph file. */
  private readonly fileState: FileState;

  static async read(services: Services, file: vscode.Uri): Promise<TraceContent> {
    return new TraceContent(services, file, await callOnce('readTrace', { content: await contentOf(file) }));
  }

  private constructor(
    private readonly services: Services,
    file: vscode.Uri,
    readonly trace: RecordedTrace,
  ) {
    const { header, result, recording } = trace;
    const run: StoredRun = { id: crypto.randomUUID(), state: 'finished', options: header.options, reading: {} };
    this.fileState = new FileState(file, { ...run, result, recording });
    this.onDidChange = this.fileState.onDidChange;
    this.key = `${TRACE_PREFIX}${file}`;
    this.title = `Ariadne: ${nameOf(file)}`;
  }

  message(): HostMessage {
    const { header, result, clique } = this.trace;
    const { name, ...graph } = header.graph;
    const verdict = `Best found: ${clique.length}. The trace ends before its result`;
    const cutShort = result ? {} : { verdict, clique };
    return runMessage(this.key, this.fileState.run, { file: name, graph, fromTrace: true, ...cutShort });
  }

  act(message: PanelMessage): unknown {
    const { fileState, trace } = this;
    switch (message.type) {
      case 'copy':
        return copyMembers(trace.result ? shownClique(fileState.run) : trace.clique);
      case 'export':
        return exportRun(this.services, fileState, message.what, trace.header.graph.name);
      case 'exportImage':
        return exportImage(fileState.uri, message);
      case 'showClique':
        return trace.result?.cliques?.[message.index] && fileState.update({ shown: message.index });
      default:
        return undefined;
    }
  }
}
