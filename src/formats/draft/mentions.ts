// Records each place where a file writes a vertex, so that the editor can highlight it.
import { Uint32List } from '../bytes/uint32List';

export const VERTEX = 0;
export const EDGE_START = 1;
export const EDGE_END = 2;

/**
 * Parallel lists with one entry for each mention: its role, its vertex and its range of bytes. An EDGE_START is always
 * followed by its EDGE_END.
 */
export class Mentions {
  readonly roles = new Uint32List();
  readonly vertices = new Uint32List();
  readonly starts = new Uint32List();
  readonly ends = new Uint32List();
  /** If set, it gets the value of each edge that is mentioned. */
  values?: number[];
  /** With `values`, the two ends of each pair that is worked out, and so is written nowhere. */
  readonly unwritten = new Uint32List();

  addUnwritten(u: number, v: number, value: number): void {
    if (!this.values) return;
    this.unwritten.push(u);
    this.unwritten.push(v);
    this.values.push(value);
  }

  add(role: number, vertex: number, start: number, end: number): void {
    this.roles.push(role);
    this.vertices.push(vertex);
    this.starts.push(start);
    this.ends.push(end);
  }
}
