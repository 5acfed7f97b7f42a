// Hands a file to a worker, so that the page stays responsive, and shows what comes back.
// Names from the file are only ever set as text, never as HTML.
import { draw } from './drawing.js';
import { EXAMPLE } from './example.js';

const find = (selector) => document.querySelector(selector);
let worker;

function solve(file, options = {}) {
  if (!file) return;
  if (worker) {
    // A message that the earlier worker has sent already must not land under the new file's name.
    worker.onmessage = null;
    worker.terminate();
  }
  const update = (view) => show(file, options, view);
  update({ verdict: 'Reading the file', isRunning: true });
  worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => update(data);
  worker.onerror = () => update({ verdict: 'The solver could not run in this browser, or ran out of memory' });
  worker.postMessage({ file, options });
}

/** Draws the whole answer from one view, so that nothing is left over from an earlier one. */
function show(file, options, view) {
  const { counts, warnings = [], remedies = [], picture, isRunning } = view;
  const paragraphs = (areDoubts) =>
    warnings.filter(({ doubt = false }) => doubt === areDoubts).map((warning) => element('p', describe(warning)));
  const remedyButton = ({ when = '', options: more, gives }) => {
    const settings = Object.entries(more).map((setting) => setting.join(' '));
    const label = `Read it with ${settings.join(', ')} ${when}: ${gives.vertices} vertices, ${gives.edges} edges`;
    return Object.assign(element('button', label), { onclick: () => solve(file, { ...options, ...more }) });
  };
  find('#answer').hidden = false;
  find('#stop').hidden = !isRunning;
  find('#file').textContent = counts ? `${file.name} · ${counts}` : file.name;
  for (const id of ['verdict', 'reason', 'members', 'reading']) find(`#${id}`).textContent = view[id] ?? '';
  find('#doubts').replaceChildren(...paragraphs(true));
  find('#warnings').replaceChildren(...paragraphs(false));
  find('#remedies').replaceChildren(...(isRunning ? [] : remedies.filter((each) => each.options).map(remedyButton)));
  find('figure').replaceChildren(...(picture ? [draw(picture), element('figcaption', picture.caption)] : []));
}

function describe({ doubt, line, message }) {
  return `${doubt ? 'Doubt' : 'Warning'}${line ? ` at line ${line}` : ''}: ${message}.`;
}

function element(tag, textContent) {
  return Object.assign(document.createElement(tag), { textContent });
}

find('#choose').onclick = () => find('input').click();
find('input').onchange = ({ target }) => {
  solve(target.files[0]);
  // A browser reports only a change of choice, so the same file could not be chosen again after an edit.
  target.value = '';
};
find('#example').onclick = () => solve(EXAMPLE);
find('#stop').onclick = () => worker.postMessage('stop');
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  solve(event.dataTransfer.files[0]);
});
