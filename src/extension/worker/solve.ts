import type { ReadOptions } from '../../formats/names';
import type { Graph } from '../../graph/graph';
import { InputError } from '../../graph/inputError';
import type { Picture, Recording, Result, SolveOptions } from '../../protocol';
import { type LoadedGraph, readGraphBytes } from '../../runtime/readGraph';
import { runSolve } from '../../runtime/runSolve';
import type { BoundsEvent, SolveEvent } from '../../solve/events';
import { buildPicture } from '../panelData/picture';
import { featuredVertices, Recorder } from '../panelData/recorder';
import { bytesOf, digestOf } from './content';
import type { Content, JobContext } from './messages';
import { eventsOf, following } from './replay';

const REPORT_MS = 150;
/** Drawing takes no more than about this share of a run. */
const PICTURE_SHARE = 0.02;

export interface SolveInput {
  readonly content: Content;
  readonly reading: ReadOptions;
  readonly options: SolveOptions;
  /** Refuse any other bytes than these. */
  readonly digest?: string;
  /** The run that this one continues. */
  readonly earlier?: { readonly recording?: Recording };
}

/** What is known once the file has been read. */
export interface Loaded {
  readonly digest: string;
  readonly graph: Result['graph'];
  readonly seconds: number;
  readonly warnings: Result['warnings'];
  /** The size or weight of all vertices together: the bound before there is any other. */
  readonly ceiling: number;
}

export interface SolveUpdate {
  readonly loaded?: Loaded;
  readonly bounds?: BoundsEvent;
  readonly recording?: Recording;
  readonly picture?: Picture;
  /** Comes before the last picture, which can take a while. */
  readonly result?: Result;
}

export async function solve(input: SolveInput, { signal, report }: JobContext<SolveUpdate>): Promise<void> {
  const { graph, ...reading } = await load(input, report);
  const reporter = new Reporter(graph, input, report);
  const timer = setInterval(() => reporter.reportProgress(), REPORT_MS);
  try {
    const onEvent = (event: SolveEvent): void => reporter.add(event);
    reporter.finish(await runSolve(graph, input.options, { signal, reading, onEvent, showDynamics: true }));
  } finally {
    clearInterval(timer);
  }
}

async function load(input: SolveInput, report: (update: SolveUpdate) => void): Promise<LoadedGraph> {
  const { name } = input.content;
  const { weighted } = input.options;
  const bytes = await bytesOf(input.content);
  const digest = digestOf(bytes);
  if (input.digest && input.digest !== digest)
    throw new InputError('it has changed since it was solved', { file: name });
  const loaded = await readGraphBytes(bytes, name, { ...input.reading, weighted });
  const { graph, seconds, warnings } = loaded;
  const ceiling = weighted && graph.weights ? graph.weights.reduce((sum, each) => sum + each, 0) : graph.vertexCount;
  const counts = { vertices: graph.vertexCount, edges: graph.edgeCount };
  report({ loaded: { digest, graph: counts, seconds, warnings, ceiling } });
  return loaded;
}

/** Turns any number of events into a few messages of bounded size, so that the host's work is bounded too. */
class Reporter {
  private readonly recorder = new Recorder();
  private readonly shift: (event: SolveEvent) => SolveEvent;
  private hasNews = false;
  private undrawn?: readonly string[];
  private nextPictureAt = 0;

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
    this.hasNews = true;
    if (event.type !== 'bounds') return;
    // Sent at once: if this thread dies, the host has only these to make a result from.
    this.report({ bounds: event });
    this.undrawn = event.clique ?? this.undrawn;
  }

  reportProgress(): void {
    if (!this.hasNews) return;
    this.hasNews = false;
    const recording = this.recorder.snapshot();
    this.report({ recording });
    if (this.undrawn && performance.now() >= this.nextPictureAt) this.draw(this.undrawn, recording);
  }

  finish(result: Result): void {
    const recording = this.recorder.snapshot();
    this.report({ recording, result });
    this.draw(result.clique, recording);
  }

  private draw(clique: readonly string[], recording: Recording): void {
    const start = performance.now();
    const { complement } = this.input.options;
    this.report({ picture: buildPicture(this.graph, { clique, complement, featured: featuredVertices(recording) }) });
    this.undrawn = undefined;
    this.nextPictureAt = start + Math.max(1000, (performance.now() - start) / PICTURE_SHARE);
  }
}
