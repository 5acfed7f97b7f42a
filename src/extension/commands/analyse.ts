// The commands that count a graph's cliques, partition it into cliques, or colour it.
import { checkSize } from '../../solve/options';
import { nameOf } from '../fileAccess';
import { AnalysisContent } from '../panel/analysisContent';
import type { Analysis } from '../runs/analysis';
import type { Services } from '../services';
import { withSettings } from '../settings';
import type { Findings } from '../worker/analyse';
import { type Invocation, toldReading } from './invocation';
import { present, ShownFailure } from './solve';

/** Resolves to the result as the command line's JSON has it. */
export async function analyse(
  services: Services,
  { uri, options: given }: Invocation,
  kind: Analysis['kind'],
  complement = given.complement,
): Promise<Findings['result']> {
  const { size, containing } = given;
  const { timeLimit, threads, seed } = withSettings(uri, {
    containing,
    complement,
    timeLimit: given.timeLimit,
    threads: given.threads,
    seed: given.seed,
  });
  // Few partitions are ever proved, so one would nearly always use up the time limit of the settings.
  const options =
    kind === 'count'
      ? { size, containing, complement, timeLimit, threads }
      : { complement, seed, timeLimit: given.timeLimit };
  checkSize('size', size, 1);
  const reading = toldReading(given) ?? services.fileStates.readingOf(uri);
  const fileState = services.fileStates.find(uri);
  if (fileState && kind === 'partition') {
    fileState.showsHighlights = false;
    fileState.notify();
  }
  const analysis = services.analyses.open(uri, kind);
  const ending = analysis.start(options, reading);
  await present(services, new AnalysisContent(services, analysis));
  const { result, failure } = await ending;
  if (result) return result;
  throw new ShownFailure(failure?.cause ?? 'it was stopped', { file: nameOf(uri), line: failure?.line });
}
