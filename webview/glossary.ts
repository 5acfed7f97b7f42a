// Gives each of the page's special words a sentence, which shows when the word is pointed at or has the focus.
import { clamp, element } from './dom';

const TERMS: readonly (readonly [word: RegExp, meaning: string])[] = [
  [
    /dynamics|Attempt/,
    'The dynamics give each vertex a share, and move shares to the vertices whose neighbours have most, until they rest on a clique. One such run is an attempt.',
  ],
  [
    /paper's/,
    'Ariadne implements a paper that claims always to find a largest clique quickly. It does not, so the proofs come from an exact search.',
  ],
  [/Share/, "How much the dynamics stake on a vertex. The shares add up to 1, and end on a clique's members."],
  [/Band/, 'To aim at one size of clique, the paper keeps the best payoff of any vertex within this range.'],
  [
    /Potential/,
    'What the dynamics climb. It is the size or weight of the clique on which they rest, and less on the way.',
  ],
  [
    /Anchors/,
    'Vertices that were chosen before the attempt, and held. Their shares are worked out for the chart, and do not move by themselves.',
  ],
  [/\d+ colours?/, 'Vertices of one colour are never joined, so a clique has at most one vertex of each colour.'],
  [/\d+ cliques? cover/, 'An independent set has at most one vertex in each clique.'],
];
const ANY_TERM = new RegExp(`(${TERMS.map(([word]) => word.source).join('|')})`);
const MARGIN = 8;

const tip = element('div', { id: 'tip', role: 'tooltip', hidden: '' });

/** Our own text, with its special words marked. A user's text must not pass through here. */
export function explained(text: string): (Node | string)[] {
  return text.split(ANY_TERM).map((part, i) => (i % 2 === 0 ? part : termOf(part)));
}

/** As `setText`, with the special words marked. Only the plain parts change if they can, so that a word keeps the focus. */
export function setExplained(target: Element, text: string): void {
  if (target.textContent === text) return;
  const parts = text.split(ANY_TERM);
  const nodes = [...target.childNodes];
  const hasSameTerms =
    nodes.length === parts.length &&
    parts.every((part, i) => (i % 2 === 0 ? nodes[i] instanceof Text : nodes[i].textContent === part));
  if (!hasSameTerms) target.replaceChildren(...explained(text));
  else for (let i = 0; i < parts.length; i += 2) nodes[i].textContent = parts[i];
}

function termOf(word: string): HTMLElement {
  const meaning = TERMS.find(([pattern]) => pattern.test(word))?.[1] ?? '';
  const term = element('span', { class: 'term', tabindex: '0', 'aria-description': meaning }, word);
  for (const type of ['mouseenter', 'focus']) term.addEventListener(type, () => showTip(term, meaning));
  for (const type of ['mouseleave', 'blur']) term.addEventListener(type, hideTip);
  term.addEventListener('keydown', ({ key }) => key === 'Escape' && hideTip());
  return term;
}

function showTip(term: HTMLElement, meaning: string): void {
  document.body.append(Object.assign(tip, { textContent: meaning, hidden: false }));
  const { left, bottom } = term.getBoundingClientRect();
  tip.style.left = `${clamp(left, MARGIN, innerWidth - tip.offsetWidth - 3 * MARGIN)}px`;
  tip.style.top = `${bottom + scrollY + 4}px`;
}

export function hideTip(): void {
  tip.hidden = true;
}
