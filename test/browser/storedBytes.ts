// What a run stores, made in the same way under Node and in a browser so that the two can be compared.

import { sparseGraph } from '../../scripts/graphs/generators';
import { concatenated } from '../../src/base/bytes';
import { certificateBytes, verifyCertificateBytes } from '../../src/runtime/certificates';
import { checkpointFile } from '../../src/runtime/checkpointFile';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import { solve } from '../../src/solve/solve';

const graph = sparseGraph(130, 400, 1);
const tuning = { ...DEFAULT_TUNING, slice: 10_000 };
const question = { complement: true, method: 'exact' } as const;

function steppingHost() {
  let time = 0;
  return { now: () => time++, isCancelled: () => false, yieldToEventLoop: async () => {} };
}

export async function store() {
  let checkpoint = '';
  const onCheckpoint = (latest) => {
    checkpoint = checkpointFile.encode(latest);
  };
  await solve(graph, { ...question, timeLimit: 0.12 }, { ...steppingHost(), onCheckpoint, tuning });
  const result = await solve(graph, question, { ...steppingHost(), resume: await checkpointFile.decode(checkpoint) });
  const chunks = [];
  for await (const chunk of certificateBytes(graph, question, result)) chunks.push(chunk);
  const { valid } = await verifyCertificateBytes(graph, concatenated(chunks));
  return { checkpoint, certificate: new TextDecoder().decode(concatenated(chunks)), valid };
}
