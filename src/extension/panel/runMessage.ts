// Turns a stored run into the message that the panel draws.
import { MOST_LISTED, type RunMessage, type RunView } from '../../protocol';
import { exportsOf } from '../runs/exportKinds';
import {
  describeRun,
  doubtsOf,
  optimumOf,
  outcomeOf,
  type StoredRun,
  shownClique,
  thresholdOf,
} from '../runs/storedRun';

export function runMessage(key: string, run: StoredRun, about: Pick<RunView, 'file'> & Partial<RunView>): RunMessage {
  const { id, state, options, result, failure, recording, picture, comparison, shown = 0 } = run;
  const view: RunView = {
    id,
    state,
    options,
    verdict: describeRun(run).text,
    graph: result?.graph,
    reading: result?.reading?.description,
    doubts: doubtsOf(run),
    threshold: thresholdOf(run.reading),
    optimum: about.stale ? undefined : optimumOf(run),
    stopsAt: run.stopsAt,
    clique: shownClique(run),
    names: shown === 0 ? result?.names?.slice(0, MOST_LISTED) : undefined,
    cliques: state === 'finished' && result?.cliques ? { index: shown, count: result.cliques.length } : undefined,
    outcome: state === 'finished' && result ? outcomeOf(result) : undefined,
    exports: state === 'finished' ? exportsOf(run, about.fromTrace) : [],
    failure,
    ...about,
  };
  return { type: 'run', key, run: view, recording, picture, comparison };
}
