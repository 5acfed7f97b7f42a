// `ariadne maximal`: streams the maximal cliques to standard output.

import { spellLabel } from '../formats/bytes/text';
import { plural } from '../formats/draft/warnings';
import type { ReadOptions } from '../formats/names';
import { nameFinder } from '../graph/labels';
import { cliqueLines } from '../maximal/lines';
import { checkListingOptions, type ListingEnd, type ListingOptions } from '../maximal/options';
import { inputName } from '../runtime/inputFile';
import { MaximalListing } from '../runtime/runMaximal';
import { stderr, stdout } from './channel';
import { spellFlag } from './flags';
import { checkInputs, forEachFile, loadGraph } from './input';
import { Interrupt } from './interrupt';
import { tell } from './messages';
import { withProgressBar } from './progressBar';

export interface MaximalFlags extends ListingOptions, ReadOptions {}

const EARLY_ENDS: Record<Exclude<ListingEnd, 'complete'>, string> = {
  'max-results': 'at --max-results; there are more',
  'time-limit': 'at the time limit; there may be more',
  cancelled: 'on request; there may be more',
};

export async function maximalCommand(path: string, flags: MaximalFlags): Promise<number> {
  checkListingOptions(flags, spellFlag);
  checkInputs([path], flags);
  const interrupt = new Interrupt();
  const exitCode = await forEachFile([path], () => list(path, flags, interrupt));
  return interrupt.exitCode ?? exitCode;
}

async function list(path: string, flags: MaximalFlags, interrupt: Interrupt): Promise<void> {
  const { graph } = await interrupt.unlessStuck(loadGraph(path, flags));
  const cliqueListing = new MaximalListing(graph, flags, interrupt.signal);
  // Names may repeat, so other programs get the ids.
  const shown = stdout.isTerminal ? nameFinder(graph) : String;
  const linesOf = cliqueLines(graph, (label) => spellLabel(shown(label)));
  const stream = async (): Promise<void> => {
    for await (const batch of cliqueListing.batches()) {
      // Waiting here, not after the write, lets the reader take one batch while the next is found.
      await interrupt.unlessStuck(stdout.drained);
      if (stdout.failure) return;
      stdout.write(linesOf(batch));
    }
    await interrupt.unlessStuck(stdout.drained);
  };
  const tally = (): string =>
    plural(cliqueListing.count, flags.complement ? 'maximal independent set' : 'maximal clique');
  // On one terminal, a bar would tangle with the list.
  await (stdout.isTerminal ? stream() : withProgressBar(() => ({ text: tally(), done: cliqueListing.done }), stream));
  const end = cliqueListing.stoppedBy;
  if (end === undefined || stdout.failure) return;
  if (end !== 'complete') tell(`${inputName(path)}: listed ${tally()} and stopped ${EARLY_ENDS[end]}`);
  else if (stderr.isTerminal) tell(`${inputName(path)}: ${tally()}`);
}
