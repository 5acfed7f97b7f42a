// The panel content for an inquiry, which shows its answer and carries out the panel's buttons.
import * as vscode from 'vscode';
import type { HostMessage, Method, PanelMessage } from '../../protocol';
import { askedBy, asSolve } from '../../questions/index';
import { withMethod } from '../../questions/solve';
import { changeReading, offerForm } from '../commands/changeReading';
import { addVertex, changeQuestion } from '../commands/changes';
import { chooseTable } from '../commands/chooseWeights';
import { copyMembers, exportAnswer, exportImage } from '../commands/exports';
import { Debouncer } from '../debouncer';
import { nameOf } from '../fileAccess';
import { inform } from '../notify';
import { compareMethods } from '../runs/comparison';
import { explorationOf, setThreshold, showValues, traceCurve } from '../runs/exploration';
import { nounOf } from '../runs/exportKinds';
import type { Inquiry } from '../runs/inquiry';
import { doubtsOf, shownClique } from '../runs/shown';
import type { Services } from '../services';
import { optionsFor, withSettings } from '../settings';
import { revealLine, revealVertex } from '../text/reveal';
import { keyOf, type PanelContent } from './content';
import { runMessage } from './runMessage';

const TYPING_PAUSE_MS = 300;

/** Holds no state of its own: every message is made afresh from the `Inquiry`. */
export class RunContent implements PanelContent {
  readonly onDidChange: vscode.Event<unknown>;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly services: Services,
    readonly inquiry: Inquiry,
  ) {
    this.onDidChange = inquiry.file.onDidChange;
    const trials = new Debouncer<Inquiry>(TYPING_PAUSE_MS, ({ form }) => form?.tryAgain());
    this.listeners = vscode.Disposable.from(
      trials,
      this.onDidChange(() => offerForm(inquiry)),
      vscode.workspace.onDidChangeTextDocument(
        ({ document }) => inquiry.form?.reads(document.uri) && trials.request(inquiry),
      ),
    );
    offerForm(inquiry);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  get isGone(): boolean {
    const { file, kind, form } = this.inquiry;
    return file.isReplaced || !(file.latest.has(kind) || form || this.inquiry.isBusy);
  }

  get key(): string {
    return keyOf(this.inquiry);
  }

  get title(): string {
    const noun = nounOf(this.inquiry.run);
    return `Ariadne: ${nameOf(this.inquiry.uri)}${noun ? ` (${noun})` : ''}`;
  }

  message(): HostMessage {
    const { threshold, spread, curve } = explorationOf(this.inquiry);
    const about = { file: nameOf(this.inquiry.uri), threshold };
    return { ...runMessage(this.key, this.inquiry, about), spread, curve, form: this.inquiry.form?.view };
  }

  stop(): void {
    this.inquiry.stop();
  }

  onClosed(): void {
    this.inquiry.form?.close();
    this.inquiry.formCause = undefined;
  }

  /** The text is marked with the answer whose panel is in sight, unless the user has cleared the marks. */
  onShown(): void {
    if (this.inquiry.file.markedKind) this.inquiry.bringForward();
  }

  act(message: PanelMessage): unknown {
    const { services, inquiry } = this;
    const { uri, run } = inquiry;
    switch (message.type) {
      case 'keepGoing':
        return inquiry.keepGoing(withSettings(uri, {}).timeLimit);
      case 'runAgain':
        return this.runAgain(message.method, message.literal);
      case 'compare':
        return compareMethods(inquiry, message.methods);
      case 'ask':
        return changeQuestion(inquiry, message.change);
      case 'addVertex':
        return addVertex(inquiry, message.isExcluded);
      case 'changeReading':
        return inquiry.form?.view ? undefined : changeReading(inquiry);
      case 'editReading':
        return inquiry.form?.edit(message.change);
      case 'chooseWeightTable':
        return chooseTable(uri).then((table) => table && inquiry.form?.edit({ ...table, weighted: true }));
      case 'closeForm':
        return message.applies ? inquiry.form?.apply() : inquiry.form?.close();
      case 'acceptDoubt':
        return this.acceptDoubt(message.index);
      case 'showValues':
        return showValues(inquiry, message.rule);
      case 'setThreshold':
        return setThreshold(inquiry, message.rule, message.value);
      case 'traceCurve':
        return traceCurve(inquiry);
      case 'copy':
        return copyMembers(shownClique(inquiry.answer));
      case 'export':
        return exportAnswer(services, inquiry, message.what);
      case 'exportImage':
        return exportImage(services, uri, message);
      case 'showClique':
        return this.showClique(message.index);
      case 'revealVertex':
        return revealVertex(services, uri, message.label, run.reading);
      case 'revealLine':
        return revealLine(services, uri, message.line);
      default:
        return undefined;
    }
  }

  /** Asks the same question again, with the time limit, threads and seed that the settings have now. */
  private runAgain(method: Method, literal?: boolean): unknown {
    const { uri, kind, run } = this.inquiry;
    const question = { ...askedBy(kind, run.options), maxResults: run.options.maxResults };
    const options = optionsFor(kind, uri, withMethod(question, method, literal));
    if (run.options.all && !options.all)
      inform('This method looks for one best set. Only auto and exact list all of them.');
    return this.inquiry.ask(options, run.reading);
  }

  private acceptDoubt(index: number): void {
    const { inquiry } = this;
    const doubt = doubtsOf(inquiry)[index];
    if (doubt) inquiry.file.accept(inquiry.run, doubt);
  }

  private showClique(index: number): void {
    const { file, run, answer } = this.inquiry;
    if (!asSolve(answer?.result)?.cliques?.[index]) return;
    // A picture of the whole graph serves every clique.
    const isPictureOld = answer?.isPictureOld || answer?.picture?.labels.length !== answer?.picture?.vertexCount;
    file.store.update(run, { shown: index, isPictureOld });
    this.inquiry.bringForward();
  }
}
