// The size limits on input files, and the messages for a file that exceeds them.

import { grouped } from '../base/grouped';
import { MOST_BYTES } from '../platform/inputs';

/** The limits are set well above real use. docs/formats.md lists them. */
export const LIMITS = {
  vertices: 50_000_000,
  /** The limit is lower for GraphML, GEXF, GML, DOT and JSON, because their ids must fit in a `Map`. */
  namedVertices: 16_000_000,
  /** This counts edges as written, repeats included. */
  edges: 250_000_000,
  /** The pairs that groups, points or observations may give, and of those the most whose values the editor keeps. */
  derivedPairs: 50_000_000,
  chartedPairs: 5_000_000,
  /** The pairs within groups, where one that is in several counts each time. */
  groupPairs: 2_000_000_000,
  bytes: MOST_BYTES,
  /** A workbook's parts are held in memory, and then a sheet as text, in which the empty cells of a row with data count too. */
  workbookBytes: 2 ** 28,
  workbookText: 2 ** 27,
  workbookCells: 50_000_000,
  mergedCells: 5_000_000,
  /** How deeply lists, objects, elements and subgraphs may nest. */
  depth: 200,
  /** The attributes of one XML element. */
  attributes: 1000,
  /** The length of one label or other token. */
  tokenBytes: 2 ** 20,
} as const;

export const TOO_MANY_VERTICES = `the graph has more vertices than the limit of ${grouped(LIMITS.vertices)}`;
export const TOO_DEEP = `the nesting is deeper than the limit of ${LIMITS.depth} levels`;
