// Small helpers for the elements around the charts, which are built and updated by hand.

type Child = Node | string;
type Attributes = Readonly<Record<string, string>>;

/** Strings become text nodes, never markup: this is what keeps a file's labels harmless. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Leaves equal text alone, so that a selection survives and a screen reader does not repeat it. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** A button that looks like a link. */
export function linkButton(text: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const button = element('button', { type: 'button', class: 'link', ...attributes }, text);
  button.addEventListener('click', onClick);
  return button;
}

/** A titled part of the page. `tools` stand at the right of the title. */
export function section(id: string, title: Child, tools: Child[], ...children: Child[]): HTMLElement {
  const heading = element('h2', { id: `${id}-title` }, title);
  const head = element('div', { class: 'section-head' }, heading, ...tools);
  return element('section', { id, 'aria-labelledby': heading.id }, head, ...children);
}

/** Where an arrow, Home, End or page key leads in a list, or undefined for any other key. */
export function indexAfterKey(key: string, index: number, length: number): number | undefined {
  const page = Math.ceil(length / 10);
  const moves: Record<string, number> = {
    ArrowLeft: -1,
    ArrowUp: -1,
    ArrowRight: 1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -length,
    End: length,
  };
  return key in moves ? clamp(index + moves[key], 0, length - 1) : undefined;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The callback waits a frame, since redrawing changes the height of what is observed. */
export function onWidthChange(target: Element, callback: () => void): void {
  let width = 0;
  new ResizeObserver(() => {
    if (target.clientWidth === width) return;
    width = target.clientWidth;
    requestAnimationFrame(callback);
  }).observe(target);
}

/** Returns a test that passes when its arguments differ from those of the call before. */
export function changeDetector(): (...values: unknown[]) => boolean {
  let before: string | undefined;
  return (...values) => {
    const now = JSON.stringify(values);
    const hasChanged = now !== before;
    before = now;
    return hasChanged;
  };
}

const announcer = element('div', { class: 'unseen', role: 'status', id: 'announcer' });

/** Has a screen reader say `text`. */
export function announce(text: string): void {
  if (!announcer.isConnected) document.body.append(announcer);
  announcer.textContent = text;
}
