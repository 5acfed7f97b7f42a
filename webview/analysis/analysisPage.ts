// The page of a count or a partition.
import type { AnalysisMessage, AnalysisView } from '../../src/protocol';
import { element, setText } from '../dom';
import { post, recall, remember } from '../host';
import { learnNames } from '../names';
import { Doubts } from '../run/doubts';
import { Header } from '../run/header';
import { Remarks } from '../run/remarks';
import { GraphSection } from '../sections/graph';
import { button } from '../toolkit';
import { isActive } from '../words';
import { CountsSection } from './counts';
import { PartsSection } from './parts';

export class AnalysisPage {
  private readonly header = new Header();
  private readonly doubts = new Doubts(() => post({ type: 'changeReading' }));
  private readonly remarks = new Remarks();
  private readonly counts = new CountsSection();
  private readonly parts = new PartsSection();
  private readonly graph = new GraphSection(() => {});
  private readonly stop = button('stop', 'Stop', () => post({ type: 'stop' }), { appearance: 'primary' });
  private readonly more = button('keep-going', '', () => post({ type: 'keepGoing' }), { appearance: 'primary' });
  private readonly save = button('export-analysis', 'Export CSV', () => post({ type: 'exportAnalysis' }));
  readonly element = element(
    'main',
    {},
    element(
      'header',
      {},
      this.header.element,
      this.doubts.element,
      element('div', { class: 'toolbar' }, this.stop, this.more, this.save),
      this.remarks.element,
    ),
    element('div', { class: 'columns' }, this.graph.element, this.counts.element, this.parts.element),
  );

  constructor() {
    remember({ colours: recall().colours ?? true });
  }

  show({ run, picture }: AnalysisMessage): void {
    const hadFocus = document.activeElement === this.stop || document.activeElement === this.more;
    const witness = { clique: run.witness ?? [], options: { complement: !run.complement } };
    document.body.dataset.state = run.state;
    learnNames(witness, picture);
    this.header.show(run, run);
    this.doubts.show(run);
    this.remarks.show(run, run);
    this.stop.hidden = !isActive(run);
    this.more.hidden = run.state !== 'finished' || (run.isSettled && !run.stale);
    this.save.hidden = run.state !== 'finished';
    setText(this.more, nextStep(run));
    if (hadFocus) [this.stop, this.more, this.save].find(({ hidden }) => !hidden)?.focus();
    this.graph.show(witness, picture);
    this.counts.show(run);
    this.parts.show(run);
  }

  redraw(): void {
    this.graph.redraw();
  }
}

function nextStep({ kind, stale }: AnalysisView): string {
  if (stale) return 'Run Again';
  return kind === 'count' ? 'Count Without a Time Limit' : 'Search Longer';
}
