// Reads, hashes and parses, on the worker thread, the file contents that the host has sent or named.

import { platform } from '#platform';
import { concatenated, hexOf } from '../../base/bytes';
import { InputError } from '../../base/inputError';
import type { ReadOptions } from '../../formats/names';
import type { NamedBytes } from '../../formats/readWeights';
import type { Graph } from '../../graph/graph';
import { files } from '../../runtime/files';
import { type LoadedGraph, type ReadControls, readGraphBytes, unpack } from '../../runtime/readGraph';
import { digestOf } from '../../solve/checkpoint/format';
import { type Content, type GraphContent, IN_WORDS, placeOf } from './messages';

export interface GraphBytes extends NamedBytes {
  readonly weightsFile?: NamedBytes;
  /** The hash by which a result is tied to the exact bytes that were solved. */
  readonly digest: string;
}

export type ReadGraph = LoadedGraph & { readonly digest: string };

export async function bytesOf(content: Content): Promise<Uint8Array> {
  if ('chunks' in content) return concatenated(content.chunks);
  try {
    return await files().read(content.path);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file: content.name }) : error;
  }
}

export async function unpacked(content: Content): Promise<NamedBytes> {
  return { name: content.name, bytes: await unpack(await bytesOf(content), content.name) };
}

/** If an earlier hash is given and differs, the bytes are refused. */
export async function graphBytes(content: GraphContent, earlier?: string): Promise<GraphBytes> {
  const { name, weights } = content;
  const bytes = await bytesOf(content);
  const weightsFile = weights && { name: weights.name, bytes: await blamingWeights(content, bytesOf(weights)) };
  const digest = [bytes, ...(weightsFile ? [weightsFile.bytes] : [])].map(hashOf).join(' ');
  if (earlier && earlier !== digest) throw new InputError('it has changed since it was solved', { file: name });
  return { name, bytes, weightsFile, digest };
}

export async function loadGraph(
  content: GraphContent,
  reading: ReadOptions,
  { digest: earlier, ...controls }: ReadControls & { readonly digest?: string } = {},
): Promise<ReadGraph> {
  const { name, bytes, weightsFile, digest } = await graphBytes(content, earlier);
  return {
    ...(await blamingWeights(
      content,
      readGraphBytes(bytes, name, reading, { ...controls, weightsFile, wording: IN_WORDS }),
    )),
    digest,
  };
}

/** The editor takes the line of a failure to be in the graph's file, so one in the table of weights goes into the words. */
export function blamingWeights<Outcome>({ name, weights }: GraphContent, step: Promise<Outcome>): Promise<Outcome> {
  return step.catch((error: unknown) => {
    if (!(error instanceof InputError) || !weights || error.file !== weights.name) throw error;
    throw new InputError(`${placeOf(weights.name, error.line)}: ${error.reason}`, { file: name });
  });
}

export async function digest({ content }: { readonly content: GraphContent }): Promise<string> {
  return (await graphBytes(content)).digest;
}

/** A hash of the graph itself, which is the same however it was written or read. */
export function identityOf(graph: Graph): string {
  const { labels, names } = graph;
  const naming = JSON.stringify([labels.kind === 'range' ? labels.first : Array.from<unknown>(labels.values), names]);
  return hexOf(platform.sha256(digestOf(graph) + naming));
}

function hashOf(bytes: Uint8Array): string {
  return hexOf(platform.sha256(bytes));
}
