// Gives canvases the editor's colours and font, which they cannot take from CSS, and reads accessibility settings.

const COLOURS = ['text', 'muted', 'grid', 'background', 'focus', 'clique', 'blue', 'green', 'purple', 'red'] as const;
export type Colour = (typeof COLOURS)[number];

/** The stylesheet's colours and font, resolved for a canvas. */
export interface Palette extends Readonly<Record<Colour, string>> {
  readonly fontFamily: string;
  readonly font: string;
}

let current: Palette | undefined;

export function palette(): Palette {
  if (current) return current;
  const style = getComputedStyle(document.body);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  current = { ...(colours as Record<Colour, string>), fontFamily: style.fontFamily, font: `11px ${style.fontFamily}` };
  return current;
}

export function tint(colour: Colour, opacity: number): string {
  return `color-mix(in srgb, ${palette()[colour]} ${Math.round(opacity * 100)}%, transparent)`;
}

/** The editor switches theme by rewriting the root's variables and the body's classes. */
export function onThemeChange(redraw: () => void): void {
  const observer = new MutationObserver(() => {
    current = undefined;
    redraw();
  });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  observer.observe(document.body, { attributeFilter: ['class'] });
}

export function prefersStillness(): boolean {
  return document.body.classList.contains('vscode-reduce-motion');
}

export function usesScreenReader(): boolean {
  return document.body.classList.contains('vscode-using-screen-reader');
}
