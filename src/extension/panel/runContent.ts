// The panel content for an inquiry, which shows its answer and carries out the panel's buttons.
import type * as vscode from 'vscode';
import type { HostMessage, Method, PanelMessage } from '../../protocol';
import { askedBy, asSolve } from '../../questions/index';
import { withMethod } from '../../questions/solve';
import { addVertex, changeQuestion, changeReading, changeWeights } from '../commands/changes';
import { copyMembers, exportAnswer, exportImage } from '../commands/exports';
import { nameOf } from '../fileAccess';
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

/** Holds no state of its own: every message is made afresh from the `Inquiry`. */
export class RunContent implements PanelContent {
  readonly onDidChange: vscode.Event<unknown>;

  constructor(
    private readonly services: Services,
    readonly inquiry: Inquiry,
  ) {
    this.onDidChange = inquiry.file.onDidChange;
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
    return { ...runMessage(this.key, this.inquiry, { file: nameOf(this.inquiry.uri), threshold }), spread, curve };
  }

  stop(): void {
    this.inquiry.stop();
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
        return addVertex(inquiry);
      case 'chooseWeights':
        return changeWeights(inquiry);
      case 'changeReading':
        return changeReading(inquiry);
      case 'settleDoubt':
        return this.settleDoubt(message.index, message.accepts);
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
    return this.inquiry.ask(optionsFor(kind, uri, withMethod(question, method, literal)), run.reading);
  }

  private settleDoubt(index: number, accepts = false): unknown {
    const { inquiry } = this;
    const doubt = doubtsOf(inquiry)[index];
    if (!doubt) return undefined;
    if (accepts) return inquiry.file.accept(inquiry.run, doubt);
    return doubt.remedy === 'weights' && inquiry.kind === 'solve' ? changeWeights(inquiry) : changeReading(inquiry);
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
