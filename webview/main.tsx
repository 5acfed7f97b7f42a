// The panel's page. The host sends all that there is to show, and the page is drawn from the latest such message alone.
// Text and controls are Preact components. The charts draw on canvases, and run/charts.ts keeps them in step.
//
// Read src/protocol.ts, then run/runPage.tsx and run/header.tsx. For the charts, read charts/spec.ts,
// sections/bounds.ts as an example of its use, and then charts/chartGroup.ts.
import 'uplot/dist/uPlot.min.css';
import './styles/page.css';
import './styles/header.css';
import './styles/question.css';
import './styles/charts.css';
import './styles/tables.css';
import './styles/reading.css';
import './styles/threshold.css';
import './styles/analysis.css';
import { render } from 'preact';
import { type DownloadMessage, type HostMessage, withUnchangedParts } from '../src/protocol';
import { element } from './dom';
import { post, recall, remember, setSubject } from './host';
import { RunPage } from './run/runPage';
import { TablePage } from './table/tablePage';

const root = element('div');
let latest: HostMessage | undefined;
let drawn: HostMessage | undefined;

function draw(): void {
  const [message, isFirst] = [latest, drawn === undefined];
  if (!message || message === drawn) return;
  drawn = message;
  const focused = document.activeElement as HTMLButtonElement;
  const threshold = focused.closest('#threshold, #form');
  const top = threshold?.getBoundingClientRect().top ?? 0;
  setSubject(message.key, message.type === 'table' ? 'table' : `run ${message.run.id}`);
  render(message.type === 'table' ? <TablePage {...message} /> : <RunPage {...message} />, root);
  // Whoever is moving the threshold or filling in the form must not have it move away as the verdict above it changes.
  if (threshold?.isConnected) scrollBy(0, threshold.getBoundingClientRect().top - top);
  // If the control that had the focus has just gone or been disabled, the focus moves to one that works.
  else if (!focused.isConnected || focused.disabled)
    document.querySelector<HTMLElement>('#doubts vscode-button, header > .toolbar vscode-button')?.focus();
  // Scrolling waits for a frame, because only then do the charts and controls have their sizes.
  if (isFirst) requestAnimationFrame(() => scrollTo(0, recall().scroll ?? 0));
}

function download({ name, bytes }: DownloadMessage): void {
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]));
  element('a', { href, download: name }).click();
}

addEventListener('message', ({ data }: MessageEvent<HostMessage | DownloadMessage | undefined>) => {
  if (data?.type === 'download') download(data);
  if (data?.type !== 'run' && data?.type !== 'table') return;
  latest = withUnchangedParts(data, latest);
  requestAnimationFrame(draw);
});
addEventListener('scrollend', () => remember({ scroll: scrollY }));
document.body.prepend(root);
post({ type: 'ready', lacksSaveDialog: !('showSaveFilePicker' in window) });
