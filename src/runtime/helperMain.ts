// The entry of a helper thread.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { workerFor } from '../search/helpers';

const port = parentPort;
if (!port) throw new Error('This file runs only as a worker thread.');

void workerFor(workerData, (message) => port.postMessage(message)).then((helper) => {
  port.on('message', (first) => {
    helper.receive(first);
    while (helper.isBusy) {
      helper.work();
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) helper.receive(next.message);
    }
  });
});
