// Counts the work of one case: the median over five seeds, each with its own numbering of the vertices.
import { partition } from '../../../src/partition/index';
import { plainHost } from '../../../src/runtime/runSolve';
import { DEFAULT_TUNING } from '../../../src/search/tuning';
import { solve } from '../../../src/solve/solve';
import { shuffled } from '../../graphs/generators';
import { startOnSameThread } from '../../sameThread';
import { median } from '../timing';
import type { Case } from './cases';

const SEEDS = 5;
const threads = { processors: 1, start: startOnSameThread };

export interface Job {
  /** The case's place in the list of all. */
  readonly index: number;
  /** A run is stopped after this much work, and counts as that. */
  readonly limit: number;
  readonly without?: string;
}

export interface Measured {
  readonly work: number;
  /** This is only a check on the counting, which should come to about a unit for each nanosecond. */
  readonly seconds: number;
}

export async function measure(asked: Case, { limit, without }: Job): Promise<Measured> {
  const graph = await asked.load();
  // HiGHS cannot be stopped on this thread, so its own turn must end at the limit.
  const tuning = { ...DEFAULT_TUNING, firstHighsWork: limit, ...(without && { [without]: false }) };
  const runs: Measured[] = [];
  let { optimum } = asked;
  // Once most seeds have run into the limit, the others cannot change the median.
  for (let seed = 1; seed <= SEEDS && runs.filter(({ work }) => work === limit).length <= SEEDS / 2; seed++) {
    let work = 0;
    const onWork = (more: number): void => {
      work += more;
    };
    const host = {
      ...plainHost(),
      isCancelled: () => work >= limit,
      isWatched: asked.isWatched,
      tuning,
      onWork,
      threads,
    };
    const result = asked.isColouring
      ? await partition(shuffled(graph, seed), { complement: true, exact: true, seed }, host)
      : await solve(shuffled(graph, seed), { ...asked.options, seed }, host);
    const [lower, upper] =
      'parts' in result ? [result.lowerBound, result.parts.length] : [result.weight ?? result.size, result.upperBound];
    if (result.status === 'optimal') optimum ??= lower;
    if (optimum !== undefined && (lower > optimum || upper < optimum)) {
      throw new Error(`${asked.family} ${asked.name}: seed ${seed} contradicts the optimum of ${optimum}.`);
    }
    const isComplete = result.stoppedBy === 'proof' && work < limit;
    runs.push({ work: isComplete ? Math.round(work) : limit, seconds: result.seconds.solve });
  }
  return { work: median(runs.map(({ work }) => work)), seconds: median(runs.map(({ seconds }) => seconds)) };
}
