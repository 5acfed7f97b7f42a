// Searches one part of a run, and saves its progress to the run's folder as it goes.
import { InputError } from '../base/inputError';
import { BackgroundSaver } from '../runtime/backgroundSaver';
import { type RunControls, runSolve } from '../runtime/runSolve';
import { isClosed } from '../solve/checkpoint/format';
import { isSuspect } from '../solve/checkpoint/trust';
import { CliqueExchange } from './cliqueExchange';
import { type Part, partFile } from './fileFormats';
import type { ClusterFolder } from './folder';
import { stateOfPart } from './partState';

/** Hundreds of tasks share one file server. */
const SAVE_PERIOD_MS = 3000;

export interface TaskControls {
  readonly threads: number;
  readonly signal: AbortSignal;
  log(message: string): void;
}

/** Searches one part from where it was left. Resolves to whether no more need be done on it. */
export async function runTask(folder: ClusterFolder, index: number, controls: TaskControls): Promise<boolean> {
  const { threads, signal, log } = controls;
  const { latest, hasProgress, isFinished, faults } = await stateOfPart(folder, index);
  for (const fault of faults) log(fault);
  if (!latest) throw new InputError(`part ${index} cannot be run`, { file: folder.path });
  if (isFinished) return true;
  const { graph } = await folder.loadGraph();
  if (isSuspect(folder.manifest.whole, { vertices: graph.vertexCount, edges: graph.edgeCount }))
    throw new InputError('the release that dealt this run could prove a wrong bound on it; submit it again', {
      file: folder.path,
    });
  log(hasProgress ? 'resuming from its checkpoint' : 'starting');

  const file = folder.placeOfPart('progress', index);
  const onFailure = ({ message }: InputError): void => log(`warning: ${message}`);
  const saver = new BackgroundSaver<Part>((part) => partFile.save(file, part), onFailure, SAVE_PERIOD_MS);
  const exchange = new CliqueExchange(folder, index, onFailure);
  await exchange.open();
  const startedAt = process.uptime();
  const given = folder.manifest.whole.clique.join();
  let [value, isDone, isSaved] = [0, false, false];
  const hooks: RunControls = {
    signal,
    resume: latest.checkpoint,
    outsideClique: () => exchange.clique,
    onEvent: (event) => {
      if (event.type === 'bounds') value = event.best;
    },
    onCheckpoint: (checkpoint) => {
      isDone = isClosed(checkpoint);
      if (checkpoint.clique.join() !== given) exchange.tell(checkpoint.clique, value);
      saver.offer({ ...latest, seconds: latest.seconds + process.uptime() - startedAt, checkpoint });
    },
  };
  const solving = folder.blamingGraph(runSolve(graph, { ...folder.options, threads }, hooks));
  const { stoppedBy } = await solving.finally(async () => {
    [isSaved] = await Promise.all([saver.finish(), exchange.close()]);
  });
  if (!isSaved) throw new InputError('the progress of this part could not be saved', { file });
  return isDone || stoppedBy === 'proof';
}
