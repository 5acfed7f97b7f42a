// Puts a partition into words, for the terminal, the editor and its table.
import { grouped } from '../base/grouped';
import { plural } from '../formats/draft/warnings';
import { formatSeconds } from '../solve/verdict';
import type { PartitionOptions, PartitionReason, PartitionResult } from './result';

const ENDINGS = {
  'time-limit': 'Stopped at the time limit',
  cancelled: 'Stopped on request',
  'method-ended': 'The search has ended without a proof',
};

export function partsNoun(count: number, complement = false): string {
  return plural(count, complement ? 'colour' : 'clique');
}

export function verdictOfPartition(
  { parts, lowerBound, answer, stoppedBy, seconds }: PartitionResult,
  { complement, exact, colours = 0 }: PartitionOptions,
): string {
  const [amount, subject] = [partsNoun(parts.length, complement), complement ? 'colouring' : 'partition'];
  const asked = `${partsNoun(colours, true)} ${colours === 1 ? 'is' : 'are'}`;
  const time = formatSeconds(seconds.solve);
  if (answer === 'yes') return `Yes: ${asked} enough. Found a colouring with ${grouped(parts.length)} in ${time}`;
  if (answer === 'no')
    return `No: ${asked} too few, proved in ${time}. The best colouring found has ${grouped(parts.length)}`;
  if (stoppedBy === 'proof') return `Optimal ${subject}: ${amount}, proved in ${time}`;
  const ending = !exact && stoppedBy === 'method-ended' ? 'No proof was sought' : ENDINGS[stoppedBy];
  const doubt = answer === 'unknown' ? `Unknown whether ${asked} enough. ` : '';
  return `${doubt}Best ${subject} found: ${amount}. At least ${grouped(lowerBound)}. ${ending}`;
}

/** Why so many parts are needed. `listed` is the number of vertices that need them alone, if the result lists those. */
export function describeGround(
  kind: PartitionReason['kind'],
  count: number,
  listed: number | undefined,
  { complement, fixed = {} }: PartitionOptions,
): string {
  const [least, fewer] = [grouped(count), partsNoun(count - 1, complement)];
  const [part, where] = complement ? ['colour', 'The graph'] : ['clique', 'The complement'];
  const ground = {
    clique: `${complement ? 'A clique' : 'An independent set'} of ${plural(count, 'vertex', 'vertices')} needs a ${part} for each.`,
    'odd-cycle': `${where} has a cycle of odd length, so ${fewer} are too few.`,
    mycielski: `${where} holds a graph of Mycielski's kind, so ${fewer} are too few.`,
    fractional: `By the fractional bound, ${fewer} are too few even if a vertex could be shared among them.`,
    search: `A complete search shows that ${fewer} are too few.`,
    sum: complement
      ? `Some groups of vertices are wholly joined to each other, so they share no colour, and their needs add up to ${least}.`
      : `Some groups of vertices have no edge between them, so they share no clique, and their needs add up to ${least}.`,
    fixed: listed === 1 ? `A vertex is fixed to colour ${least}.` : `The fixed colours force ${least} different ones.`,
  }[kind];
  if (listed === undefined || listed === 1) return ground;
  const given = Object.keys(fixed).length > 0 ? ', with their fixed colours' : '';
  return `${ground} These ${grouped(listed)} vertices alone need ${least}${given}.`;
}

/** Nothing if the bound is trivial. Without `exact` there is no `reason`, and the bound is always the witness. */
export function reasonOfPartition(
  { lowerBound, reason }: PartitionResult,
  options: PartitionOptions,
): string | undefined {
  return lowerBound > 1 ? (reason?.description ?? describeGround('clique', lowerBound, undefined, options)) : undefined;
}
