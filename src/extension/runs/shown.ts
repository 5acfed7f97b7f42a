// The small questions that views ask of an answer and its latest run.

import { withoutThreshold } from '../../formats/names';
import type { PartitionResult } from '../../partition/result';
import type { Doubt, Failure, RunState } from '../../protocol';
import { type AnyOptions, type AnyResult, asCount, asPartition, asSolve, questionOf } from '../../questions/index';
import { amountOf } from '../../questions/mergeResults';
import { needyVertices } from '../../questions/partition';
import { type Words, wordsOf } from '../../questions/question';
import type { PictureRequest } from '../panel/data/picture';
import { briefOf } from '../worker/messages';
import { provedEarlier } from './migration';
import { ownCliqueIndex } from './outcome';
import type { Answer, FileRecord, Run, Subject } from './records';
import { sourceKey } from './store';

/** What is drawn of an inquiry, or of a saved trace. */
export interface Shown {
  readonly run: Run;
  /** The best that is known of the run's question. */
  readonly answer?: Answer;
  readonly file?: Pick<FileRecord, 'accepted' | 'proofs'>;
  readonly isBusy?: boolean;
  /** The file differs from what was solved. */
  readonly isStale?: boolean;
  /** Why the latest request has failed, so that the answer before it is still shown. */
  readonly refusal?: Failure;
}

const NO_CLIQUE: readonly string[] = [];

export function shownClique(answer: Pick<Answer, 'result' | 'shown'> | undefined): readonly string[] {
  const [result, shown] = [asSolve(answer?.result), answer?.shown ?? 0];
  const cliques = shown > 0 ? result?.cliques : undefined;
  return cliques?.[(ownCliqueIndex(result) + shown) % cliques.length] ?? result?.clique ?? NO_CLIQUE;
}

/** What is highlighted in the text: the clique, or the vertices that show why a proof needs so many parts. */
export function highlightedVertices(answer: Answer | undefined): readonly string[] {
  const partition = asPartition(answer?.result);
  if (!partition) return shownClique(answer);
  return partition.reason && partition.lowerBound > 1 ? needyVertices(partition) : NO_CLIQUE;
}

export function isUnfinished({ state }: { readonly state: RunState }): boolean {
  return state !== 'finished' && state !== 'failed';
}

/** Whether the latest run has ended without settling its question, and can go on. */
export function canKeepGoing({ run: { kind, state, result }, isBusy, isStale }: Shown): boolean {
  return state === 'finished' && !isBusy && !isStale && result !== undefined && !questionOf(kind).isSettled(result);
}

export function optimumOf({ run, answer, file, isStale }: Shown): number | undefined {
  const best = asSolve(answer?.result);
  if (!best || isStale) return undefined;
  return best.status === 'optimal' ? amountOf(best) : provedEarlier(file?.proofs, run);
}

export function doubtsOf({ run, answer, file }: Shown): Doubt[] {
  const doubts = answer?.result.warnings.filter(({ doubt }) => doubt) ?? [];
  // Releases before 0.3.0 kept the words of a doubt that was accepted.
  const isAccepted = (doubt: Doubt): unknown =>
    [acceptanceOf(run, doubt), `${run.digest} ${doubt.message}`].some((each) => file?.accepted?.includes(each));
  return doubts
    .filter((doubt) => !isAccepted(doubt))
    .map((doubt) => ({ code: doubt.code, message: doubt.message, line: doubt.line, brief: briefOf(doubt) }));
}

/** A doubt stays accepted however it is worded and wherever the threshold is, but not if the file is read otherwise. */
export function acceptanceOf(run: Subject, { code, message, line }: Doubt): string {
  const source = sourceKey({ ...run, reading: withoutThreshold(run.reading) });
  return `${run.digest} ${code === undefined ? message : `${code} ${line} ${source}`}`;
}

/** The best that is known, in words. */
export function describe({ run, answer, isBusy }: Shown): Words {
  const { kind, options, state, failure, done } = run;
  const [question, best] = [questionOf(kind), answer?.result];
  if (failure) return { headline: 'Not solved', text: `Not solved: ${failure.cause}` };
  if (!best && state !== 'running')
    return wordsOf(`Reading the file${done === undefined ? '' : ` (${Math.floor(100 * done)}%)`}`);
  const isOpen = isUnfinished(run) || (isBusy && answer?.comparison?.some(isUnfinished));
  return best && (!isOpen || question.isSettled(best))
    ? question.describe(best, options)
    : question.describeProgress(best, options);
}

export function describeShortfall(shown: Shown): string | undefined {
  const { run, answer } = shown;
  if (!answer || !run.result || isUnfinished(run)) return undefined;
  const [best, optimum] = [asSolve(answer.result), optimumOf(shown)];
  const standard: AnyResult =
    best && optimum !== undefined
      ? { ...best, status: 'optimal', [best.weight === undefined ? 'size' : 'weight']: optimum }
      : answer.result;
  return questionOf(run.kind).describeShortfall(run.result, standard, run.options);
}

/** A count has no picture. */
export function pictureRequestOf(answer: Answer): PictureRequest | undefined {
  const { run, result, colouring } = answer;
  const { complement } = run.options;
  const partition = asPartition(result);
  if (asCount(result)) return undefined;
  if (partition) return picturedPartition(partition, run.options);
  return { clique: shownClique(answer), complement, recording: run.recording, colours: colouring?.colours };
}

/** The witness of a colouring is a clique, and that of a partition into cliques is an independent set. */
export function picturedPartition(
  { witness, subgraph, parts }: PartitionResult,
  { complement }: AnyOptions,
): PictureRequest {
  return { clique: subgraph ?? witness, complement: !complement, parts };
}
