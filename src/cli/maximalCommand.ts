// `ariadne maximal` and `ariadne list`: stream the maximal cliques, or those of one size, to standard output.

import { spellLabel } from '../formats/bytes/text';
import { plural } from '../formats/draft/warnings';
import type { ReadOptions } from '../formats/names';
import type { Graph } from '../graph/graph';
import { nameFinder } from '../graph/labels';
import { cliqueLines } from '../maximal/lines';
import type { ListingEnd, ListingOptions } from '../maximal/options';
import { inputName } from '../platform/inputs';
import { LIST } from '../questions/list';
import { CliqueListing } from '../runtime/runMaximal';
import { stderr, stdout } from './channel';
import { spellFlag } from './flags';
import { onGraph } from './input';
import type { Interrupt } from './interrupt';
import { tell } from './messages';
import { withProgressBar } from './progressBar';

export interface MaximalFlags extends ListingOptions, ReadOptions {
  /** Print only their number. */
  readonly count?: boolean;
}

const EARLY_ENDS: Record<Exclude<ListingEnd, 'complete'>, string> = {
  'max-results': 'at --max-results; there are more',
  'time-limit': 'at the time limit; there may be more',
  cancelled: 'on request; there may be more',
};

export async function maximalCommand(path: string, flags: MaximalFlags): Promise<number> {
  LIST.check(flags, spellFlag);
  return onGraph(path, flags, ({ graph }, interrupt) => list(path, graph, flags, interrupt));
}

async function list(path: string, graph: Graph, flags: MaximalFlags, interrupt: Interrupt): Promise<void> {
  const cliqueListing = new CliqueListing(graph, flags, interrupt.signal);
  // Names may repeat, so other programs get the ids.
  const shown = stdout.isTerminal ? nameFinder(graph) : String;
  const linesOf = cliqueLines(graph, (label) => spellLabel(shown(label)));
  const stream = async (): Promise<void> => {
    for await (const batch of cliqueListing.batches()) {
      if (flags.count) continue;
      // Waiting here, not after the write, lets the reader take one batch while the next is found.
      await interrupt.unlessStuck(stdout.drained);
      if (stdout.failure) return;
      stdout.write(linesOf(batch));
    }
    await interrupt.unlessStuck(stdout.drained);
  };
  const noun = flags.complement ? 'independent set' : 'clique';
  const tally = (): string =>
    flags.size === undefined
      ? plural(cliqueListing.count, `maximal ${noun}`)
      : `${plural(cliqueListing.count, noun)} of size ${flags.size}`;
  // On one terminal, a bar would tangle with the list.
  await (stdout.isTerminal && !flags.count
    ? stream()
    : withProgressBar(() => ({ text: tally(), done: cliqueListing.done }), stream));
  const end = cliqueListing.stoppedBy;
  if (end === undefined || stdout.failure) return;
  if (flags.count) stdout.write(`${cliqueListing.count}\n`);
  const verb = flags.count ? 'counted' : 'listed';
  if (end !== 'complete') tell(`${inputName(path)}: ${verb} ${tally()} and stopped ${EARLY_ENDS[end]}`);
  else if (stderr.isTerminal && !flags.count) tell(`${inputName(path)}: ${tally()}`);
}
