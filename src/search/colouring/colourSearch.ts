import type { Adjacency } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { Meter } from '../../graph/steps';

export const NONE = -1;

/** A local search for a colouring with a given number of colours. */
export interface ColourSearch {
  readonly meter: Meter;
  /** Each vertex's colour from 0, or `NONE`. */
  readonly colour: Int32Array;
  /** The colouring is found when this is 0. */
  readonly faults: number;
  /** Before the first step, each vertex is given either a colour that none of its neighbours has, or to `place`. */
  assign(vertex: number, colour: number): void;
  place(vertex: number): void;
  /** Steps count from 1. */
  repair(step: number): void;
}

export type ColourSearchKind = new (graph: Adjacency, count: number, random: Random) => ColourSearch;
