// Runs each kind of question on the worker thread, and reports its progress to the host at a limited rate.
import { InputError } from '../../base/inputError';
import type { Colouring } from '../../graph/colouring';
import type { Graph } from '../../graph/graph';
import type { PartitionProgress } from '../../partition/index';
import type { PartitionResult } from '../../partition/result';
import { type Recording, type Result, withoutKnownAttempts } from '../../protocol';
import { COUNT } from '../../questions/count';
import { asPartition, type Kind } from '../../questions/index';
import { PARTITION } from '../../questions/partition';
import { checkpointFile } from '../../runtime/checkpointFile';
import { type RunControls, runSolve, withHost } from '../../runtime/runSolve';
import { workOf } from '../../solve/checkpoint/format';
import type { BoundsEvent, SolveEvent } from '../../solve/events';
import { buildPicture, numberedParts } from '../panel/data/picture';
import { eventsOf, following } from '../panel/data/recordedEvents';
import { Recorder } from '../panel/data/recorder';
import { picturedPartition } from '../runs/shown';
import type { JobInput, JobUpdate } from './jobMessages';
import type { StoredColouring } from './messages';

const REPORT_MS = 150;
/** A larger set waits for the next report, since the host would be slow to take in each improvement. */
const MOST_SENT_AT_ONCE = 2000;
/** The host keeps a colouring as JSON, which for more vertices than this would block it. */
const MOST_STORED_COLOURS = 500_000;
/** Drawing, or writing out a partition, takes no more than about this share of a run. */
const REPORTING_SHARE = 0.02;

type Controls = Required<Pick<RunControls, 'signal' | 'reading'>>;
type Runner = (graph: Graph, input: JobInput, controls: Controls, report: (update: JobUpdate) => void) => Promise<void>;

export const RUNNERS: Record<Kind, Runner> = {
  async solve(graph, input, { signal, reading }, report) {
    const reporter = new SolveReporter(graph, input, report);
    const timer = setInterval(() => reporter.reportProgress(), REPORT_MS);
    // `AbortSignal.any` would do this, but needs a later Safari than anything else here.
    const ending = new AbortController();
    signal.addEventListener('abort', () => ending.abort());
    if (signal.aborted) ending.abort();
    try {
      const result = await resume(graph, input, {
        signal: ending.signal,
        reading,
        isWatched: !input.compared,
        onEvent(event) {
          reporter.add(event);
          if (event.type === 'bounds' && event.best >= (input.compared?.optimum ?? Infinity)) ending.abort();
        },
        onColouring: (colouring) => reporter.keep(colouring),
        onCheckpoint: (saved) => report({ checkpoint: { text: checkpointFile.encode(saved), work: workOf(saved) } }),
      });
      reporter.finish(result);
    } finally {
      clearInterval(timer);
    }
  },

  async count(graph, { options }, controls, report) {
    report({ result: await withHost(controls, (host) => COUNT.run(graph, options, host, (done) => report({ done }))) });
  },

  async partition(graph, { options, earlier }, controls, report) {
    const { warnings, reading } = controls.reading;
    const pictureOf = (result: PartitionResult): JobUpdate['picture'] =>
      buildPicture(graph, picturedPartition(result, options));
    const [recorder, shift, startedAt] = [new Recorder(), following(earlier?.recording), performance.now()];
    for (const event of earlier?.recording ? eventsOf(earlier.recording) : []) recorder.add(event);
    // In a recording, `best` is the bound that rises and `upperBound` the one that falls.
    const record = (lowerBound: number, parts: number): void => {
      const seconds = (performance.now() - startedAt) / 1000;
      recorder.add(shift({ type: 'bounds', seconds, best: lowerBound, upperBound: parts }));
    };
    let unsent: (() => PartitionResult) | undefined;
    let nextAt = 0;
    const send = (): void => {
      const start = performance.now();
      if (!unsent || start < nextAt) return;
      const interim = { ...unsent(), warnings, ...(reading && { reading }) };
      report({ interim, picture: pictureOf(interim), recording: recorder.snapshot() });
      [unsent, nextAt] = [undefined, start + (performance.now() - start) / REPORTING_SHARE];
    };
    const onProgress = ({ lowerBound, parts }: PartitionProgress, soFar: () => PartitionResult): void => {
      record(lowerBound, parts);
      unsent = soFar;
      if (nextAt === 0) send();
    };
    const best = asPartition(earlier?.best);
    const known = best && { parts: numberedParts(graph, best.parts), lowerBound: best.lowerBound };
    const timer = setInterval(send, REPORT_MS);
    const running = withHost(controls, (host) => PARTITION.run(graph, options, host, { onProgress, earlier: known }));
    const result = await running.finally(() => clearInterval(timer));
    record(result.lowerBound, result.parts.length);
    report({ result, picture: pictureOf(result), recording: recorder.snapshot() });
  },
};

