// The jobs that read a trace file into a recording, and write a recording out as a trace file.
import type { Recording, Result } from '../../protocol';
import { unpack } from '../../runtime/readGraph';
import { eventLine, headerLine, resultLine, type TraceHeader } from '../../trace/format';
import type { Trace } from '../../trace/parse';
import { eventsOf } from '../panel/data/recordedEvents';
import { Recorder } from '../panel/data/recorder';
import { bytesOf } from './content';
import type { Content } from './messages';

export interface RecordedTrace extends Omit<Trace, 'events'> {
  readonly recording: Recording;
  /** The best that the trace reached, even if it was cut short. */
  readonly clique: readonly string[];
}

export async function readTrace({ content }: { readonly content: Content }): Promise<RecordedTrace> {
  const bytes = await unpack(await bytesOf(content), content.name);
  const { parseTrace } = await import('../../trace/parse');
  const { events, ...trace } = parseTrace(new TextDecoder().decode(bytes), content.name);
  const recorder = new Recorder();
  let clique: readonly string[] = [];
  for (const event of events) {
    recorder.add(event);
    if (event.type === 'bounds' && event.clique) clique = event.clique;
  }
  return { ...trace, recording: recorder.snapshot(), clique: trace.result?.clique ?? clique };
}

export function writeTrace(run: { header: TraceHeader; recording?: Recording; result: Result }): string {
  const events = run.recording ? eventsOf(run.recording) : [];
  return [headerLine(run.header), ...events.map(eventLine), resultLine(run.result)].join('');
}
