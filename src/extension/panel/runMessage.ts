import type { RunMessage, RunView } from '../../protocol';
import { describeRun, outcomeOf, type RunRecord, shownClique } from '../runs/storedRun';

export function runMessage(
  key: string,
  record: RunRecord,
  about: Pick<RunView, 'file'> & Partial<RunView>,
): RunMessage {
  const { id, state, options, result, failure, recording, picture, comparison, shown = 0 } = record;
  const run: RunView = {
    id,
    state,
    options,
    verdict: describeRun(record).text,
    graph: result?.graph,
    clique: shownClique(record),
    cliques: state === 'finished' && result?.cliques ? { index: shown, count: result.cliques.length } : undefined,
    outcome: state === 'finished' && result ? outcomeOf(result) : undefined,
    failure,
    ...about,
  };
  return { type: 'run', key, run, recording, picture, comparison };
}
