// The trace format, JSON Lines: a header, one line for each event, and the result. docs/algorithm.md describes it.
import type { SolveEvent } from '../solve/events';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';

export const TRACE_FORMAT = 'ariadne-trace';
/** Each version only adds to what the one before can hold, so one reader serves all. */
export const TRACE_VERSION = 3;

export interface TraceHeader {
  readonly graph: { readonly name: string; readonly vertices: number; readonly edges: number };
  readonly options: SolveOptions;
}

/** Each of these lines ends with a line break. */
export function headerLine({ graph, options }: TraceHeader): string {
  // A reader of version 2 would overlook the excluded vertices, and take the proof for one about the whole graph.
  const version = options.excluding === undefined ? 2 : TRACE_VERSION;
  return toLine({ type: 'header', format: TRACE_FORMAT, version, graph, options });
}

export function eventLine(event: SolveEvent): string {
  return toLine(event);
}

export function resultLine(result: Result): string {
  return toLine({ type: 'result', result });
}

/** JSON has no infinity, so an unlimited value, such as a bound not yet known, is left out. */
function toLine(value: object): string {
  return `${JSON.stringify(value, (_key, field: unknown) => (field === Infinity ? undefined : field))}\n`;
}
