// This stands apart from read.ts, so that a program which only solves need not load any reader.
import { InputError } from '../base/inputError';
import type { ParsedGraph } from './read';

/** The graph as it would have been read for a weighted question. */
export function asWeighted<Parsed extends Pick<ParsedGraph, 'graph' | 'warnings' | 'ifWeighted'>>(
  parsed: Parsed,
): Parsed {
  if (!parsed.ifWeighted) return parsed;
  const { weights, warnings, fault } = parsed.ifWeighted;
  if (fault) throw new InputError(fault.message, fault);
  return { ...parsed, graph: { ...parsed.graph, weights }, warnings: [...parsed.warnings, ...warnings] };
}
