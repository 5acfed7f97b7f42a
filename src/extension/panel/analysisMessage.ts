// Turns a stored count or partition into the message that the panel draws.

import { grouped } from '../../base/grouped';
import { describeCount } from '../../count/wording';
import type { PartitionResult } from '../../partition/result';
import { describePartition, partsNoun } from '../../partition/wording';
import { type AnalysisMessage, type AnalysisView, MOST_LISTED } from '../../protocol';
import type { StoredAnalysis } from '../runs/analysis';
import { doubtsOf, isUnfinished } from '../runs/storedRun';

const MOST_PARTS = 200;

export function analysisMessage(
  key: string,
  run: StoredAnalysis,
  about: Pick<AnalysisView, 'kind' | 'file' | 'stale'>,
): AnalysisMessage {
  const { id, state, options, result, failure, progress, picture } = run;
  const view: AnalysisView = {
    ...about,
    id,
    state,
    failure,
    complement: options.complement === true,
    graph: result?.graph,
    reading: result?.reading?.description,
    doubts: doubtsOf(run),
    warnings: result?.warnings ?? [],
    isSettled: result?.stoppedBy === 'proof' || result?.stoppedBy === 'complete',
    done: progress?.done,
    ...wordsOf(run, about.kind),
    ...(result && ('parts' in result ? listedParts(result) : { counts: result.counts })),
  };
  return { type: 'analysis', key, run: view, picture };
}

function wordsOf(run: StoredAnalysis, kind: AnalysisView['kind']): Pick<AnalysisView, 'verdict' | 'reason'> {
  const { state, options, result, progress: { parts, lowerBound = 0 } = {} } = run;
  if (result && !isUnfinished(run))
    return 'parts' in result ? describePartition(result, options) : { verdict: describeCount(result, options) };
  if (state !== 'running') return { verdict: 'Reading the file' };
  if (parts === undefined) return { verdict: kind === 'count' ? 'Counting' : 'Making a first partition' };
  return { verdict: `Best so far: ${partsNoun(parts, options.complement)}. At least ${grouped(lowerBound)}` };
}

/** The parts share the room for members equally. */
function listedParts({
  parts,
  names = parts,
  witness,
}: PartitionResult): Pick<AnalysisView, 'parts' | 'partCount' | 'witness'> {
  const room = Math.floor(MOST_LISTED / Math.min(parts.length, MOST_PARTS));
  const listed = parts.slice(0, MOST_PARTS).map((part, index) => ({
    size: part.length,
    members: part.slice(0, room).map((label, i) => [label, names[index][i]] as const),
  }));
  return { parts: listed, partCount: parts.length, witness: witness.slice(0, MOST_LISTED) };
}
