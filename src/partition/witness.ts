// Has the clique solver seek vertices of which no two can share a part. Their number is a lower bound.
import type { Environment } from '../solve/environment';
import { Run } from '../solve/run';
import { schedule } from '../solve/schedule';
import { Scheduler } from '../solve/scheduler';
import type { StageSteps } from '../solve/stage';
import type { PartitionLedger } from './ledger';

/** Taking over a set costs a pass over the graph, so the solver first does this much for each vertex and edge. */
const WORK_PER_ENTRY = 100;

export function* seekWitness(ledger: PartitionLedger, { host, tuning }: Environment, seed: number): StageSteps {
  const { graph, areCliques } = ledger;
  const { now, isCancelled, yieldToEventLoop } = host;
  // Without threads the solver has no HiGHS, whose turns last longer than most partitions.
  const plainHost = { now, isCancelled, yieldToEventLoop, tuning };
  const run = new Run({ ...graph, labels: { kind: 'range', first: 0 } }, { complement: areCliques, seed }, plainHost);
  const solver = new Scheduler(schedule(run));
  const takeOver = (): void => {
    if (run.ledger.best > ledger.witness.length)
      ledger.bound(run.ledger.best, { kind: 'clique', vertices: run.ledger.bestSet.members });
  };
  try {
    for (let waited = 0; !solver.isDone; ) {
      const slice = solver.advance(tuning.slice);
      waited += slice.work;
      const isDue = waited >= WORK_PER_ENTRY * (graph.vertexCount + graph.edgeCount);
      if (isDue || run.ledger.best >= ledger.best.count) takeOver();
      if (isDue) waited = 0;
      yield slice;
    }
  } finally {
    solver.close();
    // On a huge graph this would keep a person waiting who has asked to stop, for a bound that they have not seen.
    if (!isCancelled()) takeOver();
  }
}
