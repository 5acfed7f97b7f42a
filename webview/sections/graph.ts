// The section of a run's page that draws the graph, and handles pointing at its vertices.
import { MOST_NODES, type Picture, type Step } from '../../src/protocol';
import { legendEntry } from '../charts/legend';
import { announce, changeDetector, element, indexAfterKey, linkButton, onWidthChange, section, setText } from '../dom';
import { describePicture, describeVertex, nameOfMembers } from '../graph/captions';
import { MatrixDrawing } from '../graph/matrixDrawing';
import { NodeDrawing } from '../graph/nodeDrawing';
import { type Drawing, mostHeight, type Pictured, type Scene } from '../graph/scene';
import { Zoom } from '../graph/zoom';
import { post, recall, remember } from '../host';
import { offerFor } from '../run/choice';
import type { Figure } from '../run/image';
import { capitalised } from '../words';

/** The legend draws only lines, so one short, thick dash stands for a member's dot. */
const MEMBER_LOOK = { colour: 'clique', width: 8, dash: [0, 9, 8, 9] } as const;
const KEYS = 'Arrow keys go through the vertices, and Enter finds one in the file.';
const ZOOM_KEYS = ' Scroll, + and − zoom. Dragging and Shift with an arrow move. Escape goes back.';
const CAPTION_HEIGHT = 44;

/** The graph itself, with the shares of one iteration on it. */
export class GraphSection {
  readonly element: HTMLElement;
  private readonly canvas = element('canvas', { tabindex: '0', role: 'application' });
  private readonly holder = element('div', { class: 'drawing' }, this.canvas);
  /** While the graph fills the panel, this holds the controls that it would cover. */
  private readonly tray = element('div');
  private readonly legend = element('div', { class: 'legend' });
  private readonly caption = element('p', { id: 'graph-caption', class: 'help' });
  private readonly switch = linkButton('', () => this.switchKind(), { id: 'switch-drawing' });
  private readonly colours = linkButton('', () => this.toggleColours(), { id: 'show-colours' });
  private readonly enlarge = linkButton('Enlarge', () => this.toggleSize(), { id: 'enlarge' });
  private readonly offer = linkButton('', () => this.shown && offerFor(this.clicked, this.shown.run)?.ask(), {
    id: 'graph-offer',
  });
  private clicked?: string;
  private readonly zoom: Zoom = new Zoom(
    this.canvas,
    () => this.isEnlarged,
    () => this.draw(),
  );
  private isEnlarged = false;
  private readonly hasNewMembers = changeDetector();
  private readonly hasNewKeys = changeDetector();
  private shown?: { readonly run: Pictured; readonly picture: Picture; readonly vertexOf: Map<string, number> };
  private drawing?: Drawing;
  private pointed?: number;

  private step?: Step;
  private readonly onResize = (): unknown => this.isEnlarged && this.redraw();

  /** `onPoint` hears which vertex the user points at here, and `onEnlarge` gets the tray while there is one. */
  constructor(
    private readonly onPoint: (label: string | undefined) => void,
    private readonly onEnlarge: (tray: HTMLElement | undefined) => void,
  ) {
    this.element = section(
      'graph',
      'Graph',
      [this.enlarge, this.switch, this.colours, this.legend],
      this.tray,
      this.holder,
      this.caption,
      this.offer,
    );
    const { canvas } = this;
    canvas.setAttribute('aria-roledescription', 'graph');
    canvas.addEventListener('mousemove', (event) => this.point(this.drawing?.vertexAt(event.offsetX, event.offsetY)));
    for (const type of ['mouseleave', 'blur']) canvas.addEventListener(type, () => this.point(undefined));
    canvas.addEventListener('click', (event) => this.reveal(this.drawing?.vertexAt(event.offsetX, event.offsetY)));
    canvas.addEventListener('keydown', (event) => this.onKey(event));
    this.element.addEventListener('keydown', ({ key }) => key === 'Escape' && this.isEnlarged && this.toggleSize());
    addEventListener('resize', this.onResize);
    onWidthChange(this.holder, () => this.redraw());
  }

  show(run: Pictured, picture: Picture | undefined): void {
    this.element.hidden = !picture?.labels.length;
    if (!picture || this.element.hidden) return;
    const isNew = picture !== this.shown?.picture;
    this.shown = { run, picture, vertexOf: new Map(picture.labels.map((label, vertex) => [label, vertex])) };
    // Dots keep their places from one maximum clique to the next, while a matrix has to be reordered.
    if ((this.hasNewMembers(run.clique) && this.drawing instanceof MatrixDrawing) || isNew) this.drawing = undefined;
    if (isNew) this.pointed = undefined;
    this.colours.hidden = !picture.colours;
    this.switch.hidden = picture.labels.length > MOST_NODES;
    this.draw();
  }

  /** Draws the shares of one step, and marks the vertex whose line is pointed at. */
  follow(step: Step | undefined, label: string | undefined): void {
    this.step = step;
    this.pointed = label === undefined ? undefined : this.shown?.vertexOf.get(label);
    this.draw();
  }

  redraw(): void {
    this.drawing = undefined;
    // Resetting the zoom draws.
    this.zoom.reset(this.holder.clientWidth, this.height);
  }

