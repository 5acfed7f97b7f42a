// Starts and ends the workers in which the solver's helpers run.
import { platform } from '#platform';
import type { Adjacency } from '../graph/graph';
import type { StartHelper } from '../search/helpers';

const { workers } = platform;

/** The helper threads of one run. */
export class WorkerThreads {
  private readonly endings: Promise<unknown>[] = [];
  /** A run that solves components apart starts helpers on one graph after another. */
  private readonly shared = new WeakMap<Adjacency, Adjacency>();

  get processors(): number {
    return workers.processors();
  }

  get room(): number {
    return workers.room();
  }

  readonly start: StartHelper = ({ graph, ...rest }, listener) => {
    const copy = this.shared.get(graph) ?? {
      ...graph,
      offsets: workers.shared(graph.offsets),
      neighbours: workers.shared(graph.neighbours),
    };
    this.shared.set(graph, copy);
    const worker = workers.start('helper.js', listener);
    worker.post({ ...rest, graph: copy });
    return { post: (message) => worker.post(message), close: () => void this.endings.push(worker.end()) };
  };

  /** Resolves once every closed thread is gone. */
  async ended(): Promise<void> {
    await Promise.all(this.endings);
  }
}
