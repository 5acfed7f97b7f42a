// What a run stores, made in the same way under Node and in a browser so that the two can be compared.
import { sparseGraph } from '../../scripts/graphs/generators';
import { concatenated } from '../../src/base/bytes';
import { certificateBytes, verifyCertificateBytes } from '../../src/runtime/certificates';
import { checkpointFile } from '../../src/runtime/checkpointFile';
import { solve } from '../../src/solve/solve';

const graph = sparseGraph(130, 400, 1);
const question = { complement: true, method: 'exact' } as const;
const STILL_CLOCK = { now: () => 0, isCancelled: () => false, yieldToEventLoop: async () => {} };

export async function store() {
  let checkpoint = '';
  await solve(graph, question, {
    ...STILL_CLOCK,
    onCheckpoint: (latest) => (checkpoint = checkpointFile.encode(latest)),
  });
  const result = await solve(graph, question, { ...STILL_CLOCK, resume: await checkpointFile.decode(checkpoint) });
  const chunks = [];
  for await (const chunk of certificateBytes(graph, question, result)) chunks.push(chunk);
  const { valid } = await verifyCertificateBytes(graph, concatenated(chunks));
  return { checkpoint, certificate: new TextDecoder().decode(concatenated(chunks)), valid };
}
