// The types and helpers that the node drawing and the matrix drawing share.
import type { Picture, RunView } from '../../src/protocol';

/** The set that a picture is built around, and its question. */
export type Pictured = Pick<RunView, 'clique' | 'options' | 'askable' | 'fromTrace' | 'needed'>;

/** Everything that a drawing shows at one moment. Vertices are indices into the picture's labels. */
export interface Scene {
  readonly members: ReadonlySet<number>;
  /** Each vertex's share. Empty without iterations. */
  readonly shares: ReadonlyMap<number, number>;
  /** The share that is drawn at full size. */
  readonly fullShare: number;
  readonly pointed?: number;
  /** Each vertex's colour from 1, or 0, while the colouring is shown. */
  readonly colours?: readonly number[];
  /** The drawing is scaled by `k`, and then moved. */
  readonly zoom: { readonly k: number; readonly x: number; readonly y: number };
}

/** One way to draw a picture, in a fixed box of CSS pixels. */
export interface Drawing {
  readonly height: number;
  draw(context: CanvasRenderingContext2D, scene: Scene): void;
  /** The vertex at a place in the last drawing. */
  vertexAt(x: number, y: number): number | undefined;
}

export interface Box {
  readonly width: number;
  /** The most that a drawing may take. One that is enlarged takes it all. */
  readonly height: number;
  readonly isEnlarged: boolean;
}

/** Beside the charts a drawing may be large. Above them it has to leave them room on the first screen. */
export function mostHeight(): number {
  return innerWidth >= 900 ? 440 : 176;
}

export function areJoined({ rows }: Picture, i: number, j: number): boolean {
  return ((Number.parseInt(rows[i][j >> 2], 16) >> (j & 3)) & 1) === 1;
}

export function edgesOf(picture: Picture): [number, number][] {
  const edges: [number, number][] = [];
  for (let i = 0; i < picture.labels.length; i++) {
    for (let j = 0; j < i; j++) if (areJoined(picture, i, j)) edges.push([i, j]);
  }
  return edges;
}

export function shortened(label: string, most: number): string {
  const characters = [...label];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : label;
}
