// `ariadne count`: how many cliques there are of each size.

import { grouped } from '../base/grouped';
import type { CountOptions, CountResult } from '../count/result';
import { spellLabel } from '../formats/bytes/text';
import type { ReadOptions } from '../formats/names';
import { excludedLabels, requiredLabels } from '../graph/required';
import { inputName } from '../platform/inputs';
import { COUNT } from '../questions/count';
import { withHost } from '../runtime/runSolve';
import { logarithmOf } from '../solve/verdict';
import { stdout } from './channel';
import { jsonLine } from './escape';
import { spellFlag } from './flags';
import { onGraph } from './input';
import { type Row, report } from './layout';
import { withProgressBar } from './progressBar';

export interface CountFlags extends CountOptions, ReadOptions {
  readonly json?: boolean;
}

const BAR_CELLS = 16;

export function countCommand(path: string, flags: CountFlags): Promise<number> {
  COUNT.check(flags, spellFlag);
  return onGraph(path, flags, async (reading, { signal }) => {
    const status = { text: 'counting', done: 0 };
    const onProgress = (done: number): void => void Object.assign(status, { done });
    const result = await withProgressBar(
      () => status,
      () => withHost({ signal, reading }, (host) => COUNT.run(reading.graph, flags, host, onProgress)),
    );
    const verdict = { text: COUNT.describe(result, flags).text, settled: COUNT.isSettled(result) };
    stdout.write(flags.json ? jsonLine(result) : report(inputName(path), result, verdict, rowsOf(result, flags)));
  });
}

/** The bars are on a logarithmic scale, since counts differ by many powers of ten. */
function rowsOf({ counts }: CountResult<string>, flags: CountFlags): Row[] {
  const named: [string, string[]][] = [
    ['Containing', requiredLabels(flags)],
    ['Without', excludedLabels(flags)],
  ];
  const entries = Object.entries(counts).map(([size, count]) => ({
    size,
    count: BigInt(count),
    log: logarithmOf(count),
  }));
  const most = Math.max(1, ...entries.map(({ log }) => log));
  const rows = entries.map(({ size, count, log }): Row => {
    const bar = '█'.repeat(count > 0n ? 1 + Math.round(((BAR_CELLS - 1) * log) / most) : 0);
    return [`Size ${size}`, `${flags.size === undefined ? `${bar.padEnd(BAR_CELLS)} ` : ''}${grouped(count)}`];
  });
  return [
    ...named.filter(([, labels]) => labels.length > 0).map(([title, labels]): Row => [title, labels.map(spellLabel)]),
    ...rows,
  ];
}
