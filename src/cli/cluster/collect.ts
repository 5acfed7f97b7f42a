// `ariadne cluster collect`: prints and saves the run's result as `solve` would.

import { InputError } from '../../base/inputError';
import { ClusterFolder } from '../../cluster/folder';
import { readStatus } from '../../cluster/status';
import { stdout } from '../channel';
import { jsonLine } from '../escape';
import { EXIT, reportFailure } from '../messages';
import { OutputFiles, type OutputFlags } from '../outputFiles';
import { solveReport } from '../solveReport';

export async function collect(dir: string, flags: OutputFlags & { json?: boolean }): Promise<number> {
  if (flags.force && (flags.output ?? flags.table) === undefined)
    throw new InputError('--force needs --output or --table');
  const folder = await ClusterFolder.open(dir);
  const files = await OutputFiles.reserve([folder.place('graph')], flags);
  const { graph, result } = await readStatus(folder);
  stdout.write(flags.json ? jsonLine(result) : solveReport(folder.manifest.name, result, folder.options));
  const failures = await files.save(graph, result, folder.options);
  return Math.max(EXIT.ok, ...failures.map((failure) => reportFailure(failure)));
}
