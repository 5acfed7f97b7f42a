// Reads a trace. This brings the schema library with it, so import it only when there is a trace to read.
import { is } from 'valibot';
import { type Diagnostic, InputError } from '../base/inputError';
import type { SolveEvent } from '../solve/events';
import type { Result } from '../solve/result';
import { checked } from '../solve/storedFields';
import { TRACE_FORMAT, TRACE_VERSION, type TraceHeader } from './format';
import { anyLineSchema, LINE_TYPES, lineSchema } from './schema';

export interface Trace {
  readonly header: TraceHeader;
  readonly events: readonly SolveEvent[];
  /** Absent if the trace was cut short. */
  readonly result?: Result;
  readonly warnings: readonly Diagnostic[];
}

/** Reads a whole trace. One that was cut short opens with a warning; any other fault is an `InputError`. */
export function parseTrace(text: string, file?: string): Trace {
  const rows = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  const refusal = (line: number, reason: string): InputError => new InputError(reason, { file, line });
  const events: SolveEvent[] = [];
  const warnings: Diagnostic[] = [];
  const unknownTypes = new Set<string>();
  let header: TraceHeader | undefined;
  let result: Result | undefined;
  let last = 1;
  for (const [index, row] of rows.entries()) {
    if (row.trim() === '') continue;
    last = index + 1;
    if (result) throw refusal(last, 'the trace goes on after its result');
    const value = fromLine(row);
    const headerFault = header ? undefined : findHeaderFault(value);
    if (headerFault) throw refusal(last, headerFault);
    // Only a line that lacks its ending can be one that the writer did not finish.
    if (value === undefined && last === rows.length) break;
    if (!is(anyLineSchema, value)) throw refusal(last, 'expected a JSON object with a type');
    if (!LINE_TYPES.includes(value.type)) {
      const message = `skipped lines of the unknown type ${JSON.stringify(value.type.slice(0, 40))}`;
      if (!unknownTypes.has(value.type)) warnings.push({ line: last, message });
      unknownTypes.add(value.type);
      continue;
    }
    const line = checked(lineSchema, value, (fault) => refusal(last, `in this ${value.type} line, ${fault}`));
    if (line.type === 'header' && header) throw refusal(last, 'a second header; a trace holds one run');
    if (line.type === 'header') header = { graph: line.graph, options: line.options };
    else if (line.type === 'result') result = line.result;
    else events.push(line.type === 'bounds' ? { ...line, upperBound: line.upperBound ?? Infinity } : line);
  }
  if (!header) throw refusal(1, 'the file is empty, so it is not an Ariadne trace');
  if (!result) warnings.push({ line: last, message: 'the trace ends before its result; the run was cut short' });
  return { header, events, result, warnings };
}

function findHeaderFault(value: unknown): string | undefined {
  if (!is(anyLineSchema, value) || value.type !== 'header' || value.format !== TRACE_FORMAT) {
    return 'not an Ariadne trace: it does not begin with a trace header';
  }
  if (value.version === 1 || value.version === 2 || value.version === TRACE_VERSION) return undefined;
  return typeof value.version === 'number' && value.version > TRACE_VERSION
    ? `this trace has version ${value.version}, which needs a newer Ariadne`
    : `the trace's version must be from 1 to ${TRACE_VERSION}`;
}

function fromLine(row: string): unknown {
  try {
    return JSON.parse(row);
  } catch {
    return undefined;
  }
}
