// The worker thread: everything that reads or searches a graph for the editor happens here.

import { platform } from '#platform';
import { InputError } from '../../base/inputError';
import { checkCertificate, writeCertificate } from './certificates';
import { digest } from './content';
import { inspect } from './graphCache';
import { listMaximal } from './listMaximal';
import { failureOf, type JobContext, type Reply, type Request } from './messages';
import { faults, isExport, ownWeights } from './preview';
import { solve } from './solve';
import { thresholdCurve } from './thresholdCurve';
import { readTrace, writeTrace } from './traces';
import { tryReading } from './tryReading';

const JOBS = {
  solve,
  listMaximal,
  inspect,
  digest,
  tryReading,
  ownWeights,
  isExport,
  faults,
  thresholdCurve,
  readTrace,
  writeTrace,
  writeCertificate,
  checkCertificate,
};
export type Jobs = typeof JOBS;

const running = new Map<number, AbortController>();
const parent = platform.workers.connect((request: Request) => {
  if (request.type === 'abort') running.get(request.id)?.abort();
  else void perform(request.id, request.job, request.input);
});

function send(reply: Reply, transfer: ArrayBuffer[] = []): void {
  parent.post(reply, transfer);
}

/** An answer's typed arrays are transferred rather than copied, since a copy would take the host's time. */
function buffersOf(value: unknown): ArrayBuffer[] {
  const fields = typeof value === 'object' && value !== null ? Object.values(value) : [];
  return fields.filter((field) => field instanceof Uint32Array).map((field) => field.buffer as ArrayBuffer);
}

async function perform(id: number, job: string, input: unknown): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  const context: JobContext<unknown> = {
    signal: controller.signal,
    report: (value) => send({ type: 'update', id, value }),
  };
  try {
    const value = await JOBS[job as keyof Jobs](input as never, context);
    send({ type: 'done', id, value }, buffersOf(value));
  } catch (error) {
    send({ type: error instanceof InputError ? 'refused' : 'crashed', id, failure: failureOf(error) });
  } finally {
    running.delete(id);
  }
}
