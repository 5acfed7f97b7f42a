import type { VNode } from 'preact';

const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13';
const SHAPES = {
  proved: `${RING}M5 8.3l2.1 2.1L11 6`,
  open: `${RING}M5 6.9c2-1.9 4 1.4 6-.5M5 9.9c2-1.9 4 1.4 6-.5`,
  failed: `${RING}M5.7 5.7l4.6 4.6m0-4.6l-4.6 4.6`,
  busy: 'M8 1.5a6.5 6.5 0 1 1-6.5 6.5',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3.2m0 1.9v.1',
  previous: 'M10 3.5L5.5 8l4.5 4.5',
  next: 'M6 3.5L10.5 8L6 12.5',
  down: 'M4 6l4 4l4-4',
  play: 'M4.5 2.5v11L13 8z',
  pause: 'M5.5 3v10M10.5 3v10',
} as const;

export type IconName = keyof typeof SHAPES;

/** Icons are hidden from screen readers, because the words beside them always say the same. */
export function Icon({ name }: { readonly name: IconName }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={SHAPES[name]} />
    </svg>
  );
}
