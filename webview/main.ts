// The entry point of the panel's page, which runs in a browser frame and shows one run or a table of runs.
//
// The extension host owns all state and sends it in the messages of src/protocol.ts. The page only draws them, posts
// the user's actions back, and remembers how it was scrolled and arranged (host.ts). A run gets a `RunPage` (run/), with
// a header and controls above the sections (sections/), which draw with the uPlot charts of charts/ and the graph
// drawings of graph/. A count or a partition gets an `AnalysisPage` (analysis/), and several files a `TablePage`
// (table/). There is no framework: each part builds its elements once, and updates them in a `show` method.
//
// Read src/protocol.ts, host.ts and dom.ts, then run/runPage.ts and run/header.ts. For the charts, read charts/spec.ts,
// sections/bounds.ts as an example of its use, and then charts/chartGroup.ts.
import 'uplot/dist/uPlot.min.css';
import './styles/page.css';
import './styles/header.css';
import './styles/charts.css';
import './styles/tables.css';
import './styles/threshold.css';
import './styles/analysis.css';
import type { HostMessage } from '../src/protocol';
import { AnalysisPage } from './analysis/analysisPage';
import { post, recall, remember, setSubject } from './host';
import { RunPage } from './run/runPage';
import { TablePage } from './table/tablePage';
import { onThemeChange } from './theme';

let page: RunPage | AnalysisPage | TablePage | undefined;
let subject: string | undefined;
let key: string | undefined;

function receive(message: HostMessage): void {
  const next = message.type === 'table' ? 'table' : `run ${message.run.id}`;
  const isNew = next !== subject;
  const focused = page?.element.contains(document.activeElement) ? (document.activeElement as HTMLElement) : undefined;
  const threshold = page instanceof RunPage && message.key === key ? page.threshold : undefined;
  const staysOnThreshold = threshold?.element.contains(focused ?? null);
  const top = threshold?.element.getBoundingClientRect().top ?? 0;
  key = message.key;
  subject = next;
  setSubject(message.key, next);
  if (isNew) {
    if (page instanceof RunPage) page.dispose();
    page?.element.remove();
    if (message.type === 'run') page = new RunPage(message.run, threshold);
    else page = message.type === 'table' ? new TablePage() : new AnalysisPage();
    document.body.prepend(page.element);
  }
  if (page instanceof RunPage && message.type === 'run') page.show(message);
  if (page instanceof AnalysisPage && message.type === 'analysis') page.show(message);
  if (page instanceof TablePage && message.type === 'table') page.show(message.rows);
  if (threshold && staysOnThreshold) {
    // Whoever is moving the threshold must not have it move away as the verdict above it changes.
    focused?.focus({ preventScroll: true });
    scrollBy(0, threshold.element.getBoundingClientRect().top - top);
  }
  if (!isNew || staysOnThreshold) return;
  // Focus and scrolling wait for a frame, because only then do the charts and controls have their sizes.
  requestAnimationFrame(() => {
    if (focused) document.querySelector<HTMLElement>('#stop:not([hidden]), #run-again:not([hidden])')?.focus();
    scrollTo(0, recall().scroll ?? 0);
  });
}

addEventListener('message', ({ data }: MessageEvent<HostMessage | undefined>) => {
  if (data && ['run', 'analysis', 'table'].includes(data.type)) receive(data);
});
addEventListener('scrollend', () => remember({ scroll: scrollY }));
onThemeChange(() => page instanceof TablePage || page?.redraw());
post({ type: 'ready' });
