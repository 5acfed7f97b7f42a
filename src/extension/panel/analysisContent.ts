// The panel content for a count or a partition, which shows it and carries out the panel's buttons.
import type * as vscode from 'vscode';
import { csvText } from '../../formats/solutions/csv';
import { formatPartition } from '../../formats/solutions/partitionTable';
import type { HostMessage, PanelMessage } from '../../protocol';
import { chooseReading } from '../commands/chooseReading';
import { saveAs } from '../commands/saveAs';
import { nameOf, stemOf } from '../fileAccess';
import type { Analysis } from '../runs/analysis';
import { accepting, doubtsOf } from '../runs/storedRun';
import type { Services } from '../services';
import { withSettings } from '../settings';
import { revealLine, revealVertex } from '../text/reveal';
import { analysisMessage } from './analysisMessage';
import type { PanelContent } from './content';

export class AnalysisContent implements PanelContent {
  readonly uri: vscode.Uri;
  readonly key: string;
  readonly onDidChange: vscode.Event<unknown>;

  constructor(
    private readonly services: Services,
    private readonly analysis: Analysis,
  ) {
    ({ uri: this.uri, key: this.key, onDidChange: this.onDidChange } = analysis);
  }

  get title(): string {
    return `Ariadne: ${nameOf(this.uri)} (${this.subject})`;
  }

  message(): HostMessage {
    const { run, kind, isStale } = this.analysis;
    return analysisMessage(this.key, run, { kind, file: nameOf(this.uri), stale: isStale });
  }

  stop(): void {
    this.analysis.stop();
  }

  act(message: PanelMessage): unknown {
    const { services, analysis, uri } = this;
    const { run, kind, isStale } = analysis;
    switch (message.type) {
      case 'keepGoing': {
        // A count cannot be resumed, so under the same limit it would only stop at the same place.
        const timeLimit = (kind === 'partition' && withSettings(uri, {}).timeLimit) || Number.MAX_SAFE_INTEGER;
        const longer = { ...run.options, timeLimit, seed: (run.options.seed ?? 0) + 1 };
        return isStale ? analysis.start(run.options, run.reading) : analysis.start(longer, run.reading, true);
      }
      case 'settleDoubt': {
        const doubt = doubtsOf(run)[message.index];
        return message.accepts ? doubt && analysis.update({ accepted: accepting(run, doubt) }) : this.changeReading();
      }
      case 'changeReading':
        return this.changeReading();
      case 'exportAnalysis':
        return this.export();
      case 'revealVertex':
        return revealVertex(services, uri, message.label, run.reading);
      case 'revealLine':
        return revealLine(services, uri, message.line);
      default:
        return undefined;
    }
  }

  private get subject(): string {
    const { kind, run } = this.analysis;
    return kind === 'count' ? 'counts' : run.options.complement ? 'colouring' : 'partition';
  }

  private async changeReading(): Promise<void> {
    const { run } = this.analysis;
    const reading = await chooseReading(this.uri, run.result?.reading ?? run.reading);
    if (!reading) return;
    this.services.fileStates.keepReading(this.uri, reading);
    await this.analysis.start(run.options, reading);
  }

  private async export(): Promise<void> {
    const { result, options } = this.analysis.run;
    if (!result) return;
    const proposal = { beside: this.uri, name: `${stemOf(this.uri)}-${this.subject}.csv`, kind: 'Table' };
    await saveAs(proposal, ({ path }) =>
      'parts' in result
        ? formatPartition(result, options.complement, path)
        : csvText([['size', result.stoppedBy === 'complete' ? 'count' : 'at least'], ...Object.entries(result.counts)]),
    );
  }
}
