// The small components and hooks that several parts of the page share.
import type { ButtonHTMLAttributes, ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { indexAfterKey, onWidthChange } from './dom';
import { setExplained } from './glossary';
import { post, recall, remember, type ViewState } from './host';

/** A button that looks like a link. */
export function Link(props: ButtonHTMLAttributes<HTMLButtonElement>): VNode {
  return <button type="button" class="link" {...props} />;
}

export function LineLink({ line }: { readonly line: number }): VNode {
  return <Link onClick={() => post({ type: 'revealLine', line })}>Line {line}</Link>;
}

interface SectionProps {
  readonly id: string;
  readonly title: string;
  readonly hidden?: boolean;
  /** These stand at the right of the title. */
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Section({ id, title, hidden, tools, children }: SectionProps): VNode {
  return (
    <section id={id} aria-labelledby={`${id}-title`} hidden={hidden}>
      <div class="section-head">
        <h2 id={`${id}-title`}>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

/** Our own text, with its special words marked. A user's text must not pass through here. */
export function Explained({ id, text = '' }: { readonly id: string; readonly text?: string }): VNode {
  const ref = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => void (ref.current && setExplained(ref.current, text)), [text]);
  return <p id={id} ref={ref} />;
}

/** Makes the buttons inside an element one stop for Tab, among which the arrows move. One must start with a tabindex of 0. */
export function moveByArrows(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')];
  const to = indexAfterKey(event.key, buttons.indexOf(event.target as HTMLButtonElement), buttons.length);
  if (to === undefined) return;
  event.preventDefault();
  for (const [i, button] of buttons.entries()) button.tabIndex = i === to ? 0 : -1;
  buttons[to].focus();
}

/** Like `useState`, for an arrangement of the page that outlasts its being hidden. */
export function useRemembered<Name extends keyof ViewState>(
  name: Name,
): [ViewState[Name], (value: ViewState[Name]) => void] {
  const [, redraw] = useState({});
  const change = (value: ViewState[Name]): void => {
    remember({ [name]: value });
    redraw({});
  };
  return [recall()[name], change];
}

/** Like `useState`, for a choice that has not been sent to the host yet. It is dropped when the host's `value` changes. */
export function useDraft<Value>(value: Value, owner?: string): [Value, (draft: Value) => void] {
  const key = JSON.stringify([value, owner]);
  const [draft, setDraft] = useState<{ key: string; value: Value }>();
  useLayoutEffect(() => setDraft(undefined), [key]);
  return [draft?.key === key ? draft.value : value, (next) => setDraft({ key, value: next })];
}

export function useWidth(): [RefObject<HTMLDivElement>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => onWidthChange(ref.current as Element, () => setWidth(ref.current?.clientWidth ?? 0)), []);
  return [ref as RefObject<HTMLDivElement>, width];
}
