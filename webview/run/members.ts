// Lists the clique's members on a run's page.
import { MOST_LISTED, type RunView } from '../../src/protocol';
import { changeDetector, element, linkButton, moveByArrows, setText } from '../dom';
import { post, recall, remember } from '../host';
import { icon } from '../icons';
import { fullNameOf, nameOf } from '../names';
import { button } from '../toolkit';
import { setName, whole } from '../words';

/** About two lines of chips are shown. A character takes this many pixels, and a chip's padding three times that. */
const CHARACTER_PIXELS = 7;

/** Each member is a chip that finds it in the file. Two buttons step through the maximum cliques, if several. */
export class Members {
  private readonly chips = element('div', { id: 'members', role: 'toolbar' });
  private readonly fold = linkButton('', () => this.toggle(), { id: 'fold-members' });
  private readonly place = element('span', { id: 'clique-place', role: 'status' });
  private readonly stepper = element(
    'div',
    { class: 'stepper' },
    this.stepButton('previous', -1),
    this.place,
    this.stepButton('next', 1),
  );
  readonly element = element('div', { class: 'members' }, this.stepper, this.chips, this.fold);
  private readonly hasChanged = changeDetector();

  constructor(private run: RunView) {
    moveByArrows(this.chips);
  }

  show(run: RunView): void {
    this.run = run;
    const { clique, cliques, options, fromTrace } = run;
    const { allMembers } = recall();
    this.element.hidden = clique.length === 0;
    this.stepper.hidden = !cliques || cliques.count < 2;
    if (cliques) setText(this.place, `${whole(cliques.index + 1)} of ${whole(cliques.count)}`);
    const names = clique.slice(0, MOST_LISTED).map(nameOf);
    if (!this.hasChanged(clique, names, allMembers)) return;
    const fitting = foldedLength(names);
    const hadFocus = this.chips.contains(document.activeElement);
    const chips = clique.slice(0, allMembers ? MOST_LISTED : fitting).map((label, i) => {
      const title = fromTrace ? fullNameOf(label) : `Find ${fullNameOf(label)} in the file`;
      const reveal = (): void => (fromTrace ? undefined : post({ type: 'revealVertex', label }));
      return linkButton(names[i], reveal, { class: 'chip', title, tabindex: i === 0 ? '0' : '-1' });
    });
    const rest = allMembers && clique.length > MOST_LISTED ? [`and ${whole(clique.length - MOST_LISTED)} more`] : [];
    this.chips.replaceChildren(...chips, ...rest);
    this.chips.setAttribute('aria-label', `Members of the ${setName(options)}`);
    if (hadFocus) chips[0]?.focus();
    this.fold.hidden = fitting === clique.length;
    this.fold.setAttribute('aria-expanded', String(Boolean(allMembers)));
    setText(this.fold, allMembers ? 'Show fewer' : `Show ${whole(clique.length - fitting)} more`);
  }

  private toggle(): void {
    remember({ allMembers: !recall().allMembers });
    this.show(this.run);
  }

  private stepButton(name: 'previous' | 'next', by: number): HTMLElement {
    const label = `Show the ${name} one`;
    const step = (): void => {
      const { index = 0, count = 1 } = this.run.cliques ?? {};
      post({ type: 'showClique', index: (index + by + count) % count });
    };
    return button(`${name}-clique`, icon(name), step, { appearance: 'icon', 'aria-label': label, title: label });
  }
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