/** Goes on from the earlier run's checkpoint, if there is one and this release can use it. */
async function resume(graph: Graph, { options, earlier }: JobInput, controls: RunControls): Promise<Result> {
  if (!earlier?.checkpoint) return runSolve(graph, options, controls);
  try {
    return await runSolve(graph, options, { ...controls, resume: await checkpointFile.decode(earlier.checkpoint) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const result = await runSolve(graph, options, controls);
    return { ...result, notes: [...(result.notes ?? []), `The search started again: ${error.reason}.`] };
  }
}

/** Turns any number of events into a few messages of bounded size, so that the host's work is bounded too. */
class SolveReporter {
  private readonly recorder = new Recorder();
  private readonly shift: (event: SolveEvent) => SolveEvent;
  private hasNewEvents = false;
  private unsent?: BoundsEvent;
  private undrawn?: readonly string[];
  private nextPictureAt = 0;
  private sent?: Recording;
  private colouring?: StoredColouring;

  constructor(
    private readonly graph: Graph,
    private readonly input: JobInput,
    private readonly report: (update: JobUpdate) => void,
  ) {
    const recording = input.earlier?.recording;
    for (const event of recording ? eventsOf(recording) : []) this.recorder.add(event);
    this.shift = following(recording);
  }

  add(event: SolveEvent): void {
    this.recorder.add(this.shift(event));
    this.hasNewEvents = true;
    if (event.type !== 'bounds') return;
    this.undrawn = event.clique ?? this.undrawn;
    this.unsent = { ...this.unsent, ...event };
    // Bounds are sent at once, because if this thread dies the host has nothing else to make a result from.
    if ((this.unsent.clique?.length ?? 0) <= MOST_SENT_AT_ONCE) this.reportBounds();
  }

  reportProgress(): void {
    if (!this.hasNewEvents) return;
    this.hasNewEvents = false;
    this.reportBounds();
    const recording = this.reportRecording();
    if (this.undrawn && performance.now() >= this.nextPictureAt) this.draw(this.undrawn, recording);
  }

  keep({ colours, ...rest }: Colouring): void {
    if (colours.length <= MOST_STORED_COLOURS) this.colouring = { ...rest, colours: Array.from(colours) };
  }

  finish(result: Result): void {
    this.draw(result.clique, this.reportRecording({ result, colouring: this.colouring }));
  }

  private reportRecording(more?: JobUpdate): Recording {
    const recording = this.recorder.snapshot();
    this.report({ recording: withoutKnownAttempts(recording, this.sent), ...more });
    this.sent = recording;
    return recording;
  }

  private reportBounds(): void {
    if (this.unsent) this.report({ bounds: this.unsent });
    this.unsent = undefined;
  }

  private draw(clique: readonly string[], recording: Recording): void {
    const start = performance.now();
    const { complement } = this.input.options;
    const colours = this.colouring?.colours;
    this.report({ picture: buildPicture(this.graph, { clique, complement, recording, colours }) });
    this.undrawn = undefined;
    this.nextPictureAt = start + Math.max(1000, (performance.now() - start) / REPORTING_SHARE);
  }
}
