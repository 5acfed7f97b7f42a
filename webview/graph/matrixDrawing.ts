// Draws a graph as its adjacency matrix, which stays readable when there are too many edges for lines.
import type { Picture } from '../../src/protocol';
import { paintOf } from '../../src/protocol';
import { palette, tint } from '../theme';
import { areJoined, type Box, type Drawing, type Scene } from './scene';

const SHARE_BARS = 56;
const GAP = 6;
const RIM = 2;

/** The members come first, so that they form a block in the corner. Bars show each row's share. */
export class MatrixDrawing implements Drawing {
  readonly height: number;
  private readonly side: number;
  private readonly order: number[];
  private zoom = { k: 1, x: 0, y: 0 };
  private readonly cells: HTMLCanvasElement;

  constructor(picture: Picture, { width, height, isEnlarged }: Box, members: ReadonlySet<number>) {
    const vertices = [...picture.labels.keys()];
    this.order = [...members, ...vertices.filter((vertex) => !members.has(vertex))];
    const room = Math.min(height - (isEnlarged ? 2 * RIM : 0), width - SHARE_BARS - GAP - 2 * RIM);
    // Cells of a whole number of device pixels keep the pattern even, if that does not waste too much room.
    const even = (Math.floor((room * devicePixelRatio) / vertices.length) * vertices.length) / devicePixelRatio;
    this.side = even > room * 0.7 ? even : room;
    this.height = isEnlarged ? height : Math.ceil(this.side) + 2 * RIM;
    this.cells = this.paintCells(picture, members.size);
  }

  draw(context: CanvasRenderingContext2D, { members, shares, fullShare, pointed, colours, zoom }: Scene): void {
    const { order } = this;
    const side = this.side * zoom.k;
    this.zoom = zoom;
    const cell = side / order.length;
    const { blue, clique, grid, focus } = palette();
    context.translate(RIM + zoom.x, RIM + zoom.y);
    context.imageSmoothingEnabled = zoom.k === 1 && !Number.isInteger(Math.round(cell * devicePixelRatio * 1e6) / 1e6);
    context.drawImage(this.cells, 0, 0, side, side);
    Object.assign(context, { strokeStyle: grid, lineWidth: 1 }).strokeRect(-0.5, -0.5, side + 1, side + 1);
    const block = members.size * cell;
    if (block > 0)
      Object.assign(context, { strokeStyle: clique, lineWidth: 2 }).strokeRect(-1, -1, block + 2, block + 2);
    for (const [row, vertex] of order.entries()) {
      const colour = colours?.[vertex];
      const length = SHARE_BARS * (colour ? 0.3 : Math.min(1, (shares.get(vertex) ?? 0) / fullShare));
      context.fillStyle = colour ? paintOf(colour) : blue;
      context.fillRect(side + GAP, row * cell, length, Math.max(1, cell > 4 ? cell - 1 : cell));
    }
    if (pointed === undefined) return;
    const at = order.indexOf(pointed) * cell;
    Object.assign(context, { strokeStyle: focus, lineWidth: 1 }).strokeRect(0, at - 0.5, side, cell + 1);
    context.strokeRect(at - 0.5, 0, cell + 1, side);
  }

  vertexAt(x: number, y: number): number | undefined {
    const { zoom, order } = this;
    const side = this.side * zoom.k;
    return x - zoom.x <= side + GAP + SHARE_BARS
      ? order[Math.floor(((y - RIM - zoom.y) / side) * order.length)]
      : undefined;
  }

  /** Paints the matrix off screen, with one pixel for each pair of vertices, for `draw` to scale. */
  private paintCells(picture: Picture, memberCount: number): HTMLCanvasElement {
    const { order } = this;
    const canvas = Object.assign(document.createElement('canvas'), { width: order.length, height: order.length });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    const blocks = [
      [tint('text', 0.3), order.length, order.length],
      [tint('clique', 0.3), memberCount, order.length],
      [tint('clique', 0.3), order.length, memberCount],
      [palette().clique, memberCount, memberCount],
    ] as const;
    for (const [fill, width, height] of blocks) {
      context.clearRect(0, 0, width, height);
      Object.assign(context, { fillStyle: fill }).fillRect(0, 0, width, height);
    }
    const image = context.getImageData(0, 0, order.length, order.length);
    for (const [row, i] of order.entries()) {
      for (const [column, j] of order.entries()) {
        if (!areJoined(picture, i, j)) image.data[4 * (row * order.length + column) + 3] = 0;
      }
    }
    context.putImageData(image, 0, 0);
    return canvas;
  }
}
