// The entry of a helper thread of the exact search.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Helper, type ToHelper } from '../search/exact/helper';

const port = parentPort;
if (!port) throw new Error('This file runs only as a worker thread.');
const helper = new Helper(workerData.graph, (message) => port.postMessage(message), workerData.tuning);

port.on('message', (first: ToHelper) => {
  helper.receive(first);
  while (helper.isBusy) {
    helper.work();
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) helper.receive(next.message);
  }
});
