// Zooming and panning of the enlarged graph, by wheel, drag, touch and keys.
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { Scene } from './scene';

const MOST_SCALE = 30;
const KEY_SCALE = 1.5;
const KEY_PIXELS = 60;
const PANS: Record<string, readonly [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export class Zoom {
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([1, MOST_SCALE]);
  private readonly selection;

  /** While `isOn` is false, the wheel scrolls the page as usual. */
  constructor(
    private readonly target: HTMLElement,
    private readonly isOn: () => boolean,
    onChange: () => void,
  ) {
    this.behaviour.filter(({ button }: MouseEvent) => isOn() && !button).on('zoom', onChange);
    this.selection = select(target).call(this.behaviour);
  }

  get transform(): Scene['zoom'] {
    return zoomTransform(this.target);
  }

  /** Shows the whole drawing, which has this size, and keeps any panning within it. */
  reset(width: number, height: number): void {
    const extent: [[number, number], [number, number]] = [
      [0, 0],
      [width, height],
    ];
    this.behaviour.extent(extent).translateExtent(extent).transform(this.selection, zoomIdentity);
  }

  /** Returns whether the key was one of zooming's. */
  onKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { behaviour, selection } = this;
    const scale = { '+': KEY_SCALE, '=': KEY_SCALE, '-': 1 / KEY_SCALE, 0: 1 / MOST_SCALE }[key];
    const [x, y] = (shiftKey ? PANS[key] : undefined)?.map((sign) => (sign * KEY_PIXELS) / this.transform.k) ?? [];
    if (!this.isOn() || ctrlKey || metaKey || (scale ?? x) === undefined) return false;
    if (scale) behaviour.scaleBy(selection, scale);
    else behaviour.translateBy(selection, x, y);
    return true;
  }
}
