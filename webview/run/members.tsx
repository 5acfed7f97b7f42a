// Lists the clique's members, or the subgraph behind a partition's bound, on a run's page.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MOST_LISTED, type RunView } from '../../src/protocol';
import { Link, moveByArrows, useRemembered } from '../controls';
import { nameOfMembers } from '../graph/captions';
import { post } from '../host';
import { Icon } from '../icons';
import { fullNameOf, nameOf } from '../names';
import { Button } from '../toolkit';
import { whole } from '../words';
import { offerFor } from './choice';

/** About two lines of chips are shown. A character takes this many pixels, and a chip's padding three times that. */
const CHARACTER_PIXELS = 7;

/** Each member is a chip that finds it in the file. Two buttons step through the maximum cliques, if several. */
export function Members({ run }: { readonly run: RunView }): VNode {
  const { clique, cliques, fromTrace } = run;
  const [clicked, setClicked] = useState<string>();
  const offer = clicked !== undefined && clique.includes(clicked) ? offerFor(clicked, run) : undefined;
  const reveal = (label: string): void => {
    setClicked(label);
    post({ type: 'revealVertex', label });
  };
  const [isUnfolded = false, setUnfolded] = useRemembered('allMembers');
  const names = clique.slice(0, MOST_LISTED).map(nameOf);
  const fitting = foldedLength(names);
  return (
    <div class="members" hidden={clique.length === 0}>
      {cliques && cliques.count > 1 && (
        <div class="stepper">
          <StepButton name="previous" to={(cliques.index + cliques.count - 1) % cliques.count} />
          <span id="clique-place" role="status">
            {whole(cliques.index + 1)} of {whole(cliques.count)}
          </span>
          <StepButton name="next" to={(cliques.index + 1) % cliques.count} />
        </div>
      )}
      <div id="members" role="toolbar" aria-label={`Members of the ${nameOfMembers(run)}`} onKeyDown={moveByArrows}>
        {clique.slice(0, isUnfolded ? MOST_LISTED : fitting).map((label, i) => (
          <Link
            key={i}
            class="chip"
            title={fromTrace ? fullNameOf(label) : `Find ${fullNameOf(label)} in the file`}
            tabIndex={i === 0 ? 0 : -1}
            onClick={() => fromTrace || reveal(label)}
          >
            {names[i]}
          </Link>
        ))}
        {isUnfolded && clique.length > MOST_LISTED && `and ${whole(clique.length - MOST_LISTED)} more`}
      </div>
      {fitting < clique.length && (
        <Link id="fold-members" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
          {isUnfolded ? 'Show fewer' : `Show ${whole(clique.length - fitting)} more`}
        </Link>
      )}
      {offer && (
        <Link id="member-offer" onClick={offer.ask}>
          {offer.words}
        </Link>
      )}
    </div>
  );
}

function StepButton({ name, to }: { readonly name: 'previous' | 'next'; readonly to: number }): VNode {
  const label = `Show the ${name} one`;
  const show = (): void => post({ type: 'showClique', index: to });
  return (
    <Button id={`${name}-clique`} appearance="icon" aria-label={label} title={label} onClick={show}>
      <Icon name={name} />
    </Button>
  );
}

function foldedLength(labels: readonly string[]): number {
  let used = 0;
  const fitting = labels.findIndex((label) => {
    used += Math.min(label.length, 24) + 3;
    return used * CHARACTER_PIXELS > 2 * innerWidth - 190;
  });
  // A link in place of one or two chips would save nothing.
  return fitting < 0 || labels.length - fitting <= 2 ? labels.length : fitting;
}
