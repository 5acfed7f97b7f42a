// Turns an answer and its latest run into the message that the panel draws.
import type { PartitionResult } from '../../partition/result';
import { MOST_LISTED, type RunMessage, type RunView } from '../../protocol';
import { asCount, asPartition, asSolve, questionOf } from '../../questions/index';
import { exportsOf } from '../runs/exportKinds';
import { outcomeOf } from '../runs/outcome';
import {
  canKeepGoing,
  describe,
  describeShortfall,
  doubtsOf,
  isUnfinished,
  optimumOf,
  type Shown,
  shownClique,
} from '../runs/shown';

const MOST_PARTS = 200;
/** A longer time limit stands for none. */
const MOST_SECONDS = 1e9;

export function runMessage(key: string, shown: Shown, about: Pick<RunView, 'file'> & Partial<RunView>): RunMessage {
  const { run, answer, refusal, isStale, isBusy = false } = shown;
  const { id, state, kind, options, failure, startedAt, stopsAt, recording } = run;
  const { result, picture, comparison, shown: index = 0 } = answer ?? {};
  const question = questionOf(kind);
  const [best, own, partition] = [asSolve(result), asSolve(run.result), asPartition(result)];
  const { text, reason } = describe(shown);
  const isFinished = state === 'finished';
  const view: RunView = {
    id,
    state,
    isBusy,
    kind,
    options,
    question: question.title(options),
    askable: Object.entries(question.options).flatMap(([name, { role }]) => (role === 'search' ? [] : name)),
    verdict: text,
    reason,
    shortfall: describeShortfall(shown),
    isSettled: result !== undefined && (question.isSettled(result) || best?.status === 'optimal'),
    canKeepGoing: canKeepGoing(shown) && !about.fromTrace,
    graph: result?.graph,
    reading: result?.reading?.description,
    doubts: doubtsOf(shown),
    warnings: result?.warnings ?? [],
    notes: [...new Set([result, run.result].flatMap((each) => (each && 'notes' in each && each.notes) || []))],
    optimum: optimumOf(shown),
    ...(state === 'running' && {
      seconds: startedAt && (Date.now() - startedAt) / 1000,
      stopsAt: stopsAt && stopsAt < MOST_SECONDS ? stopsAt : undefined,
      done: run.done ?? recording?.bounds.at(-1)?.done,
    }),
    clique: (partition?.subgraph ?? partition?.witness)?.slice(0, MOST_LISTED) ?? shownClique(answer),
    names: index === 0 ? best?.names?.slice(0, MOST_LISTED) : undefined,
    cliques: isFinished && best?.cliques ? { index, count: best.cliques.length } : undefined,
    outcome: isFinished && own ? outcomeOf(own) : undefined,
    best: best && outcomeOf(best),
    counts: asCount(result)?.counts,
    ...(partition && listedParts(partition)),
    exports: isUnfinished(run) ? [] : exportsOf(shown, about),
    failure,
    refusal,
    stale: isStale,
    ...about,
  };
  return { type: 'run', key, run: view, recording, picture, comparison };
}

/** The parts share the room for members equally. */
function listedParts({
  parts,
  names = parts,
  lowerBound,
  subgraph,
}: PartitionResult): Pick<RunView, 'parts' | 'partCount' | 'needed'> {
  const room = Math.floor(MOST_LISTED / Math.min(parts.length, MOST_PARTS));
  const listed = parts.slice(0, MOST_PARTS).map((part, index) => ({
    size: part.length,
    members: part.slice(0, room).map((label, i) => [label, names[index][i]] as const),
  }));
  return { parts: listed, partCount: parts.length, needed: subgraph && lowerBound };
}
