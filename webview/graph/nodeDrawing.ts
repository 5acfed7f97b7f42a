// Draws a small or sparse graph as a node-link diagram.
import type { Picture } from '../../src/protocol';
import { paintOf } from '../../src/protocol';
import { clamp } from '../dom';
import { nameOf } from '../names';
import { palette, tint } from '../theme';
import { fitInto, layOut, type Point } from './layout';
import { type Box, type Drawing, edgesOf, type Scene, shortened } from './scene';

const LARGEST_HALO = 13;
/** Members that stand closer together than this many pixels are not named, except when pointed at. */
const LEAST_NAMED_SPACING = 17;
const REACH = 14;
/** Up to this many vertices, those outside the clique are labelled too. */
const FEW_VERTICES = 30;
const TINY = 12;
const LONGEST_LABEL = 18;
const LABEL_GAP = 1.5;
const COMPASS: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
];

type Bounds = readonly [left: number, top: number, right: number, bottom: number];

/** Vertices as dots and edges as lines. A vertex's share is the area of a halo around it. */
export class NodeDrawing implements Drawing {
  readonly height: number;
  private readonly edges: [number, number][];
  private readonly width: number;
  private readonly namesOutsiders: boolean;
  /** Where the vertices stand before any zoom, and in the last drawing. Zooming spreads them, and leaves their size. */
  private readonly places: Point[];
  private points: Point[];
  private readonly specks: Point[];
  private zoomed = 1;

  constructor(
    private readonly picture: Picture,
    { width, height, isEnlarged }: Box,
    private readonly ring: number[],
  ) {
    const count = picture.labels.length;
    this.width = width;
    this.height = isEnlarged ? height : Math.round(Math.min(height * (count <= TINY ? 0.72 : 1), width * 0.8));
    this.namesOutsiders = isEnlarged || count <= FEW_VERTICES;
    this.edges = edgesOf(picture);
    const { places, backdrop = [] } = picture;
    const laidOut = places
      ? [...places, ...backdrop].map(([x, y]) => ({ x, y }))
      : layOut(count, this.edges, ring, clamp(width / this.height, 0.5, 3));
    const fitted = fitInto(laidOut, {
      width,
      height: this.height,
      mayStretch: !places && ring.length === 0 && count > FEW_VERTICES,
    });
    this.points = this.places = fitted.slice(0, count);
    this.specks = fitted.slice(count);
  }

  /** The distance between neighbours on the ring, which limits the size of everything drawn there. */
  private get spacing(): number {
    const [first, second] = this.ring.slice(0, 2).map((vertex) => this.points[vertex]);
    return second ? Math.hypot(first.x - second.x, first.y - second.y) : Infinity;
  }

  /** Where there is no ring, the dots must be small enough for all to have room. */
  private get memberRadius(): number {
    const room = this.zoomed * Math.sqrt((this.width * this.height) / (this.points.length + this.specks.length));
    return Math.min(5.5, this.spacing / 3, Math.max(3, room / 7));
  }

  draw(context: CanvasRenderingContext2D, scene: Scene): void {
    const { members, shares, fullShare, pointed, colours, zoom } = scene;
    this.zoomed = zoom.k;
    this.points = this.places.map(({ x, y }) => ({ x: zoom.k * x + zoom.x, y: zoom.k * y + zoom.y }));
    const { clique, muted, background, text, focus } = palette();
    const faint = tint('text', clamp(2.8 / Math.sqrt(this.edges.length), 0.05, 0.4));
    const isInside = (i: number, j: number): boolean => members.has(i) && members.has(j);
    for (const [at, { x, y }] of this.specks.entries()) {
      context.fillStyle = this.picture.backdrop?.[at][2] && !colours ? clique : tint('text', 0.35);
      context.fillRect(zoom.k * x + zoom.x - 1, zoom.k * y + zoom.y - 1, 2, 2);
    }
    this.strokeEdges(context, faint, 1, (i, j) => !isInside(i, j));
    for (const [vertex, share] of shares) {
      const radius = this.largestHalo * Math.sqrt(Math.min(1, share / fullShare));
      if (radius > 3) this.disc(context, vertex, radius, tint('blue', 0.35), tint('blue', 0.9));
    }
    this.strokeEdges(context, tint('clique', Math.min(1, 8 / members.size)), members.size > 8 ? 1 : 1.75, isInside);
    this.strokeEdges(context, text, 1.25, (i, j) => i === pointed || j === pointed);
    for (const vertex of this.points.keys()) {
      const rim = members.has(vertex) ? text : background;
      if (colours?.[vertex]) this.disc(context, vertex, Math.min(5.5, this.spacing / 2), paintOf(colours[vertex]), rim);
      else if (members.has(vertex)) this.disc(context, vertex, this.memberRadius, clique, background);
      else this.disc(context, vertex, this.specks.length > 0 ? 2 : 3.25, background, muted);
    }
    if (pointed !== undefined) this.disc(context, pointed, 9, 'transparent', focus);
    this.drawLabels(context, scene);
  }

