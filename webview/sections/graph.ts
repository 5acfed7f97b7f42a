// The section of a run's page that draws the graph, and handles pointing at its vertices.
import { MOST_NODES, type Picture, type Recording, type RunView } from '../../src/protocol';
import { legendEntry } from '../charts/legend';
import { announce, changeDetector, element, indexAfterKey, linkButton, onWidthChange, section, setText } from '../dom';
import { describeFrame, describePicture, describeVertex, shareOn } from '../graph/captions';
import { MatrixDrawing } from '../graph/matrixDrawing';
import { NodeDrawing } from '../graph/nodeDrawing';
import { Replay } from '../graph/replay';
import type { Drawing, Scene } from '../graph/scene';
import { post, recall, remember } from '../host';
import type { Figure } from '../run/image';
import { capitalised, isActive, setName } from '../words';

/** The legend draws only lines, so one short, thick dash stands for a member's dot. */
const MEMBER_LOOK = { colour: 'clique', width: 8, dash: [0, 9, 8, 9] } as const;
const KEYS = 'Arrow keys go through the vertices, and Enter finds one in the file.';

/** The graph itself, with the weights of one iteration on it. */
export class GraphSection {
  readonly element: HTMLElement;
  readonly replay: Replay;
  private readonly canvas = element('canvas', { tabindex: '0', role: 'application' });
  private readonly holder = element('div', { class: 'drawing' }, this.canvas);
  private readonly legend = element('div', { class: 'legend' });
  private readonly caption = element('p', { id: 'graph-caption', class: 'caption' });
  private readonly help = element('p', { class: 'help' });
  private readonly switch = linkButton('', () => this.switchKind(), { id: 'switch-drawing' });
  private readonly hasNewMembers = changeDetector();
  private shown?: { readonly run: RunView; readonly picture: Picture; readonly vertexOf: Map<string, number> };
  private drawing?: Drawing;
  private pointed?: number;

  constructor(onSeek: (step: number) => void) {
    this.replay = new Replay(({ step }) => {
      this.draw();
      onSeek(step);
    });
    this.element = section(
      'graph',
      'Graph',
      [this.switch, this.legend],
      this.holder,
      this.replay.element,
      this.caption,
      this.help,
    );
    const { canvas } = this;
    canvas.setAttribute('aria-roledescription', 'graph');
    canvas.addEventListener('mousemove', (event) => this.point(this.drawing?.vertexAt(event.offsetX, event.offsetY)));
    for (const type of ['mouseleave', 'blur']) canvas.addEventListener(type, () => this.point(undefined));
    canvas.addEventListener('click', (event) => this.reveal(this.drawing?.vertexAt(event.offsetX, event.offsetY)));
    canvas.addEventListener('keydown', (event) => this.onKey(event));
    onWidthChange(this.holder, () => this.redraw());
  }

  show(run: RunView, picture: Picture | undefined, recording: Recording | undefined): void {
    this.element.hidden = !picture?.labels.length;
    if (!picture || this.element.hidden) return;
    const isNew = picture !== this.shown?.picture;
    this.shown = { run, picture, vertexOf: new Map(picture.labels.map((label, vertex) => [label, vertex])) };
    // Dots keep their places from one maximum clique to the next, while a matrix has to be reordered.
    if ((this.hasNewMembers(run.clique) && this.drawing instanceof MatrixDrawing) || isNew) this.drawing = undefined;
    if (isNew) this.pointed = undefined;
    if (recording) this.replay.show(recording.frames, ...framesToReplay(recording, run));
    this.legend.replaceChildren(...this.keys().map(({ label, look }) => legendEntry(label, look)));
    this.switch.hidden = picture.labels.length > MOST_NODES;
    this.draw();
  }

  redraw(): void {
    this.drawing = undefined;
    this.draw();
  }

  figures(): Figure[] {
    return [{ title: '', help: this.caption.textContent ?? '', legend: this.keys(), canvas: this.canvas }];
  }

  private get kind(): Picture['kind'] {
    return (this.switch.hidden ? undefined : recall().drawing) ?? this.shown?.picture.kind ?? 'nodes';
  }

  private switchKind(): void {
    remember({ drawing: this.kind === 'matrix' ? 'nodes' : 'matrix' });
    this.redraw();
  }

  private keys(): Figure['legend'] {
    if (!this.shown) return [];
    const members = { label: capitalised(setName(this.shown.run.options)), look: MEMBER_LOOK } as const;
    const weight = { label: 'Weight', look: { colour: 'blue', isArea: true } } as const;
    return [...(this.shown.run.clique.length > 0 ? [members] : []), ...(this.replay.frame ? [weight] : [])];
  }

  private draw(): void {
    const width = this.holder.clientWidth;
    if (!this.shown || width === 0) return;
    const { run, picture, vertexOf } = this.shown;
    const { frame } = this.replay;
    const shares = new Map<number, number>();
    for (const [i, label] of frame?.vertices.entries() ?? []) {
      const vertex = vertexOf.get(label);
      if (vertex !== undefined) shares.set(vertex, frame?.shares[i] ?? 0);
    }
    const members = new Set(run.clique.flatMap((label) => vertexOf.get(label) ?? []));
    const fullShare = Math.max(1.2 / Math.max(2, run.clique.length, frame?.rounded ?? 0), ...shares.values());
    const scene: Scene = { members, shares, fullShare, pointed: this.pointed };
    const ring = run.options.complement || members.size < 3 ? [] : [...members];
    const { kind } = this;
    setText(this.switch, kind === 'matrix' ? 'Show as dots and lines' : 'Show as a matrix');
    setText(this.help, describePicture(picture, kind, run));
    this.canvas.ariaLabel = `${this.help.textContent} ${KEYS}`;
    this.drawing ??=
      kind === 'matrix' ? new MatrixDrawing(picture, width, members) : new NodeDrawing(picture, width, ring);
    this.drawing.draw(this.clearedContext(width, this.drawing.height), scene);
    const resting = frame ? describeFrame(frame, picture, run) : '';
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
  }

  private reveal(vertex: number | undefined): void {
    if (vertex === undefined || !this.shown || this.shown.run.fromTrace) return;
    post({ type: 'revealVertex', label: this.shown.picture.labels[vertex] });
  }

  private onKey(event: KeyboardEvent): void {
    const next = indexAfterKey(event.key, this.pointed ?? -1, this.shown?.picture.labels.length ?? 0);
    if (event.key === 'Enter') this.reveal(this.pointed);
    if (next === undefined) return;
    event.preventDefault();
    this.point(next);
    announce(this.caption.textContent ?? '');
  }
}

/**
 * Chooses the frame at which Play begins and the frame to show until the user moves, both from one level. The last
 * level is often a failed restart, so this takes the latest one that puts about as much weight on the clique as any
 * does.
 */
function framesToReplay({ frames, levels }: Recording, run: RunView): [opening: number, resting: number] {
  const members = new Set(run.clique);
  const shares = frames.map((frame) => shareOn(frame, members));
  const most = Math.max(...shares);
  const resting = isActive(run) ? frames.length - 1 : shares.findLastIndex((share) => share >= most - 0.03);
  const before = levels.findLast(({ step }) => step < frames[resting]?.step)?.step ?? 0;
  return [frames.findIndex(({ step }) => step > before), resting];
}
