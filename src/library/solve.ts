// The library's `solve`, which checks its options, runs the solver and turns events into progress reports.

import { InputError } from '../base/inputError';
import { checkCertifiable } from '../certificate/write';
import { asWeighted } from '../formats/asWeighted';
import { namesWeights } from '../formats/names';
import { SOLVE } from '../questions/solve';
import { saveCertificate } from '../runtime/certificates';
import { files } from '../runtime/files';
import { runSolve } from '../runtime/runSolve';
import type { SolveEvent } from '../solve/events';
import type { SolveOptions as Question } from '../solve/options';
import type { Result as PlainResult, StageName } from '../solve/result';
import { checkCoverOptions, withCover } from '../solve/vertexCover';
import { checkOptionNames, namesOf, type OptionTable, verticesIn } from './arguments';
import { contentsOf, type Graph, type VertexOptions } from './graph';

export interface SolveOptions extends VertexOptions, Omit<Question, keyof VertexOptions> {
  /** With `complement`, also give the vertex cover that the independent set leaves. */
  readonly cover?: boolean;
  /** A path at which to write a certificate, once the result is proved. Any file there is replaced. */
  readonly certificate?: string;
  /** Aborting ends the run with the best result so far; it does not reject. */
  readonly signal?: AbortSignal;
  /** Called when a bound moves or a stage begins, and a few times a second in the exact search. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Result extends PlainResult {
  /** With `cover`: every vertex that is not in `clique`. */
  readonly cover?: readonly string[];
  /** With `certificate`: the size of the file, or why there is none. The result stands either way. */
  readonly certificate?:
    | { readonly written: true; readonly bytes: number }
    | { readonly written: false; readonly description: string };
}

export interface Progress {
  readonly seconds: number;
  readonly stage: StageName;
  /** The best clique so far. */
  readonly clique: readonly string[];
  /** Its size; with `weighted`, its weight. */
  readonly best: number;
  /** This is infinite until an upper bound is known. */
  readonly upperBound: number;
  /** The estimated share of the exact search that is done, from 0 to 1, once that has begun. */
  readonly done?: number;
  /** The size of the certificate so far, while that is being written. */
  readonly certificateBytes?: number;
}

const NO_PROGRESS: Progress = {
  seconds: 0,
  stage: 'reduce',
  clique: [],
  best: 0,
  upperBound: Number.POSITIVE_INFINITY,
};

const OPTIONS: OptionTable<SolveOptions> = {
  ...namesOf(SOLVE),
  cover: 'true or false',
  certificate: 'a string',
  signal: 'an AbortSignal',
  onProgress: 'a function',
};

/** Finds a largest clique. It is proved to be one only if the result's `status` is `optimal`. */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Result> {
  const contents = contentsOf(graph);
  checkOptionNames(options, OPTIONS);
  const reading = options.weighted ? asWeighted(contents) : contents;
  checkCoverOptions({ cover: options.cover, complement: options.complement });
  const { signal, onProgress, cover, certificate, ...rest } = options;
  const weighted = rest.weighted ?? (reading.reading && namesWeights(reading.reading));
  const question = { ...rest, weighted, ...verticesIn(options) };
  if (certificate !== undefined) {
    if (certificate === '') throw new InputError('certificate must be the name of a file');
    checkCertifiable(question, reading.graph);
    await files().checkWritable(certificate);
  }
  let latest = NO_PROGRESS;
  const onEvent =
    onProgress &&
    progressListener((progress) => {
      latest = progress;
      onProgress(progress);
    });
  const result = withCover(await runSolve(reading.graph, question, { signal, onEvent, reading }), reading.graph, {
    ...question,
    cover,
  });
  if (certificate === undefined) return result;
  let bytes = 0;
  const onBytes = (certificateBytes: number): void => {
    bytes = certificateBytes;
    onProgress?.({ ...latest, certificateBytes });
  };
  try {
    await saveCertificate(certificate, reading.graph, question, result, { signal, onProgress: onBytes });
    return { ...result, certificate: { written: true, bytes } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...result, certificate: { written: false, description: error.message } };
  }
}

function progressListener(onProgress: (progress: Progress) => void): (event: SolveEvent) => void {
  let progress = NO_PROGRESS;
  return (event) => {
    if (event.type === 'stage') progress = { ...progress, seconds: event.seconds, stage: event.stage };
    else if (event.type === 'bounds') {
      const { seconds, best, upperBound, clique = progress.clique, done = progress.done } = event;
      progress = { seconds, stage: progress.stage, clique, best, upperBound, done };
    } else return;
    onProgress(progress);
  };
}
