// The entry of a helper thread. Its first message is its assignment.
import { platform } from '#platform';
import { workerFor } from './helperJobs';

const inbox: unknown[] = [];
let wake = (): void => {};
const parent = platform.workers.connect((message) => {
  inbox.push(message);
  wake();
});

async function nextMessage<Message>(): Promise<Message> {
  while (inbox.length === 0) {
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
  }
  return inbox.shift() as Message;
}

async function serve(): Promise<void> {
  const helper = await workerFor(await nextMessage(), (message) => parent.post(message), platform.workers.highsBinary);
  for (;;) {
    if (inbox.length > 0 || !helper.isBusy) helper.receive(await nextMessage());
    else {
      helper.work();
      await parent.catchUp();
    }
  }
}

void serve();
