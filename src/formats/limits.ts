/** Set above real use. docs/formats.md lists them. */
export const LIMITS = {
  vertices: 50_000_000,
  /** In GraphML, GML, DOT and JSON, whose names are kept in a `Map`. */
  namedVertices: 16_000_000,
  /** Edge records, repeats included. */
  edges: 250_000_000,
  /** After decompression. Every offset fits a signed 32-bit integer. */
  bytes: 2 ** 31 - 1,
  /** Of lists, objects, elements and subgraphs. */
  depth: 200,
  /** Of one label or other token. */
  tokenBytes: 2 ** 20,
} as const;

export const TOO_LARGE = 'the file holds more than 2 GiB, which is the limit';
export const TOO_MANY_VERTICES = `the graph has more vertices than the limit of ${grouped(LIMITS.vertices)}`;
export const TOO_DEEP = `the nesting is deeper than the limit of ${LIMITS.depth} levels`;

/** A count with thousands separators. Intl would take longer to load than most files take to read. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
