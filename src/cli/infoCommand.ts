// `ariadne info`: prints a graph's counts and quick bounds.
import { FORMATS, type ReadOptions } from '../formats/names';
import { describeInfo, graphInfo } from '../graph/info';
import { inputName } from '../platform/inputs';
import { stdout } from './channel';
import { jsonLine } from './escape';
import { checkInputs, forEachFile, loadGraph } from './input';
import { layOut } from './layout';

export interface InfoFlags extends ReadOptions {
  readonly json?: boolean;
}

export function infoCommand(paths: readonly string[], flags: InfoFlags): Promise<number> {
  checkInputs(paths, flags);
  let reports = 0;
  return forEachFile(paths, async (path) => {
    const { graph, format, reading, warnings } = await loadGraph(path, flags);
    const info = graphInfo(graph);
    if (flags.json) {
      const { vertices, edges, ...facts } = info;
      const file = paths.length > 1 ? path : undefined;
      stdout.write(jsonLine({ file, schema: 1, graph: { vertices, edges }, format, reading, ...facts, warnings }));
    } else {
      const report = layOut(inputName(path), 'bold', [
        ['Format', FORMATS[format].title],
        ['Reading', reading.description],
        ...describeInfo(info),
      ]);
      stdout.write((reports++ > 0 ? '\n' : '') + report);
    }
  });
}
