// Writes batches of cliques as text, fast enough to keep up with the search.
import type { Graph } from '../graph/graph';
import { labelOf } from '../graph/labels';
import type { CliqueBatch } from './index';

const SPACE = 0x20;
const NEWLINE = 0x0a;
/** Labels are copied this many bytes at a time; the next label overwrites any excess. */
const STRIDE = 8;

/** Returns a function that turns a batch (or its first `most` cliques) into UTF-8 text, one clique a line. */
export function cliqueLines(
  graph: Graph,
  spell: (label: string) => string = String,
): (batch: CliqueBatch, most?: number) => Uint8Array {
  const writer = new LineWriter(graph, spell);
  return ({ vertices, ends }, most = ends.length) => {
    for (let i = 0; i < Math.min(most, ends.length); i++) writer.write(vertices, i === 0 ? 0 : ends[i - 1], ends[i]);
    return writer.take();
  };
}

/** Spells and encodes each label once, since building strings would take longer than finding the cliques. */
class LineWriter {
  private readonly encoder = new TextEncoder();
  private readonly starts: Int32Array;
  /** With the space that follows each label, so 0 means not yet encoded. */
  private readonly lengths: Int32Array;
  private labels = withRoom(1 << 16);
  private labelBytes = 0;
  private text = withRoom(1 << 18);
  private textRoom = this.text.byteLength;
  private filled = 0;

  constructor(
    private readonly graph: Graph,
    private readonly spell: (label: string) => string,
  ) {
    this.starts = new Int32Array(graph.vertexCount);
    this.lengths = new Int32Array(graph.vertexCount);
  }

  write(vertices: Uint32Array, from: number, to: number): void {
    let { filled } = this;
    for (let i = from; i < to; i++) {
      const length = this.lengths[vertices[i]] || this.encode(vertices[i]);
      if (filled + length + STRIDE > this.textRoom) {
        this.text = withRoom(filled + length + STRIDE, this.text);
        this.textRoom = this.text.byteLength;
      }
      const { text, labels } = this;
      const start = this.starts[vertices[i]];
      for (let copied = 0; copied < length; copied += STRIDE) {
        text.setInt32(filled + copied, labels.getInt32(start + copied, true), true);
        text.setInt32(filled + copied + 4, labels.getInt32(start + copied + 4, true), true);
      }
      filled += length;
    }
    this.text.setUint8(filled - 1, NEWLINE);
    this.filled = filled;
  }

  take(): Uint8Array {
    const lines = new Uint8Array(this.text.buffer.slice(0, this.filled));
    this.filled = 0;
    return lines;
  }

  private encode(vertex: number): number {
    const label = this.spell(labelOf(this.graph, vertex));
    const start = this.labelBytes;
    this.labels = withRoom(start + 3 * label.length + 1 + STRIDE, this.labels);
    const { written } = this.encoder.encodeInto(label, new Uint8Array(this.labels.buffer, start));
    this.labels.setUint8(start + written, SPACE);
    this.starts[vertex] = start;
    this.lengths[vertex] = written + 1;
    this.labelBytes += written + 1;
    return written + 1;
  }
}

/** `held` itself if it has room for `size` bytes, else a larger copy. */
function withRoom(size: number, held?: DataView): DataView {
  if (held && held.byteLength >= size) return held;
  const larger = new Uint8Array(2 * size);
  if (held) larger.set(new Uint8Array(held.buffer));
  return new DataView(larger.buffer);
}
