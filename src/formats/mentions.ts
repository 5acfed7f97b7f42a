import { Uint32List } from './uint32List';

export const VERTEX = 0;
export const EDGE_START = 1;
export const EDGE_END = 2;

/** Where each vertex is written, by byte offsets. The two ends of an edge follow each other. */
export class Mentions {
  readonly roles = new Uint32List();
  readonly vertices = new Uint32List();
  readonly starts = new Uint32List();
  readonly ends = new Uint32List();

  add(role: number, vertex: number, start: number, end: number): void {
    this.roles.push(role);
    this.vertices.push(vertex);
    this.starts.push(start);
    this.ends.push(end);
  }
}
