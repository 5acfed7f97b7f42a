// A certificate does not record how its graph was read. So when one fails, other reading flags may be all that is wrong.
import { stat } from 'node:fs/promises';
import { InputError } from '../base/inputError';
import { hasThreshold, type ReadOptions, splitReadOptions } from '../formats/names';
import type { Reading } from '../formats/reading';
import { openInput } from '../platform/node/inputFile';
import { verifyCertificateBytes } from '../runtime/certificates';
import { readGraphFile } from '../runtime/readGraph';
import type { InvalidCertificate } from '../verify/certificate/verification';

interface GraphAsRead {
  readonly graphPath: string;
  readonly flags: ReadOptions;
  readonly reading: Reading;
}

/** Names the flags with which the certificate is valid, if it finds them. Otherwise it may say that flags could matter. */
export async function readingHint(
  { graphPath, flags, reading }: GraphAsRead,
  certificatePath: string,
  failure: InvalidCertificate,
): Promise<string | undefined> {
  const [given] = splitReadOptions(flags);
  const others: [how: string, options: ReadOptions][] = [];
  if (reading.header !== undefined) {
    others.push([reading.header ? 'with --no-header' : 'with --header', { ...given, header: !reading.header }]);
  }
  if (Object.keys(given).length > 0) others.push(['with no reading flags', {}]);
  const canReadAgain = (await isFile(graphPath)) && (await isFile(certificatePath));
  for (const [how, options] of canReadAgain ? others : []) {
    if (await isValid(graphPath, options, certificatePath)) return `It is valid if the graph is read ${how}.`;
  }
  const isTable = reading.sourceColumn !== undefined || reading.format === 'matrix';
  if (failure.step === 'file' || !(isTable || hasThreshold(flags))) return undefined;
  return `${reading.description} If the certificate was written with other reading flags, such as --min-value, give the same ones here.`;
}

/** Standard input and pipes can be read only once. */
async function isFile(path: string): Promise<boolean> {
  return path !== '-' && (await stat(path).catch(() => undefined))?.isFile() === true;
}

async function isValid(graphPath: string, options: ReadOptions, certificatePath: string): Promise<boolean> {
  try {
    const { graph } = await readGraphFile(graphPath, options);
    return (await verifyCertificateBytes(graph, (await openInput(certificatePath)).chunks)).valid;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