  vertexAt(x: number, y: number): number | undefined {
    const distances = this.points.map((point) => Math.hypot(point.x - x, point.y - y));
    const least = Math.min(...distances);
    return least <= REACH ? distances.indexOf(least) : undefined;
  }

  private get largestHalo(): number {
    return Math.min(clamp(this.spacing / 2, 6, LARGEST_HALO), this.ring.length > 0 ? Infinity : 2 * this.memberRadius);
  }

  private strokeEdges(
    context: CanvasRenderingContext2D,
    colour: string,
    lineWidth: number,
    isChosen: (i: number, j: number) => boolean,
  ): void {
    Object.assign(context, { strokeStyle: colour, lineWidth });
    for (const [i, j] of this.edges) {
      if (!isChosen(i, j)) continue;
      // Edges are stroked one by one, because in a single path translucent lines would merge into a flat patch.
      context.beginPath();
      context.moveTo(this.points[i].x, this.points[i].y);
      context.lineTo(this.points[j].x, this.points[j].y);
      context.stroke();
    }
  }

  private disc(context: CanvasRenderingContext2D, vertex: number, radius: number, fill: string, rim: string): void {
    context.beginPath();
    context.arc(this.points[vertex].x, this.points[vertex].y, radius, 0, 2 * Math.PI);
    Object.assign(context, { fillStyle: fill, strokeStyle: rim, lineWidth: 1.25 }).fill();
    context.stroke();
  }

  /** Each label points away from its vertex's neighbours. One that finds no free place is left out. */
  private drawLabels(context: CanvasRenderingContext2D, { members, shares, pointed }: Scene): void {
    const { font, text, muted, background } = palette();
    const outsiders = this.namesOutsiders ? this.points.keys() : [];
    const taken: Bounds[] = [];
    const dots = this.points.map(({ x, y }): Bounds => [x - 4, y - 4, x + 4, y + 4]);
    Object.assign(context, { font, textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
    for (const vertex of new Set([
      ...(pointed === undefined ? [] : [pointed]),
      ...(this.spacing < LEAST_NAMED_SPACING || (this.ring.length === 0 && this.memberRadius < 4)
        ? []
        : [...members, ...outsiders]),
    ])) {
      const { x: ownX, y: ownY } = this.points[vertex];
      if (ownX < 0 || ownX > this.width || ownY < 0 || ownY > this.height) continue;
      const label = shortened(nameOf(this.picture.labels[vertex]), LONGEST_LABEL);
      const half = context.measureText(label).width / 2;
      const clearance = shares.size > 0 && (members.has(vertex) || this.points.length <= TINY) ? this.largestHalo : 9;
      const places = [this.directionAway(vertex, members), ...COMPASS].map((away): Bounds => {
        const x = clamp(this.points[vertex].x + away.x * (half + clearance), half, this.width - half);
        const y = clamp(this.points[vertex].y + away.y * (clearance + 6), 7, this.height - 7);
        return [x - half - LABEL_GAP, y - 6, x + half + LABEL_GAP, y + 6];
      });
      const free = places.filter((place) => !taken.some((other) => overlap(place, other)));
      const mustShow = vertex === pointed || this.ring.includes(vertex);
      const box = mustShow ? free[0] : free.find((place) => !dots.some((dot) => overlap(place, dot)));
      if (!box) continue;
      taken.push(box);
      const [x, y] = [box[0] + LABEL_GAP + half, box[1] + 6];
      const fillStyle = members.has(vertex) || vertex === pointed ? text : muted;
      Object.assign(context, { strokeStyle: background, lineWidth: 3, fillStyle }).strokeText(label, x, y);
      context.fillText(label, x, y);
    }
  }

  private directionAway(vertex: number, members: ReadonlySet<number>): Point {
    const from = this.points[vertex];
    const sum = { x: 0, y: -1e-3 };
    for (const [i, j] of this.edges) {
      const other = i === vertex ? j : j === vertex ? i : undefined;
      if (other === undefined) continue;
      // A member's label should clear the clique's own edges first.
      const pull = members.has(vertex) && members.has(other) ? 20 : 1;
      sum.x += pull * (from.x - this.points[other].x);
      sum.y += pull * (from.y - this.points[other].y);
    }
    const length = Math.hypot(sum.x, sum.y);
    return { x: sum.x / length, y: sum.y / length };
  }
}

function overlap(a: Bounds, b: Bounds): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}
