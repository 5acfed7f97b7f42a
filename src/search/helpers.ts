// The jobs that a helper thread can do. The solvers start no threads themselves: their host does.
import type { Adjacency } from '../graph/graph';
import type { FromColourHelper, ToColourHelper } from './colouring/messages';
import type { Leaves, ToCountHelper } from './counter';
import type { FromHelper, ToHelper } from './exact/helper';
import type { ToSetHelper } from './independent/setHelper';
import type { FromHighs, ToHighs } from './linear/highsHelper';
import type { Tuning } from './tuning';

/** The messages to and from each kind of helper. */
interface Jobs {
  exact: { to: ToHelper; from: FromHelper };
  sets: { to: ToSetHelper; from: Uint8Array };
  count: { to: ToCountHelper; from: Leaves };
  highs: { to: ToHighs; from: FromHighs };
  colour: { to: ToColourHelper; from: FromColourHelper };
  colourWithHighs: Jobs['colour'];
}
export type Job = keyof Jobs;

export interface Assignment<Name extends Job = Job> {
  readonly job: Name;
  readonly graph: Adjacency;
  readonly tuning: Tuning;
}

/** The leader's end of a thread. */
export interface HelperPort<Name extends Job> {
  post(message: Jobs[Name]['to']): void;
  close(): void;
}

export interface HelperListener<Name extends Job> {
  onMessage(message: Jobs[Name]['from']): void;
  /** The thread has died, or could not start. */
  onLost(reason: string): void;
}

export type StartHelper = <Name extends Job>(
  assignment: Assignment<Name>,
  listener: HelperListener<Name>,
) => HelperPort<Name>;

/** The thread's end. Its owner passes messages in, and calls `work` for as long as it is busy. */
export interface Worker {
  readonly isBusy: boolean;
  receive(message: Jobs[Job]['to']): void;
  work(): void;
}
