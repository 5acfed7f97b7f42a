// What a person can ask about a vertex that they have clicked: the best answer without a member, or with any other vertex.
import { askedAbout, type RunView } from '../../src/protocol';
import { post } from '../host';
import { nameOf } from '../names';

export type Asking = Pick<RunView, 'clique' | 'options' | 'askable' | 'fromTrace'>;

export function offerFor(
  label: string | undefined,
  { clique, options, askable, fromTrace }: Asking,
): { words: string; ask(): void } | undefined {
  if (label === undefined || fromTrace || !askable.includes('excluding')) return undefined;
  const isWanted = !clique.includes(label);
  return {
    words: `Solve ${isWanted ? 'with' : 'without'} ${nameOf(label)}`,
    ask: () => post({ type: 'ask', change: askedAbout(options, label, isWanted) }),
  };
}
