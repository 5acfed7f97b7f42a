// Reports the faults of graph files in the Problems view.
import * as vscode from 'vscode';
import { type Diagnostic, InputError } from '../../base/inputError';
import type { ReadOptions } from '../../formats/names';
import type { Failure } from '../../protocol';
import { Debouncer } from '../debouncer';
import { documentOf } from '../fileAccess';
import type { FileState } from '../runs/fileState';
import type { Services } from '../services';
import { WHOLE_LINE } from '../worker/spans';
import { isGraphDocument } from './graphDocuments';

const TYPING_PAUSE_MS = 300;
/** Such a file may be a matrix that is no graph, or in another language, so it is not called wrong until it is solved. */
const SHARED_EXTENSIONS = /\.(mtx|gr|graph)$/i;
const { Error: ERROR, Warning: WARNING } = vscode.DiagnosticSeverity;

/** An open graph file is checked as the user types. For any other file, the latest run supplies the problems. */
export class Problems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('ariadne');
  private readonly checks = new Debouncer<vscode.TextDocument>(TYPING_PAUSE_MS, (each) => void this.check(each));
  private readonly reported = new WeakMap<FileState, string>();
  private readonly listeners: vscode.Disposable;

  constructor(private readonly services: Services) {
    const { workspace } = vscode;
    this.listeners = vscode.Disposable.from(
      workspace.onDidOpenTextDocument((document) => this.request(document)),
      workspace.onDidChangeTextDocument(({ document }) => this.request(document)),
      workspace.onDidCloseTextDocument(({ uri }) => this.collection.delete(uri)),
      workspace.onDidRenameFiles(({ files }) => this.collection.set(files.map(({ oldUri }) => [oldUri, undefined]))),
      services.fileStates.onDidChange((fileState) => this.report(fileState)),
    );
    for (const document of workspace.textDocuments) this.request(document);
  }

  dispose(): void {
    vscode.Disposable.from(this.listeners, this.checks, this.collection).dispose();
  }

  private request(document: vscode.TextDocument): void {
    if (this.isLive(document)) this.checks.request(document);
  }

  private isLive(document: vscode.TextDocument): boolean {
    // Read-only documents, such as the older side of a diff, are skipped because nobody can mend their faults.
    const isEditable = vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) !== false;
    const { fileStates } = this.services;
    const mayBeForeign = SHARED_EXTENSIONS.test(document.uri.path) && !fileStates.find(document.uri)?.inquiries.length;
    return isEditable && !mayBeForeign && isGraphDocument(document, fileStates);
  }

  private async check(document: vscode.TextDocument): Promise<void> {
    const { uri, version } = document;
    let problems: vscode.Diagnostic[] = [];
    try {
      const { warnings } = await this.services.inspector.ask(uri, 'outline');
      problems = warnings.map((warning) => problem(warning, WARNING));
    } catch (error) {
      // Without a line, the fault is not in the text: the file is gone, or the reader has failed.
      const faults =
        error instanceof InputError && error.line ? await this.services.inspector.faultsOf(uri).catch(() => []) : [];
      problems = faults.map(faultProblem);
    }
    if (document.version === version && !document.isClosed) this.collection.set(uri, problems);
  }

  private report(fileState: FileState): void {
    const inquiry = fileState.inquiries.at(-1);
    if (!inquiry) return;
    const { uri, run, isStale, answer, refusal, refused } = inquiry;
    const phase = `${uri} ${run.id} ${run.state} ${isStale} ${refusal?.cause}`;
    if (this.reported.get(fileState) === phase) return;
    this.reported.set(fileState, phase);
    const document = documentOf(uri);
    const [failure, result] = [run.failure ?? refusal, answer?.result];
    if (document && this.isLive(document)) this.checks.request(document);
    else if (isStale) this.collection.delete(uri);
    else if (failure?.line) void this.reportFaults(fileState, failure, (refusal && refused ? refused : run).reading);
    else
      this.collection.set(
        uri,
        (result?.warnings ?? []).map((warning) => problem(warning, WARNING)),
      );
  }

  /** A run ends at the first fault, which is shown while the others are looked for. */
  private async reportFaults(fileState: FileState, first: Failure, reading: ReadOptions): Promise<void> {
    const [{ uri }, phase] = [fileState, this.reported.get(fileState)];
    this.collection.set(uri, [faultProblem(first)]);
    const faults = await this.services.inspector.faultsOf(uri, reading).catch(() => []);
    if (faults.length > 1 && this.reported.get(fileState) === phase) this.collection.set(uri, faults.map(faultProblem));
  }
}

function faultProblem({ line, cause }: Failure): vscode.Diagnostic {
  return problem({ line, message: cause }, ERROR);
}

function problem({ line = 1, message, code }: Diagnostic, severity: vscode.DiagnosticSeverity): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(new vscode.Range(line - 1, 0, line - 1, WHOLE_LINE), message, severity);
  [diagnostic.source, diagnostic.code] = ['Ariadne', code];
  return diagnostic;
}
