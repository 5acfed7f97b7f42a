// Hands a file to a worker, so that the page stays responsive, and shows what comes back.
// Names from the file are only ever set as text, never as HTML.
import { draw } from './drawing.js';
import { EXAMPLE } from './example.js';

const THRESHOLDS = { minValue: 'at least', maxValue: 'at most' };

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
  const { counts, members = [], warnings = [], remedies = [], picture, caption, isRunning } = view;
  const paragraphs = (areDoubts) =>
    warnings.filter(({ doubt = false }) => doubt === areDoubts).map((warning) => element('p', describe(warning)));
  const retry = (more) => solve(file, { ...options, ...more });
  find('#answer').hidden = false;
  find('#stop').hidden = !isRunning;
  find('#file').textContent = counts ? `${file.name} · ${sizeOf(counts)}` : file.name;
  for (const id of ['verdict', 'reason', 'reading']) find(`#${id}`).textContent = view[id] ?? '';
  find('#doubts').replaceChildren(...paragraphs(true));
  find('#warnings').replaceChildren(...paragraphs(false));
  find('#remedies').replaceChildren(...(isRunning ? [] : remedies.flatMap((each) => controlFor(each, retry))));
  find('#members').replaceChildren(...members.map((name) => element('li', name)));
  find('figure').replaceChildren(...(picture ? [draw(picture, caption)] : []), element('figcaption', caption ?? ''));
}

/** A remedy that Ariadne has tried is a button, and a threshold is a box. Choosing columns is left to the editor and the command. */
function controlFor({ when, options, gives, choose = [] }, retry) {
  if (options) {
    const label = when ? when[0].toUpperCase() + when.slice(1) : `As ${Object.entries(options).flat().join(' ')}`;
    return Object.assign(element('button', `${label}: ${sizeOf(gives)}`), { onclick: () => retry(options) });
  }
  const [name] = choose;
  if (!(name in THRESHOLDS)) return [];
  const box = Object.assign(document.createElement('input'), { type: 'number', step: 'any' });
  box.onchange = () => box.value !== '' && retry({ [name]: box.valueAsNumber });
  const label = element('label', `Join only the pairs whose value is ${THRESHOLDS[name]} `);
  label.append(box, document.createElement('br'));
  return label;
}

function sizeOf({ vertices, edges }) {
  const counted = (count, one, many) => `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
  return `${counted(vertices, 'vertex', 'vertices')}, ${counted(edges, 'edge', 'edges')}`;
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