  dispose(): void {
    if (this.isEnlarged) this.toggleSize();
    removeEventListener('resize', this.onResize);
  }

  figures(): Figure[] {
    return [{ title: '', help: this.caption.textContent ?? '', legend: this.keys(), canvas: this.canvas }];
  }

  private get kind(): Picture['kind'] {
    return (this.switch.hidden ? undefined : recall().drawing) ?? this.shown?.picture.kind ?? 'nodes';
  }

  private get height(): number {
    return this.isEnlarged ? innerHeight - this.holder.getBoundingClientRect().top - CAPTION_HEIGHT : mostHeight();
  }

  private toggleSize(): void {
    this.isEnlarged = this.element.classList.toggle('enlarged');
    setText(this.enlarge, this.isEnlarged ? 'Back' : 'Enlarge');
    // What lies under the enlarged graph must be out of the keyboard's reach too.
    const others = document.querySelectorAll<HTMLElement>('main > :not(.columns), .columns > :not(#graph)');
    for (const other of others) other.inert = this.isEnlarged;
    this.onEnlarge(this.isEnlarged ? this.tray : undefined);
    this.redraw();
    (this.isEnlarged ? this.canvas : this.enlarge).focus();
  }

  private switchKind(): void {
    remember({ drawing: this.kind === 'matrix' ? 'nodes' : 'matrix' });
    this.redraw();
  }

  private toggleColours(): void {
    remember({ colours: !recall().colours });
    this.draw();
  }

  private keys(): Figure['legend'] {
    if (!this.shown || (recall().colours && this.shown.picture.colours)) return [];
    const members = { label: capitalised(nameOfMembers(this.shown.run)), look: MEMBER_LOOK } as const;
    const share = { label: 'Share', look: { colour: 'blue', isArea: true } } as const;
    return [...(this.shown.run.clique.length > 0 ? [members] : []), ...(this.step ? [share] : [])];
  }

  private draw(): void {
    const width = this.holder.clientWidth;
    if (!this.shown || width === 0) return;
    const { run, picture, vertexOf } = this.shown;
    const colours = recall().colours ? picture.colours : undefined;
    const { mass, rounded = 0 } = (colours ? undefined : this.step) ?? {};
    const shares = new Map<number, number>();
    for (const [i, label] of mass?.vertices.entries() ?? []) {
      const vertex = vertexOf.get(label);
      if (vertex !== undefined) shares.set(vertex, mass?.shares[i] ?? 0);
    }
    const members = new Set(run.clique.flatMap((label) => vertexOf.get(label) ?? []));
    const fullShare = Math.max(1.2 / Math.max(2, run.clique.length, rounded), ...shares.values());
    const scene: Scene = { members, shares, fullShare, pointed: this.pointed, colours, zoom: this.zoom.transform };
    const ring = run.options.complement || members.size < 3 || picture.places ? [] : [...members];
    const { kind } = this;
    setText(this.switch, kind === 'matrix' ? 'Dots' : 'Matrix');
    setText(this.colours, colours ? 'Hide colours' : 'Show colours');
    const offer = offerFor(this.clicked, run);
    this.offer.hidden = !offer;
    setText(this.offer, offer?.words ?? '');
    const resting = `${describePicture(picture, kind, run)}${this.isEnlarged ? ZOOM_KEYS : ''}`;
    this.canvas.ariaLabel = `${resting} ${KEYS}`;
    if (this.hasNewKeys(this.keys()))
      this.legend.replaceChildren(...this.keys().map(({ label, look }) => legendEntry(label, look)));
    const box = { width, height: this.height, isEnlarged: this.isEnlarged };
    this.drawing ??= kind === 'matrix' ? new MatrixDrawing(picture, box, members) : new NodeDrawing(picture, box, ring);
    this.drawing.draw(this.clearedContext(width, this.drawing.height), scene);
    setText(this.caption, this.pointed === undefined ? resting : describeVertex(this.pointed, picture, scene, run));
  }

  private clearedContext(width: number, height: number): CanvasRenderingContext2D {
    const { canvas } = this;
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.scale(devicePixelRatio, devicePixelRatio);
    return context;
  }

  private point(vertex: number | undefined): void {
    if (vertex === this.pointed) return;
    this.pointed = vertex;
    this.canvas.classList.toggle('on-vertex', vertex !== undefined);
    this.draw();
    this.onPoint(vertex === undefined ? undefined : this.shown?.picture.labels[vertex]);
  }

  private reveal(vertex: number | undefined): void {
    if (vertex === undefined || !this.shown || this.shown.run.fromTrace) return;
    this.clicked = this.shown.picture.labels[vertex];
    post({ type: 'revealVertex', label: this.clicked });
    this.draw();
  }

  private onKey(event: KeyboardEvent): void {
    if (this.zoom.onKey(event)) {
      event.preventDefault();
      return;
    }
    const next = indexAfterKey(event.key, this.pointed ?? -1, this.shown?.picture.labels.length ?? 0);
    if (event.key === 'Enter') this.reveal(this.pointed);
    if (next === undefined) return;
    event.preventDefault();
    this.point(next);
    announce(this.caption.textContent ?? '');
  }
}
