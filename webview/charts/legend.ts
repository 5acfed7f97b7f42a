import { element } from '../dom';
import { explained } from '../glossary';
import type { Look } from './spec';

export const SWATCH_WIDTH = 18;

function svgElement(tag: string, attributes: Record<string, string>, ...children: Node[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function swatch({ colour, dash = [], width = 2, isArea }: Look): SVGElement {
  const shape = isArea
    ? svgElement('rect', { y: '1', width: `${SWATCH_WIDTH}`, height: '8', fill: 'currentColor', opacity: '0.3' })
    : svgElement('path', {
        d: `M0 5h${SWATCH_WIDTH}`,
        stroke: 'currentColor',
        'stroke-width': `${width}`,
        'stroke-dasharray': dash.join(' '),
      });
  const size = { width: `${SWATCH_WIDTH}`, height: '10' };
  shape.style.color = `var(--${colour})`;
  return svgElement('svg', { ...size, 'aria-hidden': 'true' }, shape);
}

export function legendEntry(label: string, look?: Look, ...rest: Node[]): HTMLElement {
  return element('span', { class: 'legend-entry' }, ...(look ? [swatch(look)] : []), ...explained(label), ...rest);
}
