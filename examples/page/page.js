// Hands a dropped file to a worker, so that the page stays responsive, and shows what comes back.
let worker;

function solve(file) {
  if (!file) return;
  worker?.terminate();
  worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data: { isRunning = false, ...texts } }) => {
    for (const id of ['verdict', 'members', 'reading']) document.getElementById(id).textContent = texts[id] ?? '';
    document.getElementById('stop').hidden = !isRunning;
  };
  worker.postMessage(file);
}

document.querySelector('input').onchange = ({ target }) => solve(target.files[0]);
document.getElementById('stop').onclick = () => worker.postMessage('stop');
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  solve(event.dataTransfer.files[0]);
});
