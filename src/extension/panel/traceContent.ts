// The panel content for a saved trace file.
import * as vscode from 'vscode';
import type { HostMessage, PanelMessage } from '../../protocol';
import { copyMembers, exportImage, exportShown } from '../commands/exports';
import { contentOf, nameOf } from '../fileAccess';
import type { Run } from '../runs/records';
import { type Shown, shownClique } from '../runs/shown';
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
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly run: Run;
  private index = 0;

  static async read(services: Services, file: vscode.Uri): Promise<TraceContent> {
    return new TraceContent(services, file, await callOnce('readTrace', { content: await contentOf(file) }));
  }

  private constructor(
    private readonly services: Services,
    private readonly file: vscode.Uri,
    readonly trace: RecordedTrace,
  ) {
    const { header, result, recording } = trace;
    const { options } = header;
    this.run = { id: crypto.randomUUID(), state: 'finished', kind: 'solve', options, reading: {}, result, recording };
    this.key = `${TRACE_PREFIX}${file}`;
    this.title = `Ariadne: ${nameOf(file)}`;
  }

  message(): HostMessage {
    const { header, result, clique } = this.trace;
    const { name, ...graph } = header.graph;
    const verdict = `Best found: ${clique.length}. The trace ends before its result`;
    const cutShort = result ? {} : { verdict, clique };
    return runMessage(this.key, this.shown, { file: name, graph, fromTrace: true, ...cutShort });
  }

  act(message: PanelMessage): unknown {
    const { services, file, shown, trace } = this;
    switch (message.type) {
      case 'copy':
        return copyMembers(trace.result ? shownClique(shown.answer) : trace.clique);
      case 'export':
        return exportShown(services, file, shown, message.what);
      case 'exportImage':
        return exportImage(services, file, message);
      case 'showClique':
        if (trace.result?.cliques?.[message.index]) this.index = message.index;
        return this.changes.fire();
      default:
        return undefined;
    }
  }

  private get shown(): Shown {
    const { run, index } = this;
    return { run, answer: run.result && { run, result: run.result, shown: index } };
  }
}
