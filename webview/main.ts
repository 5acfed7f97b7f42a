import type { HostMessage, PanelMessage, SavedState } from '../src/protocol';
import './styles/page.css';

const vscode = acquireVsCodeApi<SavedState>();
const verdict = document.body.appendChild(document.createElement('h1'));
verdict.id = 'verdict';

window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
  vscode.setState({ key: data.key });
  if (data.type === 'run') verdict.textContent = data.run.failure?.cause ?? data.run.verdict;
});
vscode.postMessage({ type: 'ready' } satisfies PanelMessage);
