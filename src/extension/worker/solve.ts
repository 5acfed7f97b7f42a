// The job that reads and solves a graph, and reports its progress to the host at a limited rate.

import { InputError } from '../../base/inputError';
import type { ReadOptions } from '../../formats/names';
import type { Colouring } from '../../graph/colouring';
import type { Graph } from '../../graph/graph';
import { type Picture, type Recording, type Result, type SolveOptions, withoutKnownAttempts } from '../../protocol';
import { checkpointFile } from '../../runtime/checkpointFile';
import type { LoadedGraph } from '../../runtime/readGraph';
import { type RunControls, runSolve } from '../../runtime/runSolve';
import type { BoundsEvent, SolveEvent } from '../../solve/events';
import { type Precision, precisionOf } from '../../solve/precision';
import { buildPicture } from '../panel/data/picture';
import { eventsOf, following } from '../panel/data/recordedEvents';
import { Recorder } from '../panel/data/recorder';
import { loadGraph, type ReadGraph } from './content';
import type { StoredColouring } from './messages';
import { forEditor, type GraphContent, type JobContext } from './messages';

const REPORT_MS = 150;
/** A larger set waits for the next report, since the host would be slow to take in each improvement. */
const MOST_SENT_AT_ONCE = 2000;
/** The host keeps a colouring as JSON, which for more vertices than this would block it. */
const MOST_STORED_COLOURS = 500_000;
/** Drawing takes no more than about this share of a run. */
const PICTURE_SHARE = 0.02;

export interface SolveInput {
  readonly content: GraphContent | ReadGraph;
  readonly reading: ReadOptions;
  readonly options: SolveOptions;
  /** If given, the job refuses a file whose hash differs, because it has changed since the earlier run. */
  readonly digest?: string;
  /** The run is one of a comparison. Its dynamics are not recorded, and it stops once it reaches any `optimum`. */
  readonly compared?: { readonly optimum?: number };
  /** The run that this one continues. */
  readonly earlier?: { readonly recording?: Recording; readonly checkpoint?: string; readonly result?: Result };
}

/** What is known once the file has been read. */
export interface Loaded {
  readonly digest: string;
  readonly graph: Result['graph'];
  readonly seconds: number;
  readonly warnings: Result['warnings'];
  readonly reading?: Result['reading'];
  /** The size or weight of all vertices together: the bound before there is any other. */
  readonly trivialBound: number;
  readonly precision: Precision;
}

export interface SolveUpdate {
  /** The share of a long file that has been read. */
  readonly shareRead?: number;
  readonly loaded?: Loaded;
  readonly bounds?: BoundsEvent;
  /** It lacks the attempts that an earlier update has brought. */
  readonly recording?: Recording;
  readonly picture?: Picture;
  readonly colouring?: StoredColouring;
  /** The checkpoint stays encoded, since the host only stores it. */
  readonly checkpoint?: string;
  /** The result is sent before the last picture, which can take a while to build. */
  readonly result?: Result;
}

export async function solve(input: SolveInput, { signal, report }: JobContext<SolveUpdate>): Promise<void> {
  const { graph, ...reading } = await load(input, report);
  const reporter = new Reporter(graph, input, report);
  const timer = setInterval(() => reporter.reportProgress(), REPORT_MS);
  const reached = new AbortController();
  const onEvent = (event: SolveEvent): void => {
    reporter.add(event);
    if (event.type === 'bounds' && event.best >= (input.compared?.optimum ?? Infinity)) reached.abort();
  };
  try {
    const result = await resume(graph, input, {
      signal: AbortSignal.any([signal, reached.signal]),
      reading,
      isWatched: !input.compared,
      onEvent,
      onColouring: (colouring) => reporter.keep(colouring),
      onCheckpoint: (checkpoint) => report({ checkpoint: checkpointFile.encode(checkpoint) }),
    });
    reporter.finish(result);
  } finally {
    clearInterval(timer);
  }
}

/** Goes on from the earlier run's checkpoint, if there is one and this release can use it. */
async function resume(graph: Graph, { options, earlier }: SolveInput, controls: RunControls): Promise<Result> {
  if (!earlier?.checkpoint) return runSolve(graph, options, controls);
  try {
    return await runSolve(graph, options, { ...controls, resume: await checkpointFile.decode(earlier.checkpoint) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const result = await runSolve(graph, options, controls);
    return { ...result, notes: [...(result.notes ?? []), `The search started again: ${error.reason}.`] };
  }
}

async function load(input: SolveInput, report: (update: SolveUpdate) => void): Promise<LoadedGraph> {
  const { weighted } = input.options;
  const onProgress = ({ done }: { done: number }): void => report({ shareRead: done });
  const { digest, ...loaded } =
    'graph' in input.content
      ? input.content
      : await loadGraph(input.content, { ...input.reading, weighted }, { onProgress, digest: input.digest });
  const { graph, seconds, reading } = loaded;
  const warnings = forEditor(loaded.warnings);
  const trivialBound =
    weighted && graph.weights ? graph.weights.reduce((sum, each) => sum + each, 0) : graph.vertexCount;
  const counts = { vertices: graph.vertexCount, edges: graph.edgeCount };
  const precision = precisionOf(weighted ? graph.weights : undefined);
  report({ loaded: { digest, graph: counts, seconds, warnings, reading, trivialBound, precision } });
  return { ...loaded, warnings };
}

/** Turns any number of events into a few messages of bounded size, so that the host's work is bounded too. */
class Reporter {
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
    private readonly input: SolveInput,
    private readonly report: (update: SolveUpdate) => void,
  ) {
    const recording = input.earlier?.recording;
    for (const event of recording ? eventsOf(recording) : []) this.recorder.add(event);
    this.shift = following(recording);
  }

  add(event: SolveEvent): void {
    this.recorder.add(this.shift(event));
    this.hasNewEvents = true;
    if (event.type !== 'bounds') return;
    this.undrawn = (event.clique && this.answerOf(event.clique, event.best)) ?? this.undrawn;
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
    this.draw(
      this.answerOf(result.clique, result.weight ?? result.size),
      this.reportRecording({ result, colouring: this.colouring }),
    );
  }

  /** The host keeps an earlier run's clique until there is a better one, so that is the one to draw. */
  private answerOf(clique: readonly string[], amount: number): readonly string[] {
    const earlier = this.input.earlier?.result;
    return earlier && amount <= (earlier.weight ?? earlier.size) ? earlier.clique : clique;
  }

  private reportRecording(more?: SolveUpdate): Recording {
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
    this.report({
      picture: buildPicture(this.graph, { clique, complement, recording, colours: this.colouring?.colours }),
    });
    this.undrawn = undefined;
    this.nextPictureAt = start + Math.max(1000, (performance.now() - start) / PICTURE_SHARE);
  }
}
